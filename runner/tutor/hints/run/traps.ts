// Traps: ways in which a condition, for the values in this run, means something else than it seems to.

import type { BinaryExpression, Node } from "@babel/types";
import type { Decision, Snapshot } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import { type DecidingPart, decidingPart } from "../../evidence/run/decisions.ts";
import { type Act, bare, isIn, type Log } from "../../evidence/run/log.ts";
import { isSame } from "../../evidence/run/printed.ts";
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

export interface Trap {
  readonly node: Node;
  readonly text: string;
  /** For one that right code is full of: a piece of the answer, and how it would read without the trap. */
  readonly undone?: { readonly node: Node; readonly code: string } | undefined;
}

const UNDONE_OPERATORS: Readonly<Record<string, string>> = {
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "==": "===",
  "===": "==",
  "!=": "!==",
  "!==": "!=",
};

/** The comparison with its boundary, or its `null`, treated the other way. */
function otherWay(node: BinaryExpression, left: string, right: string, { tree }: Log): Trap["undone"] {
  const isBoundary = /^[<>]/.test(node.operator) && left === right && left !== "NaN";
  if (!isBoundary && [left, right].sort().join() !== "null,undefined") return undefined;
  const code = `(${tree.textOf(node.left)}) ${UNDONE_OPERATORS[node.operator]} (${tree.textOf(node.right)})`;
  return { node, code };
}

function trapInTest(node: BinaryExpression, decision: Decision, log: Log): Trap | undefined {
  const { tree } = log;
  const [left, right] = [node.left, node.right].map((side) => operandAt(side, decision, log));
  // Whether a list has one item or none, or a search has found one, is asked on purpose.
  const isCount = /\.(length|size) [<>]=? [01]$/.test(tree.textOf(node));
  const made = sourceOf(node.left, decision, log)?.act?.at.code ?? tree.textOf(node.left);
  if (left?.text === "undefined" && right?.text === "undefined" && isItem(made, decision, log))
    return { node, text: "That test cannot tell an item that is `undefined` from no item at all." };
  if (!left || !right || isCount || /[iI]ndex(Of)?\(/.test(made)) return undefined;
  const text = trapInComparison(node.operator, left, right);
  const isBoundary = /^[<>]/.test(node.operator) && left.text === right.text && left.text !== "NaN";
  // Every counting loop ends at its boundary.
  if (!text || (isBoundary && decision.at.condition === "loop" && !decision.at.outcome)) return undefined;
  return { node, text, undone: otherWay(node, left.text, right.text, log) };
}

/** For a comparison whose value is stored or returned, and decides no branch. */
export function trapInResult(node: Node, act: Act, log: Log): Trap | undefined {
  if (node.type !== "BinaryExpression") return undefined;
  const [left, right] = [node.left, node.right].map((side) => {
    if (side.type === "NumericLiteral") return { text: String(side.value) };
    const source = sourceOf(side, act, log);
    return source && { text: source.value.text, id: source.id };
  });
  const text = left && right && trapInComparison(node.operator, left, right);
  return text ? { node, text, undone: otherWay(node, left.text, right.text, log) } : undefined;
}

/** The `||` or `??` that follows `node`, made to give `value` back as it is. */
function keeping(value: string, node: Node, { tree }: Log): Trap["undone"] {
  const whole = tree.ancestorsOf(node).find(({ type }) => type === "LogicalExpression");
  const code = whole && `(Object.is(${tree.textOf(node)}, ${value}) ? ${value} : ${tree.textOf(whole)})`;
  return whole && code ? { node: whole, code } : undefined;
}

function isWithinTest(node: Node, { tree }: Log): boolean {
  const around = tree.ancestorsOf(node).find(({ type }) => !/^(Logical|Unary)Expression$/.test(type));
  return Boolean(around && "test" in around && around.test && isIn(node, around.test));
}

function trapInTruth(node: Node, decision: Decision, log: Log): Trap | undefined {
  const test = log.tree.textOf(node);
  const value = /Literal$/.test(node.type) ? undefined : operandAt(node, decision, log)?.text;
  if (value === undefined || /\.(length|size)$|%/.test(test)) return undefined;
  const isFallback = decision.at.condition === "||" && !isWithinTest(node, log);
  if (FALSY.test(value))
    return {
      node,
      text: `A test of truth cannot tell ${code(value)} from a missing value.`,
      undone: isFallback
        ? keeping(value, node, log)
        : { node, code: `((${test}) || Object.is(${test}, ${value}))` },
    };
  if (decision.at.condition !== "if" || !/^(\[\]|\{\}|(Map|Set) \{\})$/.test(value)) return undefined;
  const undone = { node, code: `((${test}) && ((${test}).size ?? Object.keys(${test}).length))` };
  return { node, text: "An object counts as true even when it is empty.", undone };
}

/** A callback is given an item, an index and their list, as an array's methods do it, but the index is another item's. */
function trapInIndex(node: Node, decision: Decision, log: Log): Trap | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 3) return undefined;
  const [callback, item, index, list] = [node.callee, ...node.arguments].map((one) =>
    sourceOf(one, decision, log),
  );
  if (!callback?.parameter || !item || !index || !/^\d+$/.test(index.value.text)) return undefined;
  const places = [...(list?.value.members ?? [])].flatMap(([key, one]) =>
    isSame(one, item.value) ? key : [],
  );
  if (!places[0] || list?.value.isCut || places.includes(index.value.text)) return undefined;
  const text = `That item stands at index ${places[0]}, so ${code(log.tree.textOf(index.node))} is not its position.`;
  return { node, text };
}

function trapsAt({ node, isTrue }: DecidingPart, decision: Decision, log: Log): (Trap | undefined)[] {
  const { at, value } = decision;
  // A `case` is compared with the subject of its switch, and not tested for truth.
  if (at.condition === "default" || (at.condition === "case" && value.text !== "true")) return [];
  if (at.condition === "??") {
    const text = "`??` treats `null` as missing, just like `undefined`.";
    return value.type === "null" ? [{ node, text, undone: keeping("null", node, log) }] : [];
  }
  if (node.type === "LogicalExpression")
    return [node.left, node.right].flatMap((side) => trapsAt({ node: bare(side), isTrue }, decision, log));
  if (node.type === "BinaryExpression") return [trapInTest(node, decision, log)];
  const misplaced = trapInIndex(node, decision, log);
  if (misplaced) return [misplaced];
  const pattern = patternTestedBy(node, log);
  if (!pattern || !isTrue || !isUnanchored(log.tree.textOf(pattern)))
    return [trapInTruth(node, decision, log)];
  const text = `The pattern ${code(log.tree.textOf(pattern))} on line ${lineOf(pattern)} is not tied to both ends of the text with \`^\` and \`$\`, so a match in any part of it is enough.`;
  return [{ node, text }];
}

export function trapsIn(decision: Decision, log: Log): Trap[] {
  const part = decidingPart(decision, log);
  const traps = part ? trapsAt(part, decision, log) : [];
  return traps.flatMap((trap) => (trap && !log.harmless.has(trap.node) ? trap : []));
}

export function isTrap(decision: Decision, log: Log): boolean {
  return trapsIn(decision, log).length > 0;
}
