// What follows from a condition, and which case it picks out, in plain words.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { isFunction, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { methodCall } from "./code.ts";

/** The statement that ends a branch. */
export function endOf(branch: Node): Node {
  return (branch.type === "BlockStatement" && branch.body.at(-1)) || branch;
}

function ofBranch(branch: Node, isTaken: boolean): string {
  const end = endOf(branch);
  const line = lineOf(end);
  if (end.type === "ThrowStatement")
    return isTaken
      ? `the \`throw\` on line ${line} refuses that case`
      : `that case gets past the \`throw\` on line ${line}`;
  const what =
    end.type === "ReturnStatement"
      ? `the \`return\` on line ${line}`
      : `the branch on line ${lineOf(branch)}`;
  return isTaken ? `that case takes ${what}` : `that case misses ${what}`;
}

/** What happens when `condition` has this value, as a clause that begins ", so". Empty if it governs nothing. */
export function outcomeOf(condition: Node, value: boolean, tree: Tree): string {
  const parent = tree.parentOf(condition);
  if (!parent) return "";
  if (parent.type === "LogicalExpression")
    return parent.operator === "??" ? "" : outcomeOf(parent, value, tree);
  if (parent.type === "UnaryExpression" && parent.operator === "!") return outcomeOf(parent, !value, tree);
  if (isFunction(parent) && methodCall(tree.parentOf(parent))?.name === "filter")
    return `, so \`filter\` ${value ? "keeps" : "drops"} that item`;
  if (!("test" in parent) || parent.test !== condition) return "";
  if (parent.type === "IfStatement") return `, so ${ofBranch(parent.consequent, value)}`;
  if (parent.type === "ConditionalExpression")
    return `, so that case gets ${code(tree.textOf(value ? parent.consequent : parent.alternate))}`;
  return value ? ", so the loop goes on" : ", so the loop stops too soon";
}

/** For a test of one value: the case in which it is true, and that in which it is false. */
const CASES: readonly [RegExp, string, string][] = [
  [/^(.+)\.(?:length|size) (?:===? 0|< 1)$/, "is empty", "is not empty"],
  [/^(.+)\.(?:length|size)(?: > 0| !==? 0)?$/, "is not empty", "is empty"],
  [/^(.+) === ""$/, "is the empty string", "is not empty"],
  [/^(.+) !== ""$/, "is not empty", "is the empty string"],
  [/^(.+) ===? undefined$/, "is `undefined`", "is given"],
  [/^(.+) !==? undefined$/, "is given", "is `undefined`"],
  [/^(.+) ===? null$/, "is `null`", "is not `null`"],
  [/^(.+) !==? null$/, "is not `null`", "is `null`"],
  [/^(.+) < 0n?$/, "is negative", "is not negative"],
  [/^(.+) >= 0n?$/, "is not negative", "is negative"],
  [/^(.+) <= 0n?$/, "is zero or negative", "is positive"],
  [/^(.+) < 1n?$/, "is below 1", "is at least 1"],
  [/^(.+) > 0n?$/, "is positive", "is zero or negative"],
  [/^(.+) === 0n?$/, "is zero", "is not zero"],
  [/^Number\.isInteger\((.+)\)$/, "is a whole number", "is not a whole number"],
  [/^Number\.isSafeInteger\((.+)\)$/, "is a whole number", "is not whole, or too large to be exact"],
  [/^Number\.isFinite\((.+)\)$/, "is finite", "is `NaN` or infinite"],
  [/^Number\.isNaN\((.+)\)$/, "is `NaN`", "is not `NaN`"],
  [/^Array\.isArray\((.+)\)$/, "is an array", "is not an array"],
  [/^.+\.(?:has|includes)\((.+)\)$/, "is there already", "is not among those known"],
  [/^Object\.hasOwn\(.+, (.+)\)$/, "is a key that is there already", "is not an own key"],
  [/^typeof (.+) === .+$/, "is of a type that needs its own treatment", "is of the wrong type"],
  [/^typeof (.+) !== .+$/, "is of the wrong type", "is of a type that needs its own treatment"],
];

/**
 * The case in which a condition that the answer lacks has this value, such as "`rows` is empty". `known` is the
 * answer's text: nothing is quoted that the learner did not write.
 */
export function caseOf(condition: Node, value: boolean, tree: Tree, known: string): string | undefined {
  if (condition.type === "UnaryExpression" && condition.operator === "!")
    return caseOf(condition.argument, !value, tree, known);
  if (condition.type === "LogicalExpression") {
    const sides = [condition.left, condition.right].map((side) => caseOf(side, value, tree, known));
    return sides.every(Boolean)
      ? sides.join((condition.operator === "&&") === value ? " and " : " or ")
      : undefined;
  }
  for (const [pattern, whenTrue, whenFalse] of CASES) {
    const subject = pattern.exec(tree.textOf(condition))?.[1];
    // In `i < xs.length`, what stands before `.length` is no value.
    if (subject && !/ [<>!=]=* /.test(subject) && known.includes(subject))
      return `${code(subject)} ${value ? whenTrue : whenFalse}`;
  }
  if (condition.type !== "BinaryExpression") return undefined;
  const [left, right] = [tree.textOf(condition.left), tree.textOf(condition.right)];
  const relation = RELATIONS[condition.operator]?.[value ? 0 : 1];
  return relation && known.includes(left) && known.includes(right)
    ? `${code(left)} ${relation} ${code(right)}`
    : undefined;
}

const RELATIONS: Readonly<Record<string, readonly [string, string]>> = {
  "===": ["is the same as", "differs from"],
  "!==": ["differs from", "is the same as"],
  "<": ["is below", "is not below"],
  ">": ["is above", "is not above"],
  "<=": ["is not above", "is above"],
  ">=": ["is not below", "is below"],
};
