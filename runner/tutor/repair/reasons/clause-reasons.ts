// Why a condition or a calculation that lacks a part, or has one too many, goes wrong.
import type { BinaryExpression, LogicalExpression, Node } from "@babel/types";
import { essenceOf } from "../../../syntax/tokens.ts";
import { kindOf } from "../reading/kinds.ts";
import { caseOf, outcomeOf } from "../reading/outcome.ts";
import type { Difference, Reasoner } from "./difference.ts";

function ofMissing(now: LogicalExpression, { tree, old, after, say }: Difference): string | undefined {
  const kept = [now.left, now.right].find((side) => after.textOf(side) === tree.textOf(old));
  if (!kept) return undefined;
  if (now.operator === "??")
    return kept === now.left
      ? say`${old} can be missing here, and nothing stands in for it when it is.`
      : say`${old} is used even when there is a value already, where it should only stand in for a missing one.`;
  const isNarrowed = now.operator === "&&";
  const so = outcomeOf(old, isNarrowed, tree);
  if (!so && kindOf(old, tree) !== "boolean") return undefined;
  const missed = caseOf(kept === now.left ? now.right : now.left, !isNarrowed, after, tree.text);
  // The edit shows that this happens for some input, and not that it does for all.
  const when = missed ? `even when ${missed}` : "in a case where it must not be";
  return say`${old} is not the whole condition. It can be ${String(isNarrowed)} ${when}${so}.`;
}

function ofExtraTerm(old: BinaryExpression, extra: Node, { tree, say }: Difference): string | undefined {
  const { operator, right } = old;
  if (/^(\||>>>?)$/.test(operator) && tree.textOf(extra) === "0")
    return say`\`${operator}\` works on 32-bit whole numbers, so ${old} cuts off fractions, and wraps large values round.`;
  const verb = { "+": "adds", "-": "subtracts", "*": "multiplies by", "/": "divides by" }[String(operator)];
  return verb && (extra === right || /[+*]/.test(operator))
    ? say`${old} ${verb} ${extra}, and the value is right without that step.`
    : undefined;
}

function ofExtraClause(old: LogicalExpression, extra: Node, { tree, say }: Difference): string | undefined {
  const { operator, left, right } = old;
  if (operator === "??")
    return extra === right
      ? say`${old} puts ${right} in the place of \`null\` and \`undefined\`, which should be left as they are.`
      : say`${old} settles for ${left} whenever that has a value, and ${right} is then skipped. It is needed in that case too.`;
  const isCondition = outcomeOf(old, true, tree) !== "" || kindOf(left, tree) === "boolean";
  if (operator === "||" && !isCondition)
    return extra === right
      ? say`${old} puts ${extra} in the place of every falsy value, such as \`0\` or \`""\`, which should be left as it is.`
      : undefined;
  if (!isCondition && extra === right && tree.textOf(extra).includes(`(${tree.textOf(left)})`))
    return say`${extra} is a step too many: ${left} should be passed on untouched.`;
  return operator === "&&"
    ? say`the condition also demands ${extra}, which is a demand too many. When only that part is false, the whole condition fails${outcomeOf(old, false, tree)}.`
    : say`${extra} is enough by itself to make the condition true${outcomeOf(old, true, tree)}. That part singles out input that needs no such treatment.`;
}

export const clauseReason: Reasoner = (difference) => {
  const { tree, old, after, now, isWrapped, isUnwrapped } = difference;
  if (isWrapped && now.type === "LogicalExpression") return ofMissing(now, difference);
  if (!isUnwrapped || (old.type !== "BinaryExpression" && old.type !== "LogicalExpression")) return undefined;
  const isKept = (side: Node): boolean => essenceOf(tree.textOf(side)) === essenceOf(after.textOf(now));
  const extra = isKept(old.left) ? old.right : isKept(old.right) && old.left;
  if (!extra) return undefined;
  return old.type === "BinaryExpression"
    ? ofExtraTerm(old, extra, difference)
    : ofExtraClause(old, extra, difference);
};
