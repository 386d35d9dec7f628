// Edits that a right answer suggests: where it has nearly the same code, or one short statement more.
import type { Node } from "@babel/types";
import { diffArrays } from "diff";
import { boundNames, contains, isFunction, spanOf } from "../../syntax/nodes.ts";
import { type Token, tokensOf } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { isSamePart, partsOf } from "../evidence/parts.ts";
import { inOwnNames, missingClauses } from "./borrowed-clauses.ts";
import { type Edit, insert, replace } from "./edit.ts";
import { endOf } from "./reading/outcome.ts";

const MOST_TOKENS = 40;
const MOST_TOKENS_CHANGED = 8;
const MOST_TOKENS_ADDED = 16;
/** A shorter piece has a lookalike almost anywhere, so only one from the same part says what was meant. */
const FEWEST_TOKENS_ELSEWHERE = 7;
const VARIABLE = "variable";

interface Piece {
  readonly node: Node;
  readonly tokens: readonly Token[];
  /** The name of the top-level part that holds it. */
  readonly home: string | undefined;
  /** The tokens, with the names that their author chose made alike. */
  readonly shape: readonly string[];
}

function localNames(tree: Tree): Set<string> {
  return new Set(
    tree.nodes.flatMap((node) => {
      if (isFunction(node)) return node.params.flatMap(boundNames);
      return node.type === "TSTypeParameter"
        ? node.name
        : node.type === "VariableDeclarator"
          ? boundNames(node)
          : [];
    }),
  );
}

function piecesOf(tree: Tree): Piece[] {
  const locals = localNames(tree);
  const parts = partsOf(tree);
  const all = tokensOf(tree.text).filter(({ text }) => text !== ";");
  return tree.nodes.flatMap((node) => {
    const { start, end } = spanOf(node);
    const tokens = all.filter((token) => start <= token.start && token.start < end);
    if (tokens.length === 0 || tokens.length > MOST_TOKENS || /^(Import|Template(?!Literal))/.test(node.type))
      return [];
    const shape = tokens.map(({ text, isName }, index) =>
      isName && locals.has(text) && tokens[index - 1]?.text !== "." ? VARIABLE : text,
    );
    return { node, tokens, shape, home: parts.find((part) => contains(part, start))?.name };
  });
}

/** A lower bound on the tokens that an edit from one to the other changes. */
function gapBetween(a: Piece, b: Piece): number {
  const left = [...a.shape];
  const missing = b.shape.filter((token) => {
    const index = left.indexOf(token);
    return index < 0 || left.splice(index, 1).length === 0;
  });
  return Math.max(missing.length, left.length);
}

function renamed(piece: Piece, tree: Tree, names: ReadonlyMap<string, string>): string {
  const { start } = spanOf(piece.node);
  return piece.tokens.reduceRight((text, token, index) => {
    const name = piece.shape[index] === VARIABLE && names.get(token.text);
    return name
      ? text.slice(0, token.start - start) + name + text.slice(token.start - start + token.text.length)
      : text;
  }, tree.textOf(piece.node));
}

/** The learner's names for the right answer's, from where the two line up, and how many tokens do not. */
function align(own: Piece, theirs: Piece): { names: Map<string, string>; changed: number } {
  const names = new Map<string, string>();
  const count = { own: 0, theirs: 0, added: 0, removed: 0 };
  for (const { added, removed, value } of diffArrays([...own.shape], [...theirs.shape])) {
    for (const token of value) {
      const [mine, other] = [own.tokens[count.own], theirs.tokens[count.theirs]];
      if (!added && !removed && token === VARIABLE && mine && other && !names.has(other.text))
        names.set(other.text, mine.text);
      count[added ? "added" : "own"]++;
      count[removed ? "removed" : "theirs"]++;
    }
  }
  return { names, changed: Math.max(count.added, count.removed) };
}

function* nearCopies(own: readonly Piece[], theirs: readonly Piece[], right: Tree): Iterable<Edit> {
  for (const piece of own.filter(({ tokens }) => tokens.length >= 3)) {
    const limit = Math.min(MOST_TOKENS_CHANGED, piece.tokens.length * 0.7);
    const closest = theirs
      .filter(({ home }) => home === piece.home || piece.tokens.length >= FEWEST_TOKENS_ELSEWHERE)
      .filter((other) => other.node.type === piece.node.type && gapBetween(piece, other) <= limit)
      .map((other) => ({ other, ...align(piece, other) }))
      .filter(({ changed }) => changed <= limit)
      .sort((a, b) => a.changed - b.changed);
    for (const { other, names, changed } of closest.slice(0, 2)) {
      const cost = 2 + changed / 4 + (4 * changed) / piece.tokens.length;
      yield replace(piece.node, renamed(other, right, names), cost);
      if (changed <= 2) yield replace(piece.node, right.textOf(other.node), cost + 1);
    }
  }
}

function* missingStatements(
  tree: Tree,
  own: readonly Piece[],
  theirs: readonly Piece[],
  right: Tree,
): Iterable<Edit> {
  const [ownParts, rightParts] = [partsOf(tree), partsOf(right)];
  const known = new Set(own.map(({ shape }) => shape.join(" ")));
  for (const { node, tokens, shape } of theirs) {
    // Most of a guard is its error's message.
    const isGuard =
      node.type === "IfStatement" &&
      !node.alternate &&
      /^(Throw|Return)Statement$/.test(endOf(node.consequent).type);
    const isShort =
      isGuard || (/^(Expression|If|Return)Statement$/.test(node.type) && tokens.length <= MOST_TOKENS_ADDED);
    const home =
      isShort &&
      rightParts.findLast(({ start, end }) => start <= spanOf(node).start && spanOf(node).end <= end);
    const part = home && ownParts.find((one) => isSamePart(one, home));
    if (!part) continue;
    for (const block of tree.nodes) {
      if (block.type !== "BlockStatement" || spanOf(block).start < part.start || spanOf(block).end > part.end)
        continue;
      // A forgotten statement is most often looked for where the others end, but a guard where they begin.
      const offsets = [...block.body.map((one) => spanOf(one).start), spanOf(block).end - 1];
      for (const [index, offset] of (isGuard ? offsets : offsets.reverse()).entries()) {
        const lineStart = tree.text.lastIndexOf("\n", offset) + 1;
        const ownLine = tree.text.slice(lineStart, offset).trim() === "";
        const text = inOwnNames(node, right, block, tree).replace(/\s+/g, " ");
        yield insert(
          ownLine ? lineStart : offset,
          ownLine ? `${text}\n` : `${text} `,
          known.has(shape.join(" ")) ? 7 : 4.5 + Math.min(index, 4) / 4,
        );
      }
    }
  }
}

export function borrowedEdits(tree: Tree, rights: readonly Tree[]): Edit[] {
  const own = piecesOf(tree);
  return rights.flatMap((right) => {
    const theirs = piecesOf(right);
    return [
      ...nearCopies(own, theirs, right),
      ...missingStatements(tree, own, theirs, right),
      ...missingClauses(tree, right),
    ];
  });
}
