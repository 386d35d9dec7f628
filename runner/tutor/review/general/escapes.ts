// Ways round the compiler, where the exercise can be done without them.
import type { Node, TSAsExpression, TSTypeAssertion } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import type { Finding } from "./finding.ts";

export type Cast = TSAsExpression | TSTypeAssertion;

/** A good answer may have this many casts more than the author's. */
const SPARE_CASTS = 2;

/** `as const` asks for a narrower type, and claims nothing. */
export function isCast(node: Node | undefined): node is Cast {
  if (node?.type !== "TSAsExpression" && node?.type !== "TSTypeAssertion") return false;
  const to = node.typeAnnotation;
  return !(
    to.type === "TSTypeReference" &&
    to.typeName.type === "Identifier" &&
    to.typeName.name === "const"
  );
}

/** `x as unknown as T` counts once. */
export function castsIn(tree: Tree): Cast[] {
  return tree.nodes.filter(isCast).filter((cast) => !isCast(tree.parentOf(cast)));
}

/** In `T extends (...args: any[]) => any` and the like, `any` is a wildcard, and no value has that type. */
function isWildcard(any: Node, tree: Tree): boolean {
  return tree.ancestorsOf(any).some((above, depth, all) => {
    const below = all[depth - 1] ?? any;
    if (above.type === "TSConditionalType") return below === above.extendsType || below === above.checkType;
    if (above.type !== "TSFunctionType" && above.type !== "TSConstructorType")
      return above.type === "TSTypeParameter";
    const isCastTo = isCast(tree.parentOf(above));
    return !isCastTo && above.parameters.some(({ type }) => type === "RestElement");
  });
}

export function anysIn(tree: Tree): Node[] {
  return tree.nodes.filter((node) => node.type === "TSAnyKeyword" && !isWildcard(node, tree));
}

const CONTAINER = /^(Readonly)?(Array|Map|Set|Record)$/;

/** Whether this types a variable, parameter or field, or what one holds. A cast is trusted once, and that at every use. */
function isDeclared(any: Node, tree: Tree): boolean {
  const [holder, owner, above] = tree.ancestorsOf(any).filter((node) => {
    if (node.type === "TSTypeReference") return !CONTAINER.test(tree.textOf(node.typeName));
    return !/^TS(ArrayType|TupleType|TypeOperator|TypeParameterInstantiation)$/.test(node.type);
  });
  if (holder?.type === "NewExpression") return CONTAINER.test(tree.textOf(holder.callee));
  return (
    holder?.type === "TSTypeAnnotation" &&
    /^(Identifier|Class(Private)?Property)$/.test(owner?.type ?? "") &&
    !/^TS(FunctionType|ConstructorType)$/.test(above?.type ?? "")
  );
}

/** The library types an object's keys as mere strings, so good code casts them too. */
function isOfKeys({ expression }: Cast, tree: Tree): boolean {
  return (
    expression.type === "CallExpression" &&
    /^(Object\.(keys|entries)|Reflect\.ownKeys)$/.test(tree.textOf(expression.callee))
  );
}

/** `rightCasts` is how many casts the author needed. If any were, a single `any` or double cast may be let off. */
export function escapes(tree: Tree, rightCasts: number): Finding[] {
  const [casts, anys] = [castsIn(tree), anysIn(tree)];
  const doubles = casts.filter(
    ({ expression, typeAnnotation }) => isCast(expression) || typeAnnotation.type === "TSNeverKeyword",
  );
  const avoidable = casts.filter((cast) => !isOfKeys(cast, tree));
  const spared = Math.min(rightCasts, 1);
  const needed = rightCasts === 0 ? "none" : rightCasts;
  return [
    {
      kind: "any",
      text: "`any` turns the compiler off for this value and all that is taken from it, so a misspelt name or a wrong argument compiles, and fails at run time. This can be done without it.",
      at: anys.length > spared || anys.some((any) => isDeclared(any, tree)) ? anys : [],
    },
    {
      kind: "double-cast",
      text: "A cast through `unknown`, `any` or `never` forces one type onto an unrelated one. If the code and its type drift apart, nothing will say so. This can be done without it.",
      at: doubles.length > spared ? doubles : [],
    },
    {
      kind: "casts",
      text: `There are ${casts.length} casts here, and this can be done with ${needed}. Each is a claim that the compiler takes on trust, and goes on trusting after the code has changed.`,
      at: avoidable.length > rightCasts + SPARE_CASTS ? casts : [],
    },
  ];
}
