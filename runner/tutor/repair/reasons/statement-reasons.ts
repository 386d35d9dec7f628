// Why a statement too few, too many, of the wrong kind or out of order goes wrong.
import type { IfStatement, Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { boundNames, identifiersIn, isFunction, lineOf } from "../../../syntax/nodes.ts";
import { declarationOf, functionAround, methodCall, nameOfFunction } from "../reading/code.ts";
import { caseOf, endOf } from "../reading/outcome.ts";
import type { Difference, Reasoner } from "./difference.ts";

function ofMissing(missing: Node, { tree, old, after }: Difference): string | undefined {
  const owner = nameOfFunction(functionAround(old, tree), tree);
  const isKnown = (node: Node): boolean => tree.text.includes(after.textOf(node));
  if (missing.type === "IfStatement") {
    const names = [...identifiersIn(missing.test)].filter((name) => declarationOf(name, old, tree));
    const missed = caseOf(missing.test, true, after, tree.text);
    const refuses = endOf(missing.consequent).type === "ThrowStatement";
    // The answer may test for the case elsewhere, or in other words, so it is not said to lack a test.
    // A `return` for a case that cannot be named may only lead round the faulty code.
    if (!missed && (!refuses || names.length === 0)) return undefined;
    const what = missed
      ? `the case in which ${missed}`
      : `one case that depends on ${names.slice(0, 2).map(code).join(" and ")}`;
    return refuses
      ? `${owner} lets ${what} get this far, where that input should be refused.`
      : `${owner} goes on here as usual in ${what}, and that input needs a treatment of its own.`;
  }
  if (missing.type === "ReturnStatement")
    return functionAround(old, tree)?.body === old
      ? `${owner} can reach its end without a \`return\`, and then gives \`undefined\`.`
      : `${owner} goes on after this block, where it should end.`;
  if (missing.type !== "ExpressionStatement") return undefined;
  const { expression } = missing;
  const target =
    expression.type === "AssignmentExpression"
      ? expression.left
      : expression.type === "UpdateExpression" && expression.argument;
  if (target)
    return isKnown(target)
      ? `${owner} does not update ${code(after.textOf(target))} at this point, so it keeps the value that it had before.`
      : undefined;
  const call = methodCall(expression);
  const [subject] = call?.args ?? [];
  if (call?.name === "freeze" && subject)
    return `${isKnown(subject) ? code(after.textOf(subject)) : "the object"} is left open to change: whoever holds it can write to it, since \`readonly\` binds only the compiler.`;
  if (call && /^(push|add|set|unshift)$/.test(call.name) && isKnown(call.object))
    return `${owner} does not record anything in ${code(after.textOf(call.object))} at this point, so later steps do not find it there.`;
  if (call && /^(pop|delete|clear|shift)$/.test(call.name) && isKnown(call.object))
    return `${owner} does not take the old entry out of ${code(after.textOf(call.object))}, so later steps still find it there.`;
  return expression.type === "CallExpression" && isKnown(expression.callee)
    ? `${owner} does not go through ${code(after.textOf(expression.callee))} at this point, so what that checks or does is skipped.`
    : undefined;
}

/** A branch's one statement, or else its block. */
function bodyOf({ consequent }: IfStatement): Node {
  return consequent.type === "BlockStatement" && consequent.body.length > 1 ? consequent : endOf(consequent);
}

/** Whether the input that takes the branch misses what other input gets. */
function settles({ consequent, alternate }: IfStatement): boolean {
  return Boolean(alternate) || /^(Return|Throw|Break|Continue)/.test(endOf(consequent).type);
}

function ofExtra(extra: Node, { say }: Difference): string {
  if (extra.type === "ReturnStatement")
    return say`${extra} ends the function with a result of its own, in place of the one that it would have had.`;
  if (/^(Break|Continue)Statement$/.test(extra.type))
    return say`${extra} skips work that still has to be done.`;
  if (extra.type !== "IfStatement")
    return say`${extra} is a step too many: it changes or refuses something that should be left as it is.`;
  if (!settles(extra))
    return say`when ${extra.test} is true, the code also does ${bodyOf(extra)}, and that input is right without this step.`;
  return endOf(extra.consequent).type === "ThrowStatement"
    ? say`${extra.test} is true for input that should not be stopped here, so the \`throw\` refuses it, or gets in before the error that is asked for.`
    : say`when ${extra.test} is true, the code does ${bodyOf(extra)}, and not what it does for every other input. That special case is the fault: such input needs the same treatment as the rest.`;
}

function ofOrder([first, second]: readonly [Node, Node], { say }: Difference): string {
  const isGuard = (node: Node): boolean => node.type === "IfStatement";
  if (first.type === "IfStatement" && second.type === "IfStatement" && settles(first))
    return say`${first.test} is tested before ${second.test}, on line ${lineOf(second)}. An input that meets both is settled by the first, and the second should decide it.`;
  if (isGuard(second))
    return say`${first} runs before the test on line ${lineOf(second)}, so it has already happened by the time that case is noticed.`;
  return say`${first} runs before ${second}, on line ${lineOf(second)}, so their effects come in the wrong order.`;
}

const KEYWORDS: Readonly<Record<string, string>> = {
  "Break Continue": "`break` leaves the whole loop, so the items after this one are never looked at.",
  "Continue Break": "`continue` skips only this turn, so the loop goes on where it should end.",
  "Continue Return": "`continue` skips only this turn, so the function goes on where it should end.",
  "Return Continue": "`return` leaves the whole function, so the items after this one are never looked at.",
  "Return Expression": "`return` leaves the whole function, so the loop's later turns never happen.",
  "Return Throw":
    "the error is returned like any value. Nothing is thrown, so the caller carries on with it.",
  "Throw Return": "this throws, where the caller should be given a result.",
  "If While": "`if` takes this step at most once, where it may be needed many times over.",
  "While If": "`while` repeats this step, where it should be taken at most once.",
  "ForOf ForIn":
    "`for…of` goes through values, and only those of a list or the like. It does not give an object's keys.",
};

export const statementReason: Reasoner = (difference) => {
  const { tree, old, now, removed, added, swapped, say } = difference;
  const change = `${old.type} ${now.type}`.replaceAll("Statement", "");
  if (change === "Return Throw" && !/^return new \w*Error\b/.test(tree.textOf(old)))
    return say`${old} gives a result for input that should be refused.`;
  const around = tree
    .ancestorsOf(old)
    .find((one) => isFunction(one) || /^(For|While|DoWhile|SwitchS)/.test(one.type));
  if (change === "Break Continue" && around?.type === "SwitchStatement") return undefined;
  if (change === "Return Expression" && (!around || isFunction(around) || around.type === "SwitchStatement"))
    return say`${old} ends the function, so what comes after it is skipped.`;
  if (KEYWORDS[change]) return KEYWORDS[change];
  const keepsValue =
    old.type === "ExpressionStatement" && difference.after.textOf(now).includes(tree.textOf(old.expression));
  if (change === "Expression Return" && keepsValue)
    return say`the value of ${old} is worked out and then dropped. Nothing returns it, so ${nameOfFunction(functionAround(old, tree), tree)} does not end there with that result.`;
  if (change === "Expression Throw" && keepsValue)
    return say`${old} only makes the error. Nothing throws it, so the code carries on.`;
  if (now.type === "EmptyStatement") return ofExtra(old, difference);
  if (old.type === "CallExpression" && now.type === "AssignmentExpression" && difference.isWrapped)
    return say`the result of ${old} is dropped. Nothing stores it, so the code goes on with the old value.`;
  const assigned =
    now.type === "ExpressionStatement" &&
    now.expression.type === "AssignmentExpression" &&
    now.expression.left;
  if (
    old.type === "VariableDeclaration" &&
    assigned &&
    boundNames(old).includes(difference.after.textOf(assigned))
  )
    return say`${old} declares a second variable of that name, for this block only, so the outer one never changes.`;
  if (old.type === "VariableDeclaration" && now.type === old.type && old.kind !== now.kind) {
    if (old.kind === "var")
      return "`var` makes one variable for the whole function, so every turn and every closure shares it, and sees its last value.";
    return old.kind === "const" ? say`${old} cannot be assigned again, and later code does so.` : undefined;
  }
  if (old.type === "IfStatement" && difference.isUnwrapped) {
    return tree.textOf(old.consequent).includes(difference.after.textOf(now))
      ? say`${bodyOf(old)} runs only when ${old.test} holds. It is needed in the other case too, and is skipped there.`
      : ofExtra(old, difference);
  }
  if (now.type === "IfStatement" && difference.isWrapped && !isFunction(old)) {
    const missed = caseOf(now.test, false, difference.after, tree.text);
    return missed && say`${old} runs even when ${missed}.`;
  }
  const [branch] = change === "Switch Switch" && added.length === 0 ? removed : [];
  if (branch?.type === "SwitchCase" && branch.test)
    return say`the \`case\` for ${branch.test} settles that input before the later cases are tried. That special case is the fault: such input needs the same treatment as the rest.`;
  if (change === "If If" && swapped?.[0] === old) return ofOrder(swapped, difference);
  if (change !== "Block Block" && change !== "Program Program") return undefined;
  if (swapped) return ofOrder(swapped, difference);
  const [[extra], [missing]] = [removed, added];
  if (removed.length + added.length !== 1) return undefined;
  return extra ? ofExtra(extra, difference) : missing && ofMissing(missing, difference);
};
