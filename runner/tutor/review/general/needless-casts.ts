// Casts, `!` and `any` without which the answer and its checks still compile.
import type { Node } from "@babel/types";
import type { Judge, Suite } from "../../../judge/index.ts";
import { boundNames, isFunction, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { anysIn, castsIn, isCast } from "./escapes.ts";
import type { Finding } from "./finding.ts";

/** Only a value whose type says nothing, such as `any` or `[]`, satisfies this. A cast of one adds safety. */
const ODD = "{ noSuchMember: 1 }";
const UNTYPED = `${ODD} | readonly ${ODD}[] | ReadonlyMap<unknown, ${ODD}> | ReadonlySet<${ODD}> | Promise<${ODD}>`;

/** Many projects have the compiler doubt an array's element, and there `xs[0]!` is needed. */
function isElement(node: Node, tree: Tree): boolean {
  if (node.type === "MemberExpression") return node.computed;
  if (node.type !== "Identifier") return false;
  return tree.nodes.some(
    (other) =>
      boundNames(other).includes(node.name) &&
      (other.type === "ArrayPattern" ||
        (other.type === "VariableDeclarator" &&
          other.init?.type === "MemberExpression" &&
          other.init.computed)),
  );
}

/** Whether a change here could change a type that the checks see. */
function mayShow(node: Node, tree: Tree): boolean {
  return !tree
    .ancestorsOf(node)
    .some(
      (above) =>
        isFunction(above) &&
        spanOf(above.body).start <= spanOf(node).start &&
        (above.returnType || ("kind" in above && above.kind === "constructor")),
    );
}

/** An empty literal takes its type from the cast, so that is an annotation, if a roundabout one. */
function isAnnotation(value: Node): boolean {
  return /^(NullLiteral|ObjectExpression|ArrayExpression|NewExpression)$/.test(value.type);
}

function suspectsIn(tree: Tree): Node[] {
  const claims = [...castsIn(tree), ...tree.nodes.filter((node) => node.type === "TSNonNullExpression")];
  const declaredAny = anysIn(tree).flatMap((any) => {
    const [annotation, , above] = tree.ancestorsOf(any);
    return annotation?.type === "TSTypeAnnotation" && above?.type === "VariableDeclarator" && above.init
      ? annotation
      : [];
  });
  return [
    ...claims.filter(({ expression }) => !isElement(expression, tree) && !isAnnotation(expression)),
    ...declaredAny,
  ];
}

/** Tries at most `most`, each with the earlier needless ones gone, since one cast may stand in for another. */
export async function needlessCasts(tree: Tree, suite: Suite, judge: Judge, most: number): Promise<Finding> {
  const { id, hidden } = suite.exercise;
  const compiles = async (text: string): Promise<boolean> => {
    const checked = await judge.typeCheck(suite.sources, `${id}.ts`, text);
    return "value" in checked && checked.value.length === 0;
  };
  // A student has only some of the checks, and a hidden one may need the cast.
  const suspects = suspectsIn(tree).filter((node) => hidden !== undefined || !mayShow(node, tree));
  const lastFirst = suspects.slice(0, most).sort((a, b) => spanOf(b).start - spanOf(a).start);
  const at: Node[] = [];
  let [text, untouched] = [tree.text, tree.text.length];
  for (const node of lastFirst) {
    const { start, end } = spanOf(node);
    if (end > untouched) continue;
    const putting = (code: string): string => text.slice(0, start) + code + text.slice(end);
    let value = isCast(node) || node.type === "TSNonNullExpression" ? node.expression : undefined;
    while (isCast(value)) value = value.expression;
    const bare = value ? `(${tree.textOf(value)})` : "";
    if (!(await compiles(putting(bare)))) continue;
    if (isCast(node) && (await compiles(putting(`(${bare} satisfies ${UNTYPED})`)))) continue;
    [text, untouched] = [putting(bare), start];
    at.push(node);
  }
  const words = at.map((node) =>
    isCast(node) ? "cast" : node.type === "TSNonNullExpression" ? "`!`" : "`any`",
  );
  const what = [...new Set(words)].join(" and ");
  return {
    kind: "needless-cast",
    text: `The answer compiles without the ${what} here. A needless way round the compiler does nothing today, and hides the error on the day that the types change.`,
    at,
  };
}
