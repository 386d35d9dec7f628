// The edits that need nothing but the answer's own text.
import { type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { treeOf } from "../evidence/parts.ts";
import type { Edit } from "./edit.ts";
import { messageEdits } from "./message-edits.ts";
import { nameEdits } from "./name-edits.ts";
import { shapeEdits } from "./shape-edits.ts";
import { statementEdits } from "./statement-edits.ts";
import { typeEdits } from "./type-edits.ts";
import { Vocabulary } from "./vocabulary.ts";

export const VALUE_EDITS = [nameEdits, shapeEdits, messageEdits, statementEdits];
const COMMON_SLIP_COST = 2.5;
const TYPE_NODE =
  /^TS(TypeAnnotation|TypeAliasDeclaration|InterfaceDeclaration|TypeParameter(Declaration|Instantiation)|Declare\w+)$/;

export function typeTestFor(tree: Tree): (span: Span) => boolean {
  const types = tree.nodes.filter(({ type }) => TYPE_NODE.test(type)).map(spanOf);
  return ({ start, end }) => types.some((span) => span.start <= start && end <= span.end);
}

/** Adding `readonly` or `const` to a type only narrows it, and `{ a: a }` is `{ a }`. */
const HARMLESS = /^(readonly |const |\(readonly |Readonly(Map|Set|Array)$|([\w$]+): \3$)/;

/** The edits that undo a common slip. Applied to a right answer, they introduce one. */
export function slipsIn(answer: string, given = ""): Edit[] {
  const tree = treeOf(answer);
  if (!tree) return [];
  const [words, isInType] = [new Vocabulary(tree, treeOf(given), "", ""), typeTestFor(tree)];
  // The order of a pattern's keys does not matter.
  return tree.nodes
    .filter(({ type }) => type !== "ObjectPattern")
    .flatMap((node) =>
      [typeEdits, ...(isInType(spanOf(node)) ? [] : VALUE_EDITS)].flatMap((maker) => [
        ...maker(node, tree, words),
      ]),
    )
    .filter(({ cost, text }) => cost <= COMMON_SLIP_COST && !HARMLESS.test(text));
}
