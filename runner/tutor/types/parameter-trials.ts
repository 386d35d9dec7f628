// Changes to what a type parameter may become, worded by what it did become in the failing call.
import type { Node, TSTypeParameter } from "@babel/types";
import { contains, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { hasGained, type Symptom } from "./symptom.ts";
import { at, isParameter, parametersAt, type Trial, type TrialMaker, trial } from "./trial.ts";

const LITERAL = /"[^"]*"|\b(\d+n?|true|false)\b/g;
const WANTS_LITERAL = /assignable to (parameter of )?type '(-?[\d.]+n?|"[^"]*"|true|false)'/;

/** A constraint does more than refuse, so that it is at fault does not show that the argument falls outside it. */
function effectOf({ name }: TSTypeParameter, bound: string, symptom: Symptom): string {
  const { details, inferences } = symptom;
  const became = inferences.find((one) => one.name === name);
  if (/^(\{\s*\}|NonNullable<unknown>)$/.test(bound) && /'(null|undefined)'/.test(details))
    return "shuts out `null` and `undefined`, which are values like any other here";
  if (
    details.includes("does not satisfy the constraint") ||
    (became?.isConstraint && details.includes("assignable"))
  )
    return `limits what ${code(name)} can stand for, and the type given here falls outside it`;
  if (became ? became.isLiteral : hasGained(LITERAL, symptom) || WANTS_LITERAL.test(details))
    return `includes primitive types, and that makes the compiler keep the argument's literal type for ${code(name)}, where it would otherwise widen it`;
  return `bears on what ${code(name)} becomes, and without it this code is typed as it should be`;
}

function* ofDeclared(node: TSTypeParameter, tree: Tree, symptom: Symptom): Iterable<Trial> {
  const [name, { start }] = [code(node.name), spanOf(node)];
  if (node.constraint) {
    const bound = tree.textOf(node.constraint);
    const reason = `the constraint in ${code(`${node.name} extends ${bound}`)} ${effectOf(node, bound, symptom)}.`;
    yield trial(node.constraint, "unknown", reason, node.name);
  }
  yield node.const
    ? trial(
        { start, end: start + "const".length },
        "",
        `\`const\` makes ${name} the narrowest type of the argument, with its literals and read-only, where a wider one is needed.`,
        node.name,
      )
    : trial(
        at(start),
        "const ",
        `${name} is inferred in the ordinary way, which widens what is written in the call: a literal becomes its general type, and a list an array of unknown length.`,
        node.name,
      );
}

/** A type that refuses what `name` became, and that thing in words. */
function demandOn(name: string, became: string): [guard: string, lack: string] | undefined {
  const unless = (test: string): string => `${test} ? never : unknown`;
  if (became.endsWith("[]"))
    return [unless(`number extends ${name}["length"]`), "an array whose length the compiler does not know"];
  if (/^(string|number)$/.test(became))
    return [unless(`${became} extends ${name}`), `the whole of ${code(became)}, in place of one known value`];
  if (/(^|\| )undefined$/.test(became))
    return [unless(`undefined extends ${name}`), "a type that includes `undefined`"];
  if (!became.includes(" | ")) return undefined;
  const isSingle = `[${name}] extends [infer Whole] ? (${name} extends unknown ? ([Whole] extends [${name}] ? unknown : never) : never) : never`;
  return [isSingle, "a union of several types"];
}

function* ofMissingDemand(node: Node, tree: Tree, { inferences }: Symptom): Iterable<Trial> {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  if (annotation?.type !== "TSTypeAnnotation") return;
  const written = tree.textOf(annotation.typeAnnotation);
  for (const { name, type, signature } of inferences) {
    const demand = demandOn(name, type);
    if (!demand || !contains(signature, spanOf(node).start) || !written.split(/[^\w$]/).includes(name))
      continue;
    const reason = `nothing in ${code(tree.textOf(node))} keeps ${code(name)} from being ${demand[1]}, and that is what gets in here.`;
    yield trial(annotation.typeAnnotation, `(${written}) & (${demand[0]})`, reason, name);
  }
}

/** A callback that takes and gives one type parameter gets a second for its result, and so does the function around it. */
export const conversionTrials: TrialMaker = function* (node, tree) {
  if (node.type !== "TSFunctionType") return;
  const name = node.typeAnnotation ? tree.textOf(node.typeAnnotation.typeAnnotation) : "";
  const [taken] = node.parameters;
  const parameter = tree.ancestorsOf(node).find((one) => isParameter(one, tree));
  const owner = parameter && tree.parentOf(parameter);
  if (!owner || !taken || !tree.textOf(taken).endsWith(`: ${name}`)) return;
  const result = "returnType" in owner ? owner.returnType : "typeAnnotation" in owner && owner.typeAnnotation;
  const declared = "typeParameters" in owner ? owner.typeParameters : undefined;
  if (!result || !declared || !parametersAt(node, tree).includes(name)) return;
  const [start, middle, after] = [spanOf(declared).end - 1, spanOf(node).end, spanOf(result)];
  const text = [
    `, ${name}Out`,
    tree.text.slice(start, middle),
    "Out",
    tree.text.slice(middle, after.start),
    tree.textOf(result).replace(/[\w$]+/g, (word) => (word === name ? `${name}Out` : word)),
  ].join("");
  const reason = `this signature has ${code(tree.textOf(node))}, with one ${code(name)} for what goes in and what comes out. So that function cannot change the type, and the compiler cannot tell a value that has been through it from one that has not.`;
  yield trial({ start, end: after.end }, text, reason);
};

export const constraintTrials: TrialMaker = function* (node, tree, symptom) {
  const isDeclared =
    node.type === "TSTypeParameter" && tree.parentOf(node)?.type === "TSTypeParameterDeclaration";
  if (isDeclared && symptom.complaint !== "allowed") yield* ofDeclared(node, tree, symptom);
};

export const demandTrials: TrialMaker = function* (node, tree, symptom) {
  const isTaken = isParameter(node, tree) || tree.parentOf(node)?.type === "TSParameterProperty";
  if (isTaken && symptom.complaint === "allowed") yield* ofMissingDemand(node, tree, symptom);
};
