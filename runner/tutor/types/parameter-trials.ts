// Changes to what a type parameter may become, worded by what it did become in the failing call.
import type { Node, TSTypeParameter } from "@babel/types";
import { contains, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { hasGained, type Symptom } from "./symptom.ts";
import { at, isParameter, type Trial, type TrialMaker, trial } from "./trial.ts";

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

export const constraintTrials: TrialMaker = function* (node, tree, symptom) {
  const isDeclared =
    node.type === "TSTypeParameter" && tree.parentOf(node)?.type === "TSTypeParameterDeclaration";
  if (isDeclared && symptom.complaint !== "allowed") yield* ofDeclared(node, tree, symptom);
};

export const demandTrials: TrialMaker = function* (node, tree, symptom) {
  const isTaken = isParameter(node, tree) || tree.parentOf(node)?.type === "TSParameterProperty";
  if (isTaken && symptom.complaint === "allowed") yield* ofMissingDemand(node, tree, symptom);
};
