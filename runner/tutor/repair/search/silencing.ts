// When a value does not fit its written type, to take that type away or widen it only silences the compiler.
import type { Node } from "@babel/types";
import { isFunction, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { type Difference, differencesBetween } from "../reasons/difference.ts";

const MISFIT = /not assignable|is missing|must return|lacks ending return/;
const LOOSE = /\b(any|unknown|Partial)\b|\||\?|\[\]/g;

function isAnnotation({ type }: Node): boolean {
  return type === "TSTypeAnnotation";
}

/** The code whose value has to fit: a function for its result, and otherwise the declaration. */
function isDisputed(
  annotation: Node,
  tree: Tree,
  problems: readonly Pick<Problem, "text" | "line">[],
): boolean {
  const [owner, outer] = tree.ancestorsOf(annotation);
  const holder = outer?.type === "VariableDeclarator" && owner && !isFunction(owner) ? outer : owner;
  if (!holder) return false;
  const [first, last] = [lineOf(holder), holder.loc?.end.line ?? 0];
  return problems.some(({ text, line }) => MISFIT.test(text) && !!line && first <= line && line <= last);
}

/** The written type of a variable or a result that the edit widens. */
function widenedBy({ tree, old, after, now }: Difference): Node | undefined {
  const looseness = (text: string): number => text.match(LOOSE)?.length ?? 0;
  if (looseness(after.textOf(now)) <= looseness(tree.textOf(old))) return undefined;
  const annotation = tree.ancestorsOf(old).findLast(isAnnotation);
  const [owner, outer] = annotation ? tree.ancestorsOf(annotation) : [];
  const isOfValue = owner && (isFunction(owner) || outer?.type === "VariableDeclarator");
  return isOfValue ? annotation : undefined;
}

/** Whether an edit only loosens a written type. A wider type is accepted if a right answer has it too. */
export function onlySilences(
  tree: Tree,
  after: Tree,
  problems: readonly Pick<Problem, "text" | "line">[],
  isBorrowed: boolean,
): boolean {
  return differencesBetween(tree, after).some((difference) => {
    const annotation = difference.removed.find(isAnnotation) ?? (!isBorrowed && widenedBy(difference));
    return annotation && isDisputed(annotation, tree, problems);
  });
}
