// Why an operator, a condition or an order of operands goes wrong.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import { tokensOf } from "../../../syntax/tokens.ts";
import { isComparison } from "../reading/code.ts";
import { outcomeOf } from "../reading/outcome.ts";
import { clauseReason } from "./clause-reasons.ts";
import type { Difference, Reasoner } from "./difference.ts";

type Operation = Extract<Node, { operator: string; left: unknown }>;

const ARITHMETIC: Readonly<Record<string, string>> = {
  "+": "adds",
  "-": "subtracts",
  "*": "multiplies",
  "/": "divides",
  "%": "gives the remainder",
  "**": "raises to a power",
};

function isOperation(node: Node): node is Operation {
  return "operator" in node && "left" in node;
}

function ofComparison(old: Operation, to: string, { tree, say }: Difference): string | undefined {
  const { left, right, operator: from } = old;
  const so = (value: boolean): string => outcomeOf(old, value, tree);
  if (/^[<>]/.test(from) && from[0] === to[0]) {
    return from.length === 2
      ? say`${old} is true also when ${left} is exactly ${right}${so(true)}. The limit itself falls on the wrong side.`
      : say`${old} is false when ${left} is exactly ${right}${so(false)}. The limit itself falls on the wrong side.`;
  }
  if (/^[<>]/.test(from)) {
    const [side, other] = from[0] === "<" ? ["below", "above"] : ["above", "below"];
    if (to === "!==")
      return say`${old} notices only a ${left} ${side} ${right}. It is false for one ${other}${so(false)}.`;
    if (to === "===")
      return say`${old} is true for every ${left} ${side} ${right}${so(true)}, where only one exact value is meant.`;
    return say`${old} is true when ${left} is ${side} ${right}${so(true)}. The comparison faces the wrong way.`;
  }
  if (from.length === 2 && to === `${from}=`)
    return say`${old} converts its sides before it compares them, so values of different types, such as \`1\` and \`"1"\`, count as equal.`;
  if (from === "===" && /^[<>]/.test(to))
    return say`${old} catches only that exact value. It is false for one beyond it${so(false)}.`;
  if (from === "!==" && /^[<>]/.test(to))
    return say`${old} is true on both sides of ${right}${so(true)}, where only one side is meant.`;
  if (from[0] !== to[0] && /^[!=]=/.test(to))
    return say`${old} is true when the two ${from[0] === "=" ? "are the same" : "differ"}${so(true)}. That is the opposite of the case that is meant.`;
  return undefined;
}

function ofOperator(old: Operation, to: string, difference: Difference): string | undefined {
  const { tree, say } = difference;
  const { left, right, operator: from } = old;
  if (from === "&&" && to === "??") return undefined;
  if (from === "&&")
    return say`${old} needs both sides to hold. It is false when only one does${outcomeOf(old, false, tree)}.`;
  if (from === "||" && to === "&&")
    return say`${old} is true as soon as one side holds${outcomeOf(old, true, tree)}, although the other side does not.`;
  if (from === "??" && to === "||")
    return say`${old} turns to ${right} only for \`null\` and \`undefined\`. A \`false\`, 0 or \`""\` in ${left} is kept.`;
  if (from === "=")
    return to.endsWith("=") && /^[?|]/.test(to)
      ? say`${old} overwrites ${left} even when it has a value already.`
      : say`${old} replaces what ${left} held, so each earlier contribution is lost.`;
  if (old.type === "AssignmentExpression") {
    if (/^[?|]/.test(from))
      return to === "=" && from.length === 3
        ? say`${old} assigns only while ${left} has no value, so an earlier one stays.`
        : undefined;
    return to === "="
      ? say`${old} builds on what ${left} held, so the old value stays mixed into the new one.`
      : say`${old} ${ARITHMETIC[from.slice(0, -1)] ?? "combines them"}, and that is not how ${left} should change.`;
  }
  const verb = ARITHMETIC[from];
  if (verb) return say`${old} ${verb}, and that is the wrong operation for these two values.`;
  return old.type === "BinaryExpression" ? ofComparison(old, to, difference) : undefined;
}

function withoutBrackets(text: string): string {
  return tokensOf(text)
    .map((token) => token.text)
    .filter((token) => !/^[()]$/.test(token))
    .join(" ");
}

export const operatorReason: Reasoner = (difference) => {
  const { tree, old, after, now, removed, added, swapped, isWrapped, isUnwrapped, say } = difference;
  if (isOperation(old) && isOperation(now) && removed.length + added.length === 0) {
    if (!swapped) return ofOperator(old, now.operator, difference);
    if (old.type === "AssignmentExpression")
      return say`${old} copies from right to left, so it overwrites ${old.left} and leaves ${old.right} as it was.`;
    if (old.type === "LogicalExpression")
      return say`${old} tries ${old.left} first, so ${old.right} never counts when that settles it.`;
    return say`${old} has ${old.left} and ${old.right} the wrong way round, and for \`${old.operator}\` the order changes the result.`;
  }
  if (isOperation(old) && withoutBrackets(tree.textOf(old)) === withoutBrackets(after.textOf(now)))
    return say`${old} is not grouped as you mean it: ${old.left} and ${old.right} are each worked out first, and \`${old.operator}\` is applied last.`;
  if (
    isComparison(old) &&
    isComparison(now) &&
    isOperation(old) &&
    removed[0] === old.right &&
    added.length === 1 &&
    /^[<>]/.test(old.operator) &&
    /^\d/.test(tree.textOf(old.right))
  )
    return say`${old} draws the line in the wrong place, so some values of ${old.left} are counted on the wrong side of it.`;
  if (old.type === "ConditionalExpression" && swapped?.[0] === old.consequent)
    return say`when ${old.test} is true the result is ${old.consequent}, and otherwise ${old.alternate}. The two results are the wrong way round.`;
  const isNot = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "!";
  if ((isWrapped && isNot(now)) || (isUnwrapped && isNot(old)))
    return say`${old} is true in just the case where it should be false${outcomeOf(old, true, tree)}. The test is the wrong way round.`;
  if (old.type === "UpdateExpression" && now.type === "UpdateExpression") {
    if (old.operator !== now.operator)
      return say`${old} counts ${old.operator === "++" ? "up" : "down"}, which moves ${old.argument} the wrong way.`;
    return say`${old} gives the value of ${old.argument} from ${old.prefix ? "after" : "before"} the step, so what line ${lineOf(old)} uses is off by one.`;
  }
  return clauseReason(difference);
};
