// Puts a decision into words: the part of the condition that settled it, its values, and any trap in them.
import type { Node } from "@babel/types";
import type { Decision, Snapshot } from "../../../judge/index.ts";
import { descendants } from "../../../syntax/nodes.ts";
import {
  type Deciding,
  decidingPart,
  decisionsBehind,
  wholeDecisions,
} from "../../evidence/run/decisions.ts";
import { type Act, bare, type Log, lineOf } from "../../evidence/run/log.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { inputsOf, nameOf, quoted, shown, type Told, together, valuesOf, where } from "./words.ts";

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

function trapIn({ node, isTrue }: Deciding, decision: Decision, log: Log): string | undefined {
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
  const value = operandAt(node, decision, log);
  if (value && FALSY.test(value.text) && !/\.(length|size)$|%/.test(log.tree.textOf(node)))
    return `A test of truth cannot tell ${code(value.text)} from a missing value.`;
  if (value && decision.at.condition === "if" && /^(\[\]|\{\}|(Map|Set) \{\})$/.test(value.text))
    return "An object counts as true even when it is empty.";
  return undefined;
}

/** False for a `??` or `||` that only let its left side through, and for one link in a chain of conditions. */
export function isTurn({ at: { condition, outcome }, value }: Decision): boolean {
  if (condition === "??") return outcome === true;
  return !/^(&&|\|\|)$/.test(condition ?? "") || (value.type !== "boolean" && !outcome);
}

/** A loop that counts up to its limit and stops there does what every loop does. */
export function isUsualEnd({ at, value }: Decision): boolean {
  return (
    at.condition === "loop" && (at.outcome || /^\w+ < [\w.#]+$|>= 0$/.test(at.code) || value.type === "null")
  );
}

export function isTrap(decision: Decision, log: Log): boolean {
  const part = decidingPart(decision, log);
  return (
    part !== undefined && decision.at.condition !== "default" && trapIn(part, decision, log) !== undefined
  );
}

/** What a variable that is true or false stands for. */
function tellFlag(node: Node, moment: Act, log: Log): Told | undefined {
  const write = sourceOf(node, moment, log)?.act;
  const declarator = write?.kind === "write" && write.after?.type === "boolean" && log.nodeAt(write.at);
  const test = declarator && declarator.type === "VariableDeclarator" && declarator.init;
  if (!write || !test || test.type === "BooleanLiteral") return undefined;
  const text = `${quoted(node, log)} stands for ${quoted(test, log)} (line ${lineOf(test)})${where(inputsOf(test, write, log))}.`;
  return { text, lines: [lineOf(test)] };
}

/** Where a test leaves the deciding to a variable, or to one of the answer's own functions: what settled it there. */
export function tellHelper(test: Node, moment: Act, log: Log): Told | undefined {
  const node = bare(test);
  if (node.type === "UnaryExpression") return tellHelper(node.argument, moment, log);
  if (node.type === "LogicalExpression") {
    const sides = together(tellHelper(node.left, moment, log), tellHelper(node.right, moment, log));
    return sides.text ? sides : undefined;
  }
  if (node.type === "Identifier") return tellFlag(node, moment, log);
  const exit = node.type === "CallExpression" ? sourceOf(node, moment, log)?.act : undefined;
  const [call, statement] = [log.callAt(exit?.call), exit && log.nodeAt(exit.at)];
  const result = statement?.type === "ReturnStatement" ? statement.argument : statement;
  if (exit?.kind !== "return" || exit.value.type !== "boolean" || !call || !result) return undefined;
  const opening = `That is decided in ${nameOf(call)}`;
  if (result.type === "BooleanLiteral") {
    const [choice] = decisionsBehind(exit, log);
    return choice && together(`${opening}.`, tellDecision(choice, log));
  }
  const values = inputsOf(result, exit, log);
  const callee = result.type === "CallExpression" ? result.callee : undefined;
  const isVacuous =
    callee?.type === "MemberExpression" &&
    log.tree.textOf(callee.property) === "every" &&
    sourceOf(callee.object, exit, log)?.value.text === "[]";
  const trap = isVacuous
    ? " `every` looks only at the items of its own array, and is true when there are none."
    : "";
  return {
    text: `${opening}: on line ${lineOf(result)}, ${quoted(result, log)} is ${exit.value.text}${values && ` (${values})`}.${trap}`,
    lines: [lineOf(result)],
  };
}

/** `consequence` continues the sentence, as in "so line 4 throws". */
export function tellDecision(decision: Decision, log: Log, consequence = ""): Told {
  const { at, value, operands } = decision;
  const part = decidingPart(decision, log);
  const so = consequence ? `, ${consequence}.` : ".";
  if (!part || at.condition === "default")
    return {
      text: `On line ${at.line}, no value is given, and the default ${code(at.code)} steps in${so}`,
      lines: [at.line],
    };
  const { node, isTrue } = part;
  const test = log.tree.textOf(node);
  const inside = new Set(descendants(node).map((one) => log.tree.textOf(one).replace(/\s+/g, " ")));
  const own = operands.filter(({ name, value }) => inside.has(name) && value.type !== "boolean");
  const itself = own.find(({ name }) => name === test)?.value;
  const values = valuesOf(own.filter(({ name }) => name !== test)) || inputsOf(node, decision, log);
  const truth = at.condition === "??" || !itself ? "" : `, which counts as ${isTrue}`;
  const isMissing = at.condition === "??" && !itself;
  const state = itself || isMissing ? shown((itself ?? value).text) + truth : isTrue;
  const outcome =
    at.condition === "case" && value.text !== "true"
      ? `${shown(value.text)} ${isTrue ? "matches" : "does not match"} ${code(`case ${test}`)}`
      : `${quoted(node, log)} is ${state}${values && ` (${values})`}`;
  const trap = trapIn(part, decision, log);
  const told = { text: `On line ${lineOf(node)}, ${outcome}${so}`, lines: [lineOf(node)] };
  return together(told, trap ?? tellHelper(node, decision, log));
}

/** Of the decisions among `acts`, the one that most sets this run apart from those that pass. `behind` led to the fault. */
export function oddestDecision(
  acts: readonly Act[],
  behind: readonly Decision[],
  { log, usual }: Run,
): Decision | undefined {
  const scoreOf = (decision: Decision): number => {
    const isLoop = decision.at.condition === "loop";
    const isRare = usual.size > 0 && !usual.has(decision.at.id);
    const nearness = behind.includes(decision) ? 2 - behind.indexOf(decision) / behind.length / 2 : 0;
    return nearness + (isRare ? 1.5 : 0) + (!isLoop && isTrap(decision, log) ? 1.2 : 0);
  };
  const scored = [...new Set([...behind, ...wholeDecisions(acts).reverse()])]
    .filter((one) => isTurn(one) && !isUsualEnd(one))
    .map((one) => ({
      one,
      score: scoreOf(one),
    }));
  return scored.filter(({ score }) => score > 1).sort((a, b) => b.score - a.score)[0]?.one;
}
