// Values that are worked out sooner or later than their author thinks.
import type { Node } from "@babel/types";
import { descendants, isFunction, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { applyEdit, type Edit } from "../edit.ts";
import { isVariable } from "../name-edits.ts";
import { declarationOf, lineOf, type Say } from "../reading/code.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

/** Several edits as one, or nothing if one lies within another. */
function together(edits: readonly Edit[], { text }: Tree): Edit | undefined {
  const sorted = edits.toSorted((a, b) => b.start - a.start);
  if (sorted.some(({ end }, index) => end > (sorted[index - 1]?.start ?? end))) return undefined;
  return { start: 0, end: text.length, text: sorted.reduce(applyEdit, text), cost: 0 };
}

/** One of the answer's functions needs a parameter only sometimes, and is given the result of a call for it. */
function* ofEagerArguments(node: Node, tree: Tree, say: Say): Iterable<Pitfall> {
  if (!isFunction(node)) return;
  const declared = node.type === "FunctionDeclaration" ? node : tree.parentOf(node);
  const inner = descendants(node.body);
  if (!inner.some(({ type }) => /^(If|Conditional|Logical)/.test(type))) return;
  const calls = tree.nodes
    .filter((one) => one.type === "CallExpression")
    .filter(
      ({ callee }) => callee.type === "Identifier" && declarationOf(callee.name, callee, tree) === declared,
    );
  for (const [index, parameter] of node.params.entries()) {
    if (parameter.type !== "Identifier") continue;
    const [use, again] = inner.filter((one) => isVariable(one, tree) && one.name === parameter.name);
    const given = calls.flatMap((call) => call.arguments[index] ?? []);
    const [first] = given
      .filter((one) => one.type === "CallExpression")
      .sort((a, b) => spanOf(a).start - spanOf(b).start);
    if (!use || again || !first) continue;
    const delayed = given.map((one) => rewrite(one, `() => (${tree.textOf(one)})`));
    const meant = together([rewrite(use, `${parameter.name}()`), ...delayed], tree);
    if (meant)
      yield {
        node: first,
        meant,
        isRough: true,
        why: say`${first} is an argument, and arguments are worked out before the call is made. So it runs every time, even when the function on line ${lineOf(node)} has no use for its ${use}.`,
      };
  }
}

export const timingPitfalls: PitfallRule = function* (node, tree, say) {
  yield* ofEagerArguments(node, tree, say);
  if (node.type !== "ObjectExpression") return;
  for (const getter of node.properties) {
    if (getter.type !== "ObjectMethod" || getter.kind !== "get") continue;
    const key = JSON.stringify(tree.textOf(getter.key));
    const settle = `(o) => Object.defineProperty(o, ${key}, { value: o[${key}], writable: true })`;
    yield {
      node: getter,
      isRough: true,
      meant: rewrite(node, `(${settle})(${tree.textOf(node)})`),
      why: say`${getter.key} is a getter, so its body does not run when the object is built. It runs only when the property is read, each time, with things as they are by then.`,
    };
  }
};
