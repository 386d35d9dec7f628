// The sandbox must hear of each object before an answer deletes from it: see sandbox/v8/erasing.ts.
import {
  isDeleteExpression,
  isElementAccessExpression,
  isOptionalChain,
  isPropertyAccessExpression,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import { DELETION_GUARD, deletionsIn } from "../../sandbox/protocol/protocol.ts";
import type { AnswerTree } from "../compiler/answer-tree.ts";

/** The `a.b` of `delete a.b.c`. Undefined where a call round it would change the meaning. */
function ownerIn(operand: Node): Node | undefined {
  if (!isPropertyAccessExpression(operand) && !isElementAccessExpression(operand)) return undefined;
  const owner = operand.expression;
  return isOptionalChain(owner) || owner.kind === SyntaxKind.SuperKeyword ? undefined : owner;
}

/** A compiled answer in which each `delete a.b` has become `delete guard(a).b`. Undefined when that might miss one. */
export function guardDeletions(script: AnswerTree): string | undefined {
  const { text } = script;
  const deletions = script.nodes.filter(isDeleteExpression);
  if (deletions.length !== deletionsIn(text)) return undefined;
  const insertions: [offset: number, piece: string][] = [];
  for (const { expression } of deletions) {
    const owner = ownerIn(expression);
    if (!owner) return undefined;
    insertions.push([script.startOf(owner), `${DELETION_GUARD}(`], [owner.end, ")"]);
  }
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((code, [offset, piece]) => code.slice(0, offset) + piece + code.slice(offset), text);
}
