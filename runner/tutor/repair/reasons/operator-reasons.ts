// Why an operator, a condition or an order of operands goes wrong.
import type { Node } from "@babel/types";
import { essenceOf, tokensOf } from "../../../syntax/tokens.ts";
import { isComparison, lineOf } from "../reading/code.ts";
import { kindOf } from "../reading/kinds.ts";
import { caseOf, outcomeOf } from "../reading/outcome.ts";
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
  if (from === "??")
    return say`${old} turns to ${right} only for \`null\` and \`undefined\`. A \`false\`, 0 or \`""\` in ${left} is kept.`;
  if (from === "=")
    return to.endsWith("=") && /^[?|]/.test(to)
      ? say`${old} overwrites ${left} even when it has a value already.`
      : say`${old} replaces what ${left} held, so each earlier contribution is lost.`;
  if (old.type === "AssignmentExpression") {
    if (/^[?|]/.test(from))
      return say`${old} assigns only while ${left} has no value, so an earlier one stays.`;
    return to === "="
      ? say`${old} builds on what ${left} held, so the old value stays mixed into the new one.`
      : say`${old} ${ARITHMETIC[from.slice(0, -1)] ?? "combines them"}, which moves ${left} the wrong way.`;
  }
  const verb = ARITHMETIC[from];
  if (verb) return say`${old} ${verb}, and that is the wrong operation for these two values.`;
  return old.type === "BinaryExpression" ? ofComparison(old, to, difference) : undefined;
}

/** A condition that lacks a part, or has one too many. */
function ofClause({ tree, old, after, now, isWrapped, isUnwrapped, say }: Difference): string | undefined {
  if (isWrapped && now.type === "LogicalExpression") {
    const kept = [now.left, now.right].find((side) => after.textOf(side) === tree.textOf(old));
    if (!kept) return undefined;
    if (now.operator === "??")
      return say`${old} can be \`undefined\` here, and nothing stands in for it when it is.`;
    const isNarrowed = now.operator === "&&";
    const missed = caseOf(kept === now.left ? now.right : now.left, !isNarrowed, after, tree.text);
    const when = missed ? `when ${missed}` : "in one case that it does not test for";
    return say`${old} is not the whole condition. It is ${isNarrowed ? "true even" : "false"} ${when}${outcomeOf(old, isNarrowed, tree)}.`;
  }
  if (!isUnwrapped || !isOperation(old)) return undefined;
  const extra = [old.left, old.right].find(
    (side) => essenceOf(tree.textOf(side)) !== essenceOf(after.textOf(now)),
  );
  if (!extra) return undefined;
  if (/^(\||>>>?)$/.test(old.operator))
    return say`\`${old.operator}\` works on 32-bit whole numbers, so ${old} cuts off fractions, and wraps large values round.`;
  if (old.type !== "LogicalExpression")
    return say`${old} ${ARITHMETIC[old.operator] ?? "brings in"} ${extra} where no such correction is needed, so the result is off by that much.`;
  if (old.operator === "??")
    return say`${old} puts ${extra} in the place of \`null\` and \`undefined\`, which should be left as they are.`;
  if (
    old.operator === "&&" &&
    extra === old.right &&
    tree.textOf(extra).includes(`(${tree.textOf(old.left)})`) &&
    !outcomeOf(old, true, tree)
  )
    return say`${extra} is a step too many: ${old.left} should be passed on untouched.`;
  if (old.operator === "||" && !outcomeOf(old, true, tree) && kindOf(old.left, tree) !== "boolean")
    return extra === old.right
      ? say`${old} puts ${extra} in the place of every falsy value, such as \`0\` or \`""\`, which should be left as it is.`
      : undefined;
  return old.operator === "&&"
    ? say`the condition also demands ${extra}, which is a demand too many. When only that part is false, the whole condition fails${outcomeOf(old, false, tree)}.`
    : say`${extra} is enough by itself to make the condition true${outcomeOf(old, true, tree)}. That part singles out input that needs no such treatment.`;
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
    /^\d/.test(tree.textOf(old.right))
  )
    return say`${old} draws the line in the wrong place, so some values of ${old.left} are counted on the wrong side of it.`;
  if (old.type === "ConditionalExpression" && swapped)
    return say`when ${old.test} is true the result is ${old.consequent}, and otherwise ${old.alternate}. The two results are the wrong way round.`;
  const isNot = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "!";
  if ((isWrapped && isNot(now)) || (isUnwrapped && isNot(old)))
    return say`${old} is true in just the case where it should be false${outcomeOf(old, true, tree)}. The test is the wrong way round.`;
  if (old.type === "UpdateExpression" && now.type === "UpdateExpression") {
    if (old.operator !== now.operator)
      return say`${old} counts ${old.operator === "++" ? "up" : "down"}, which moves ${old.argument} the wrong way.`;
    return say`${old} gives the value of ${old.argument} from ${old.prefix ? "after" : "before"} the step, so what line ${lineOf(old)} uses is off by one.`;
  }
  return ofClause(difference);
};
