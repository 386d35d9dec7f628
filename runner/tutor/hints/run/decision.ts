// Puts a decision into words: the part of the condition that settled it, its values, and any trap in them.
import type { Node } from "@babel/types";
import type { Decision } from "../../../judge/index.ts";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import { decidingPart, decisionsBehind, wholeDecisions } from "../../evidence/run/decisions.ts";
import { type Act, bare, type Log } from "../../evidence/run/log.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { isTrap, patternTestedBy, trapsIn } from "./traps.ts";
import { inputsOf, nameOf, quoted, type Story, shown, together, valuesOf, where } from "./words.ts";

/** False for a `??` or `||` that only let its left side through, and for one link in a chain of conditions. */
export function isChoice({ at: { condition, outcome }, value }: Decision): boolean {
  if (condition === "??") return outcome === true;
  return !/^(&&|\|\|)$/.test(condition ?? "") || (value.type !== "boolean" && !outcome);
}

/** A loop that counts up to its limit and stops there does what every loop does. */
export function isUsualEnd({ at, value }: Decision): boolean {
  return (
    at.condition === "loop" && (at.outcome || /^\w+ < [\w.#]+$|>= 0$/.test(at.code) || value.type === "null")
  );
}

/** What a variable that is true or false stands for. */
function tellFlag(node: Node, moment: Act, log: Log): Story | undefined {
  const write = sourceOf(node, moment, log)?.act;
  const declarator = write?.kind === "write" && write.after?.type === "boolean" && log.nodeAt(write.at);
  const test =
    declarator &&
    declarator.type === "VariableDeclarator" &&
    declarator.id.type === "Identifier" &&
    declarator.init;
  if (!write || !test || test.type === "BooleanLiteral") return undefined;
  const text = `${quoted(node, log)} stands for ${quoted(test, log)} (line ${lineOf(test)})${where(inputsOf(test, write, log))}.`;
  return { text, lines: [lineOf(test)] };
}

/** Where a test leaves the deciding to a variable, or to one of the answer's own functions: what settled it there. */
export function tellHelper(test: Node, moment: Act, log: Log): Story | undefined {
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

/** The `return` or `throw` that a decision leads to with no other in between, as a `consequence`. */
export function endAfter(decision: Decision, log: Log): string {
  const next = log.acts.find(({ serial, call }) => serial > decision.serial && call === decision.call);
  if (next?.kind !== "return" && next?.kind !== "throw") return "";
  return `so line ${next.at.line} ${next.kind}s ${shown(next.value.text)}`;
}

/** `consequence` continues the sentence, as in "so line 4 throws". */
export function tellDecision(decision: Decision, log: Log, consequence = ""): Story {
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
  const trap = trapsIn(decision, log)[0]?.text;
  const lines = [node, patternTestedBy(node, log) ?? []].flat().map(lineOf);
  const told = { text: `On line ${lineOf(node)}, ${outcome}${so}`, lines };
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
    .filter((one) => isChoice(one) && !isUsualEnd(one))
    .map((one) => ({
      one,
      score: scoreOf(one),
    }));
  return scored.filter(({ score }) => score > 1).sort((a, b) => b.score - a.score)[0]?.one;
}
