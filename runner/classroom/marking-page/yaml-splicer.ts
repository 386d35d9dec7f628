// Works out which pieces of a YAML text to cut and paste, so that it holds other values.
import { isDeepStrictEqual } from "node:util";
import {
  Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  type Pair,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";

/** A document's data. Its maps are `Map`s, since a key can be any text. */
export type Data = Map<string, unknown>;

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The lexer puts this before a scalar, whose text may start with #. */
const SCALAR_FOLLOWS = "\x1f";

/** Any other text is quoted, so that it stays on one line and means the same in any place. */
const PLAIN = /^([\p{L}\p{N} ._-]|:(?=\d))*$/u;

/** On one line, or as indented lines with one for each item of a list. */
function printed(value: unknown, isInline: boolean): string {
  const document = new Document(isInline ? [value] : value, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(key, node) {
      node.flow = isInline || typeof key === "number";
    },
    Scalar(_, node) {
      if (typeof node.value === "string" && !PLAIN.test(node.value)) node.type = "QUOTE_DOUBLE";
    },
  });
  const options = { lineWidth: 0, flowCollectionPadding: false, doubleQuotedMinMultiLineLength: Infinity };
  const text = document.toString(options).slice(0, -1);
  return isInline ? text.slice(1, -1) : text;
}

export class Splicer {
  readonly #source: string;
  readonly #splices: Splice[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** `text` after the splices. Those at one place keep the order in which they were made. */
  appliedTo(text: string): string {
    let done = 0;
    const pieces = this.#splices
      .toSorted((a, b) => a.start - b.start)
      .map((splice) => {
        const kept = text.slice(done, Math.max(done, splice.start));
        done = Math.max(done, splice.end);
        return kept + splice.text;
      });
    return pieces.join("") + text.slice(done);
  }

  change(node: unknown, before: unknown, after: unknown): void {
    if (isDeepStrictEqual(before, after) || !isNode(node)) return;
    if (isMap(node) && before instanceof Map && after instanceof Map) this.#changeMap(node, before, after);
    else if (isSeq(node) && Array.isArray(before) && Array.isArray(after))
      this.#changeList(node, before, after);
    else {
      const [start, end] = this.#span(node);
      const comments = this.#commentsIn(start, end).map((comment) => ` ${comment}`);
      this.#splices.push({ start, end, text: printed(after, true) + comments.join("") });
    }
  }

  #changeMap(map: YAMLMap, before: Data, after: Data): void {
    const removed = new Set<unknown>();
    for (const pair of map.items) {
      const key = String(isScalar(pair.key) && pair.key.value);
      const [old, value] = [before.get(key), after.get(key)];
      if (!after.has(key)) removed.add(pair);
      else if (old === null && value instanceof Map && !map.flow) this.#fill(pair, value);
      else this.change(pair.value, old, value);
    }
    const added = new Map([...after].filter(([key]) => !before.has(key)));
    this.#resize(map, removed, added.size > 0 ? added : undefined);
  }

  #changeList(list: YAMLSeq, before: readonly unknown[], after: readonly unknown[]): void {
    const removed = new Set<unknown>();
    let next = 0;
    for (const [index, item] of list.items.entries()) {
      const isWantedLater = before.slice(index + 1).some((later) => isDeepStrictEqual(later, after[next]));
      const isSpare = isWantedLater || before.length - index > after.length - next;
      if (isSpare && !isDeepStrictEqual(before[index], after[next])) removed.add(item);
      else this.change(item, before[index], after[next++]);
    }
    this.#resize(list, removed, next < after.length ? after.slice(next) : undefined);
  }

  /** Gives entries to a key that has no value, below any comments that follow it. */
  #fill(pair: Pair, entries: Data): void {
    if (entries.size === 0) return;
    const [start, end] = this.#span(pair);
    const [valueStart] = isNode(pair.value) ? this.#span(pair.value) : [end];
    const below = this.#lineEnd(end);
    const comments = /^( *#.*\n)*/.exec(this.#source.slice(below))?.[0] ?? "";
    this.#splices.push({ start: valueStart, end, text: "" });
    this.#addLines(below + comments.length, start - this.#lineStart(start) + 2, entries);
  }

  #resize(
    collection: YAMLMap | YAMLSeq,
    removed: ReadonlySet<unknown>,
    added: Data | unknown[] | undefined,
  ): void {
    if (removed.size === 0 && !added) return;
    const { items, flow } = collection;
    const [start, end] = this.#span(collection);
    const indent = start - this.#lineStart(start);
    for (const [index, item] of items.entries()) {
      if (!removed.has(item)) continue;
      if (flow)
        this.#cutFromFlow(item, items.slice(index + 1).every((later) => removed.has(later)) && !added);
      else this.#cutLines(item, isSeq(collection), indent);
    }
    if (!added) return;
    const last = items.at(-1);
    if (!flow) {
      this.#addLines(this.#lineEnd(this.#span(last)[1]), indent, added);
      return;
    }
    const isAfterItem = last !== undefined && !removed.has(last);
    const at = isAfterItem ? this.#span(last)[1] : end - 1;
    this.#splices.push({
      start: at,
      end: at,
      text: (isAfterItem ? ", " : "") + printed(added, true).slice(1, -1),
    });
  }

  #addLines(at: number, indent: number, value: unknown): void {
    this.#splices.push({
      start: at,
      end: at,
      text: `${printed(value, false).replace(/(?<=^|\n)/g, " ".repeat(indent))}\n`,
    });
  }

  /** The teacher's comments on those lines stay. */
  #cutLines(item: unknown, hasDash: boolean, indent: number): void {
    const [first, last] = this.#span(item);
    const start = this.#lineStart(hasDash ? this.#source.lastIndexOf("-", first - 1) : first);
    const end = this.#lineEnd(last);
    const comments = this.#commentsIn(start, end).map((comment) => `${" ".repeat(indent)}${comment}\n`);
    this.#splices.push({ start, end, text: comments.join("") });
  }

  /** The comma after it goes too, and so does the one before it if nothing is to follow. */
  #cutFromFlow(item: unknown, isLast: boolean): void {
    const [start, end] = this.#span(item);
    const before = isLast ? /, *$/.exec(this.#source.slice(this.#lineStart(start), start)) : null;
    const after = /^ *, */.exec(this.#source.slice(end, this.#lineEnd(end)));
    this.#splices.push({
      start: start - (before?.[0].length ?? 0),
      end: end + (after?.[0].length ?? 0),
      text: "",
    });
  }

  /** Where an item's own text is, without the comments and blank lines after it. */
  #span(item: unknown): [start: number, end: number] {
    if (isPair(item)) return [this.#span(item.key)[0], this.#span(item.value ?? item.key)[1]];
    const [start = 0, end = 0] = (item as Node).range ?? [];
    if ((isMap(item) || isSeq(item)) && !item.flow) return [start, this.#span(item.items.at(-1))[1]];
    return [start, start + this.#source.slice(start, end).replace(/(?<![ \t\n])[ \t\n]+$/, "").length];
  }

  #commentsIn(start: number, end: number): string[] {
    const tokens = [...new Lexer().lex(this.#source.slice(start, end))];
    return tokens.filter((token, index) => token.startsWith("#") && tokens[index - 1] !== SCALAR_FOLLOWS);
  }

  #lineStart(at: number): number {
    return at === 0 ? 0 : this.#source.lastIndexOf("\n", at - 1) + 1;
  }

  #lineEnd(at: number): number {
    return this.#source.indexOf("\n", at) + 1;
  }
}
