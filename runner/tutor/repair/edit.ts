import type { Node } from "@babel/types";
import { diffLines } from "diff";
import { range } from "../../base/range.ts";
import { type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** One small change to an answer's text. */
export interface Edit extends Span {
  readonly text: string;
  /** From 1, for the undoing of a common slip, to about 9. Cheap edits are tried first. */
  readonly cost: number;
  /** True when it takes code away. That often silences one check by accident. */
  readonly removes?: boolean;
}

/** Gives the edits that might mend one node. */
export type EditMaker = (node: Node, tree: Tree, words: Vocabulary) => Iterable<Edit>;

export function replace(node: Node | Span, text: string, cost: number): Edit {
  return { ...spanOf(node), text, cost };
}

export function reduceTo(node: Node | Span, text: string, cost: number): Edit {
  return { ...replace(node, text, cost), removes: true };
}

export function insert(offset: number, text: string, cost: number): Edit {
  return { start: offset, end: offset, text, cost };
}

/** A last statement for the block with which `node` ends. */
export function append(node: Node, statement: string, { text }: Tree): Edit {
  return insert(text.slice(0, spanOf(node).end - 1).trimEnd().length, `\n${statement}`, 0);
}

/** `a` must come before `b`. */
export function swap(a: Node | Span, b: Node | Span, tree: Tree, cost: number): Edit {
  const [first, second] = [spanOf(a), spanOf(b)];
  const text =
    tree.text.slice(second.start, second.end) +
    tree.text.slice(first.end, second.start) +
    tree.text.slice(first.start, first.end);
  return { start: first.start, end: second.end, text, cost };
}

/** Swaps each two items of a list that stand close together. */
export function* swapsIn(items: readonly (Node | null)[], tree: Tree, cost: number): Iterable<Edit> {
  for (const [index, item] of items.entries()) {
    for (const [gap, other] of items.slice(index + 1, index + 3).entries()) {
      if (item && other) yield swap(item, other, tree, cost + gap * 2);
    }
  }
}

/** Takes each item in turn out of a list, with the comma or bar beside it. */
export function* removalsFrom(items: readonly (Node | null)[], cost: number): Iterable<Edit> {
  for (const [index, item] of items.entries()) {
    if (!item) continue;
    const [before, after] = [items[index - 1], items[index + 1]];
    const start = before && !after ? spanOf(before).end : spanOf(item).start;
    yield reduceTo({ start, end: after ? spanOf(after).start : spanOf(item).end }, "", cost);
  }
}

/** The node's text, in brackets unless it binds tightly anyway. */
export function operand(node: Node, tree: Tree): string {
  const isTight =
    /^(Identifier|(Optional)?(Member|Call)Expression|(This|Array)Expression|\w+Literal|TSTypeReference|TS\w+Keyword|TS(Array|IndexedAccess)Type)$/;
  return isTight.test(node.type) ? tree.textOf(node) : `(${tree.textOf(node)})`;
}

/** A statement that is taken out leaves its `;` only where one is needed, as after `if (…)`. */
export function withoutEmptyStatement(edit: Edit, { text }: Tree): Edit {
  return edit.text === ";" && /[{;}]\s*$/.test(text.slice(0, edit.start)) ? { ...edit, text: "" } : edit;
}

export function applyEdit(text: string, edit: Edit): string {
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

/** Several edits as one, or nothing if one lies within another. */
export function together(edits: readonly Edit[], { text }: Tree): Edit | undefined {
  const sorted = edits.toSorted((a, b) => b.start - a.start);
  const [last, first] = [sorted[0], sorted.at(-1)];
  if (!first || !last || sorted.some(({ end }, index) => end > (sorted[index - 1]?.start ?? end)))
    return undefined;
  const edited = sorted.reduce(applyEdit, text.slice(0, last.end));
  return { start: first.start, end: last.end, text: edited.slice(first.start), cost: 0 };
}

const MOST_LINES_BETWEEN = 8;

export interface Change {
  /** The lines of the old text that change, or for a new line, the one that it goes before. */
  readonly lines: number[];
  /** The changed lines, marked with - and +. */
  readonly diff: string;
}

export function changeBetween(before: string, after: string): Change {
  const [removed, added, rows]: [number[], number[], string[]] = [[], [], []];
  let line = 1;
  const pieces = diffLines(`${before.trimEnd()}\n`, `${after.trimEnd()}\n`);
  for (const [index, piece] of pieces.entries()) {
    const texts = piece.value
      .slice(0, -1)
      .split("\n")
      .filter((text) => text.trim() !== "");
    const mark = piece.added ? "+" : piece.removed ? "-" : " ";
    // Without the lines between them, a line that moves would seem to be replaced by itself.
    const isBetween = index > 0 && index < pieces.length - 1 && texts.length <= MOST_LINES_BETWEEN;
    if (mark !== " " || isBetween) rows.push(...texts.map((text) => `${mark} ${text.trim()}`));
    if (piece.removed) removed.push(...range(line, line + piece.count - 1));
    if (piece.added) added.push(Math.min(line, before.trimEnd().split("\n").length));
    else line += piece.count;
  }
  return { lines: removed.length > 0 ? removed : added, diff: rows.join("\n") };
}
