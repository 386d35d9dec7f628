// Ways in which a condition, for these very values, means something else than it seems to.
import type { Node } from "@babel/types";
import type { Decision, Snapshot } from "../../../judge/index.ts";
import { type Deciding, decidingPart } from "../../evidence/run/decisions.ts";
import { type Act, bare, type Log, lineOf } from "../../evidence/run/log.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import { code } from "../wording.ts";

const WRITTEN_PATTERN = /^(?:\/|new RegExp\(["'])(.*)(?:\/\w*|["']\))$/;
const FALSY = /^(-?0n?|""|NaN)$/;

function operandAt(node: Node, { operands }: Decision, { tree }: Log): Snapshot | undefined {
  const text = tree.textOf(node).replace(/\s+/g, " ");
  if (/Literal$/.test(node.type) || text === "undefined") return { text, type: "literal" };
  return operands.findLast(({ name }) => name === text)?.value;
}

/** How two values compare, where that is easy to overlook. */
export function trapInComparison(
  operator: string,
  left: Pick<Snapshot, "text" | "id">,
  right: typeof left,
): string | undefined {
  const texts = [left.text, right.text];
  const both = texts.toSorted().join(" ");
  if (texts.includes("NaN") && /^([<>]=?|[!=]==?)$/.test(operator))
    return "`NaN` is neither less than, equal to nor greater than anything, itself included.";
  if (/^[<>]=?$/.test(operator) && left.text === right.text)
    return `That is exactly the boundary, which ${code(operator)} ${operator.endsWith("=") ? "includes" : "leaves out"}.`;
  if (/^[<>]=?$/.test(operator) && texts.every((text) => /^"\d/.test(text)))
    return "Both are strings, so they are compared letter by letter, and not as numbers.";
  if (!/^[!=]==?$/.test(operator)) return undefined;
  if (both === "null undefined")
    return `${code(operator)} ${operator.length === 2 ? "does not tell `null` from `undefined`" : "takes `null` and `undefined` for different values"}.`;
  if (both === "-0 0") return `${code(operator)} does not tell \`-0\` from \`0\`.`;
  if (left.text === right.text && left.id !== right.id && left.id !== undefined && right.id !== undefined)
    return `They look alike, but are two objects, and ${code(operator)} asks whether they are one and the same.`;
  return undefined;
}

/** Whether `made` takes an item from a list, in a call that was given a list with `undefined` in it. */
function isItem(made: string, moment: Act, log: Log): boolean {
  const given = log.callsAround(moment).flatMap(({ args }) => args);
  return (
    /^\[|\[\w+\]$|\.(pop|shift|at|find)\(/.test(made) &&
    given.some(({ value }) => /(\[|, )undefined[\],]/.test(value.text))
  );
}

/** The regular expression of a `test`, whether it is written there or in a constant. */
export function patternTestedBy(node: Node, { tree }: Log): Node | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  const constants = tree.nodes.flatMap((one) =>
    one.type === "VariableDeclarator" && tree.textOf(one.id) === tree.textOf(object) ? (one.init ?? []) : [],
  );
  const [pattern = object] = constants;
  return tree.textOf(property) === "test" && WRITTEN_PATTERN.test(tree.textOf(pattern)) ? pattern : undefined;
}

/** A pattern of digits or letters says what a text is made of. One such as `\S` or `[^a]` is meant to search. */
function isUnanchored(written: string): boolean {
  const [, pattern = ""] = WRITTEN_PATTERN.exec(written) ?? [];
  return /\\[dw]|\[/.test(pattern) && !/^\^.*\$$|\[\^/.test(pattern);
}

export function trapIn({ node, isTrue }: Deciding, decision: Decision, log: Log): string | undefined {
  if (decision.at.condition === "??")
    return decision.value.type === "null"
      ? "`??` treats `null` as missing, just like `undefined`."
      : undefined;
  if (node.type === "LogicalExpression")
    return [node.left, node.right]
      .map((side) => trapIn({ node: bare(side), isTrue }, decision, log))
      .find(Boolean);
  if (node.type === "BinaryExpression") {
    const [left, right] = [node.left, node.right].map((side) => operandAt(side, decision, log));
    // Whether a list has one item or none, or a search has found one, is asked on purpose.
    const isCount = /\.(length|size) [<>]=? [01]$/.test(log.tree.textOf(node));
    const made = sourceOf(node.left, decision, log)?.act?.at.code ?? log.tree.textOf(node.left);
    if (left?.text === "undefined" && right?.text === "undefined" && isItem(made, decision, log))
      return "That test cannot tell an item that is `undefined` from no item at all.";
    const isSearch = /[iI]ndex(Of)?\(/.test(made);
    return left && right && !isCount && !isSearch ? trapInComparison(node.operator, left, right) : undefined;
  }
  const pattern = patternTestedBy(node, log);
  if (pattern && isTrue && isUnanchored(log.tree.textOf(pattern)))
    return `The pattern ${code(log.tree.textOf(pattern))} on line ${lineOf(pattern)} is not tied to both ends of the text with \`^\` and \`$\`, so a match in any part of it is enough.`;
  const value = operandAt(node, decision, log);
  if (value && FALSY.test(value.text) && !/\.(length|size)$|%/.test(log.tree.textOf(node)))
    return `A test of truth cannot tell ${code(value.text)} from a missing value.`;
  if (value && decision.at.condition === "if" && /^(\[\]|\{\}|(Map|Set) \{\})$/.test(value.text))
    return "An object counts as true even when it is empty.";
  return undefined;
}

export function isTrap(decision: Decision, log: Log): boolean {
  const part = decidingPart(decision, log);
  return (
    part !== undefined && decision.at.condition !== "default" && trapIn(part, decision, log) !== undefined
  );
}
