// Changes to what a learner's cases always have in common: a fixed value, one value used twice, or a default.
import type { CallExpression, NewExpression, Node } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { unbroken } from "../repair/reading/code.ts";
import { at, type Trial, trial } from "../types/trial.ts";

export const UNREACHED = "So the inputs that show this fault never come up.";

/** The list in `given.ts` that holds all of these values, as they are written. */
function choicesWith(values: readonly string[], given: Tree | undefined): string[] {
  const lists = given?.nodes.flatMap((node) =>
    node.type === "ArrayExpression" ? [node.elements.map((one) => (one ? given.textOf(one) : ""))] : [],
  );
  return lists?.find((list) => values.every((value) => list.includes(value))) ?? [];
}

/** Generators of what these values leave out, each with its name. */
function beyond(values: readonly string[], given: Tree | undefined): [generator: string, what: string][] {
  const choices = choicesWith(values, given);
  const others = choices.filter((one) => !values.includes(one));
  if (choices.length > 0)
    return others.length > 0 ? [[`fc.constantFrom(${others})`, others.map(code).join(" or ")]] : [];
  if (values.every((value) => /^"."$/.test(value)))
    return [["fc.string({ minLength: 1, maxLength: 1 })", "any other character"]];
  if (values.every((value) => /^"[^"]*"$/.test(value))) return [["fc.string()", "any other string"]];
  if (!values.every((value) => /^-?[\d.]+$/.test(value))) return [];
  return [["fc.nat(20)", "any other number"]];
}

function* ofConstants(call: CallExpression, tree: Tree, given: Tree | undefined): Iterable<Trial> {
  if (!/^fc\.constant(From)?$/.test(unbroken(tree.textOf(call.callee))) || call.arguments.length === 0)
    return;
  const values = call.arguments.flatMap((one) => {
    const letters =
      one.type === "SpreadElement" && one.argument.type === "StringLiteral" && one.argument.value;
    return letters ? [...letters].map((letter) => JSON.stringify(letter)) : tree.textOf(one);
  });
  const own = unbroken(tree.textOf(call));
  for (const [generator, what] of beyond(values, given))
    yield trial(call, `fc.oneof(${own}, ${generator})`, `${code(own)} never draws ${what}. ${UNREACHED}`);
}

/** The parameters of a class or a function in `given.ts`. */
function parametersOf(name: string, given: Tree): Node[] {
  const declared = given.nodes.find(
    (node) =>
      (node.type === "ClassDeclaration" || node.type === "FunctionDeclaration") && node.id?.name === name,
  );
  const owner =
    declared?.type === "ClassDeclaration"
      ? declared.body.body.find((member) => member.type === "ClassMethod" && member.kind === "constructor")
      : declared;
  const parameters: readonly Node[] = owner && "params" in owner ? owner.params : [];
  return parameters.map((one) => (one.type === "TSParameterProperty" ? one.parameter : one));
}

function otherThan(value: string, given: Tree): string | undefined {
  if (/^(true|false)$/.test(value)) return `!${value}`;
  return /^\d+$/.test(value) ? `${value} + 1` : choicesWith([value], given).find((one) => one !== value);
}

function* ofDefaults(call: CallExpression | NewExpression, tree: Tree, given: Tree): Iterable<Trial> {
  const last = call.arguments.at(-1);
  const omitted = parametersOf(tree.textOf(call.callee), given).slice(call.arguments.length);
  for (const [skipped, parameter] of omitted.entries()) {
    const name = /^\w+/.exec(given.textOf(parameter))?.[0] ?? "";
    // A subclass may leave the default to its base.
    const declared = [parameter, ...given.nodes].find(
      (one) => one.type === "AssignmentPattern" && one.left.type === "Identifier" && one.left.name === name,
    );
    const usual = declared?.type === "AssignmentPattern" ? given.textOf(declared.right) : "";
    const other = otherThan(usual, given);
    const reason = `${code(tree.textOf(call))} leaves ${code(name)} out, so it is always the default, ${code(usual)}. ${UNREACHED}`;
    if (last && other)
      yield trial(at(spanOf(last).end), `${", undefined".repeat(skipped)}, ${other}`, reason);
  }
}

function* ofTwins(node: Node, [first, second]: readonly (Node | null)[], tree: Tree): Iterable<Trial> {
  if (first?.type !== "Identifier" || second?.type !== "Identifier" || first.name !== second.name) return;
  const reason = `${code(tree.textOf(node))} uses one string twice, so the two never differ in what they hold. ${UNREACHED}`;
  yield trial(second, `${second.name}.replace(/./g, "a")`, reason);
}

function* ofRepeats(call: CallExpression, tree: Tree): Iterable<Trial> {
  const { callee } = call;
  if (callee.type !== "MemberExpression" || tree.textOf(callee.property) !== "repeat") return;
  const [own, unit] = [code(tree.textOf(call)), tree.textOf(callee.object)];
  const twin = tree.nodes.find(
    (one) => one !== call && one.type === "CallExpression" && tree.textOf(one.callee) === tree.textOf(callee),
  );
  const alike = /^["'].["']$/.test(unit)
    ? `${own} builds every string from the same character`
    : twin && `${own} and ${code(tree.textOf(twin))} both repeat the same ${code(unit)}`;
  if (!alike) return;
  const reason = `${alike}, so two strings of one length never differ in what they hold. ${UNREACHED}`;
  // Among so many characters, two that are drawn differ each time that a case is tried again.
  yield trial(callee.object, "String.fromCharCode(256 + Math.random() * 9999)", reason);
}

export function* valueTrials(node: Node, tree: Tree, given: Tree | undefined): Iterable<Trial> {
  if (node.type === "ArrayExpression") yield* ofTwins(node, node.elements, tree);
  if (node.type === "CallExpression") yield* [...ofRepeats(node, tree), ...ofConstants(node, tree, given)];
  if (given && (node.type === "CallExpression" || node.type === "NewExpression"))
    yield* ofDefaults(node, tree, given);
}
