// A trial is a small change to an answer's declarations. If it makes a type check pass, its reason says what was wrong.
import type { Node } from "@babel/types";
import { contains, type Span, spanOf } from "../../syntax/nodes.ts";
import { typesIn } from "../../syntax/scopes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Symptom } from "./symptom.ts";

export interface Trial extends Span {
  readonly text: string;
  /** What is true of the answer as it stands, if the change mends it. It follows "On line N, ". */
  readonly reason: string;
  /** The type parameter whose inference the reason is about, or true for any. */
  readonly infers?: string | true | undefined;
  /** True when its reason is worth telling even if other checks then break. */
  readonly isDeciding?: boolean;
}

export type TrialMaker = (node: Node, tree: Tree, symptom: Symptom) => Iterable<Trial>;

export function trial(place: Node | Span, text: string, reason: string, infers?: string | true): Trial {
  return { ...spanOf(place), text, reason, infers };
}

export const at = (offset: number): Span => ({ start: offset, end: offset });

export function changed(text: string, change: Span & { readonly text: string }): string {
  return text.slice(0, change.start) + change.text + text.slice(change.end);
}

/** The type parameters in scope at `node`. */
export function parametersAt(node: Node, tree: Tree): string[] {
  return tree
    .ancestorsOf(node)
    .filter(({ type }) => !/^(Program|BlockStatement)$/.test(type))
    .flatMap(typesIn);
}

export function isParameter(node: Node, tree: Tree): boolean {
  const owner = tree.parentOf(node);
  if (!owner || owner.type === "TSTypeParameterDeclaration" || owner.type === "TSTypeParameterInstantiation")
    return false;
  const list: readonly Node[] =
    "params" in owner ? owner.params : "parameters" in owner ? owner.parameters : [];
  return list.includes(node);
}

export function isInParameter(node: Node, tree: Tree): boolean {
  return tree.ancestorsOf(node).some((one) => isParameter(one, tree));
}

/** The side of a conditional type's test in which `node` stands, if any. */
export function sideOfTest(node: Node, tree: Tree): "check" | "bound" | undefined {
  const tests = tree.ancestorsOf(node).filter((one) => one.type === "TSConditionalType");
  const holds = (side: Node): boolean => contains(spanOf(side), spanOf(node).start);
  if (tests.some(({ checkType }) => holds(checkType))) return "check";
  return tests.some(({ extendsType }) => holds(extendsType)) ? "bound" : undefined;
}
