// Which clause of a learner's law is false on an implementation that obeys the law, and with which values.
import type { Node } from "@babel/types";
import type { Call } from "../../judge/index.ts";
import { boundNames, descendants, identifiersIn, isFunction, lineOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Problem } from "../../verdict/verdict.ts";
import { isIn } from "../evidence/run/log.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import { code, listed } from "../hints/wording.ts";
import { declarationOf } from "../repair/reading/code.ts";
import { brokenCase, isReturned, type Noted } from "./broken-case.ts";
import { Case, settledBy } from "./law-case.ts";

/** How a check says that a law broke on a faulty implementation which obeys that law. */
const SAYS_MORE = /"[^"]+" (says more than|does not hold on)/;
const TOO_MUCH =
  "This implementation obeys the law, so either the property asks for more than the law does, or the law is not about this case.";
const MOST_VALUES = 5;
const LONGEST_VALUE = 60;

interface Sentence {
  readonly text: string;
  readonly line: number;
}

/** The names under which `properties` is given the implementation. */
function testedIn(tree: Tree): string[] {
  const owner = tree.nodes.find((node) => boundNames(node).includes("properties"));
  const maker = owner && descendants(owner).find(isFunction);
  return maker?.params.flatMap(boundNames) ?? [];
}

function operandsOf(node: Node): readonly Node[] {
  if (node.type === "BinaryExpression") return [node.left, node.right];
  return node.type === "CallExpression" ? node.arguments : [];
}

/** The operands of a clause and the variables in them, each with its value and what it was made from. */
function valuesIn(clause: Noted, run: Case): Sentence[] {
  const { node } = clause;
  const operands = operandsOf(node);
  const variables = operands.flatMap(descendants).filter(({ type }) => type === "Identifier");
  const given = clause.within.at(-1)?.args.map(({ name }) => name) ?? [];
  const notes = [...operands, ...variables].flatMap((part) => run.partOf(clause, part) ?? []);
  const told = notes.flatMap((note) => {
    const [name, source] = [run.tree.textOf(note.node), run.sourceOf(note)];
    const isGiven = clause.within.length === 1 && given.includes(name);
    if (isGiven || name === note.value || name.includes("=>")) return [];
    const line = lineOf((source ?? note).node);
    const from = source ? ` (${run.quote(source)}, line ${line})` : "";
    const isLegible = note.value.length <= LONGEST_VALUE && !/…|^function/.test(note.value);
    if (!isLegible)
      return source ? { text: `${code(name)} is ${run.quote(source)} (line ${line})`, line } : [];
    return { text: `${code(name)}${from} is ${code(note.value)}`, line };
  });
  return [...new Map(told.map((one) => [one.text, one])).values()].slice(0, MOST_VALUES);
}

/** How `part` settled `whole`, on the way from a law's result down to its false clause, if that is worth telling. */
function tellPart(whole: Noted, part: Noted, condition: Noted | undefined, run: Case): Sentence | undefined {
  const line = lineOf((condition ? part : whole).node);
  const is = (note: Noted): string => `${run.quote(note)} is ${code(note.value)}`;
  if (condition) {
    const opposite = part.value === "false" ? "" : "the opposite of ";
    return { text: `${is(condition)}, so line ${line} demands ${opposite}${run.quote(part)}.`, line };
  }
  if (whole.node.type === "BooleanLiteral")
    return { text: `Line ${line} gives ${run.quote(whole)} because ${is(part)}.`, line };
  const isHelper = whole.node.type === "CallExpression" && !isIn(part.node, whole.node);
  return isHelper ? { text: `On line ${line}, ${is(whole)}.`, line } : undefined;
}

/** A clause that holds the implementation to an imported function, when the check says that this is too much. */
function tellModel({ node }: Noted, { tree }: Case, { text }: Problem): string | undefined {
  if (!text.includes("says more than") || node.type !== "BinaryExpression") return undefined;
  const [left, right] = [node.left, node.right].map((side) => /^(\w+)(\(.*\))$/s.exec(tree.textOf(side)));
  if (!left || !right || left[2] !== right[2]) return undefined;
  const names = [left[1] ?? "", right[1] ?? ""];
  const model = names.find((name) =>
    tree.nodes.some((one) => one.type === "ImportSpecifier" && one.local.name === name),
  );
  const tested = names.find((name) => testedIn(tree).includes(name));
  if (!model || !tested) return undefined;
  return `So the property demands that ${code(tested)} agree with ${code(model)}, in place of stating its own claim. The claim can be true of a ${code(tested)} that gives other answers, as it is of this one.`;
}

/** A clause that holds the implementation to a function of the answer's own, which is called in the same way. */
function tellOwnModel({ node }: Noted, { tree }: Case): string | undefined {
  const sides = operandsOf(node);
  const calls = sides.flatMap((side) =>
    side.type === "CallExpression" && side.arguments.length > 1
      ? {
          name: tree.textOf(side.callee),
          rest: side.arguments
            .slice(1)
            .map((one) => tree.textOf(one))
            .join(),
        }
      : [],
  );
  const names = testedIn(tree);
  const [tested, own] = [true, false].map((is) => calls.find(({ name }) => names.includes(name) === is));
  const model = own && declarationOf(own.name, node, tree);
  if (sides.length !== 2 || !tested || !model || tested.rest !== own.rest) return undefined;
  if (names.some((name) => identifiersIn(model).has(name))) return undefined;
  return `So the property demands that ${code(tested.name)} agree with your own ${code(own.name)} in all that is compared there. This implementation obeys the law, and still differs from ${code(own.name)}. Unless ${code(own.name)} is wrong for this case, the comparison takes in things that this law is not about.`;
}

function tellClause(
  result: Noted,
  run: Case,
  problem: Problem,
): Pick<Lead, "text" | "lines" | "tells"> | undefined {
  const sentences: Sentence[] = [];
  let clause = result;
  for (;;) {
    const [part, condition] = settledBy(clause, run);
    if (!part || !/^(true|false)$/.test(part.value)) break;
    // Of a longer way, the start shows what the law demands.
    const opening = sentences.length === 0 && tellPart(clause, part, condition, run);
    if (opening) sentences.push(opening);
    clause = part;
  }
  if (clause.node.type === "BooleanLiteral") return undefined;
  const values = valuesIn(clause, run);
  const where = values.length > 0 ? `, where ${listed(values.map(({ text }) => text))}` : "";
  const line = lineOf(clause.node);
  sentences.push({ text: `On line ${line}, ${run.quote(clause)} is ${code(clause.value)}${where}.`, line });
  const cause = tellModel(clause, run, problem) ?? tellOwnModel(clause, run);
  return {
    text: `${sentences.map(({ text }) => text).join(" ")} ${cause ?? TOO_MUCH}`,
    tells: cause ? "cause" : "story",
    lines: [...sentences, ...values].map((one) => one.line),
  };
}

/** A function that the law hands to the implementation, and that runs the implementation itself. */
function tellSecondRun({ notes, tree }: Case): Pick<Lead, "text" | "lines"> | undefined {
  const tested = testedIn(tree);
  for (const [index, { node, value, within }] of notes.entries()) {
    const name = node.type === "CallExpression" ? tree.textOf(node.callee) : "";
    const callback = tested.includes(name) && within.find(({ from }) => from?.code.startsWith(`${name}(`));
    if (!callback) continue;
    const cause = notes
      .slice(index)
      .find((one) => one.within[0] === callback && one.node.type === "CallExpression");
    const own = cause?.node ?? node;
    const through = isIn(node, own) ? "" : `, through ${code(tree.textOf(own))}`;
    const given = callback.args.map((one) => code(one.value.text));
    return {
      text: `On line ${lineOf(own)}, the function that you hand to ${code(name)} runs ${code(name)} again${through}. Asked about ${listed(given)}, it answers with whatever that second run gives, here ${code(value)}. So the law depends on more than the one call that it is about. What is assumed must not be computed by the code under test: give the promised answer itself.`,
      lines: [lineOf(own)],
    };
  }
  return undefined;
}

/** A law whose name speaks of things that differ was given the same value twice. */
function tellTwins(args: Call["args"], { falseLaw = "" }: Problem): string {
  const [first, second, ...others] = args;
  const isTwice = first && first.value.text === second?.value.text && !first.value.text.includes("…");
  if (!isTwice || others.length > 0 || !/differ|distinct|unequal/i.test(falseLaw)) return "";
  return ` The property is called ${code(falseLaw)}, but ${code(first.name)} and ${code(second.name)} are the same here: no generator or premise keeps them apart.`;
}

export async function falseLawHint(subject: Subject, problem: Problem): Promise<Lead | undefined> {
  const { tree } = subject;
  const isFalse = problem.falseLaw !== undefined && problem.counterexample !== undefined;
  if (!tree || !(isFalse || SAYS_MORE.test(problem.text))) return undefined;
  const run = new Case(await brokenCase(subject, tree), tree);
  const result = run.notes.at(-1);
  if (result?.value !== "false" || !isReturned(result.node, tree)) return undefined;
  const second = tellSecondRun(run);
  if (second) return { ...second, basis: "trace", diagnosis: null, tells: "cause" };
  const told = tellClause(result, run, problem);
  if (!told) return undefined;
  const { text, lines, tells } = told;
  const inputs = result.within[0]?.args.map(({ name, value }) => code(`${name} = ${value.text}`)) ?? [];
  const opening = inputs.length > 0 ? `Take the case ${listed(inputs)}. ` : "";
  return {
    basis: "trace",
    text: opening + text + tellTwins(result.within.at(-1)?.args ?? [], problem),
    lines: [...new Set(lines)],
    diagnosis: null,
    tells,
  };
}
