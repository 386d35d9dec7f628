// Values that are worked out sooner or later than their author thinks.
import type { Node, Program } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { boundNames, descendants, isFunction, lineOf, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { insert, replace, together } from "../edit.ts";
import { isVariable } from "../name-edits.ts";
import { declarationOf, type Say } from "../reading/code.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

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

const EMPTY_STORE = /^(new (Weak)?(Map|Set)(<.*>)?\(\)|\[\]|\{\})$/s;

/** Collections at the top level, each alone and then all together, tried as if every call began with them empty. */
function* ofStores({ body }: Program, tree: Tree, say: Say): Iterable<Pitfall> {
  const stores = body.flatMap((statement) => {
    const [only, more] = statement.type === "VariableDeclaration" ? statement.declarations : [];
    return only?.init && !more && EMPTY_STORE.test(tree.textOf(only.init))
      ? { only, statement, emptied: `${boundNames(only)[0]} = ${tree.textOf(only.init)};` }
      : [];
  });
  const entries = body.flatMap((one) =>
    one.type === "ExportNamedDeclaration" && one.declaration?.type === "FunctionDeclaration"
      ? spanOf(one.declaration.body).start + 1
      : [],
  );
  for (const group of [...stores.map((one) => [one]), ...(stores.length > 1 ? [stores] : [])]) {
    const edits = [
      ...group.map(({ statement, only }) =>
        replace({ start: spanOf(statement).start, end: spanOf(only).start }, "let ", 0),
      ),
      ...entries.map((at) => insert(at, group.map(({ emptied }) => emptied).join(" "), 0)),
    ];
    const names = group.map(({ only }) => code(boundNames(only).join())).join(" and ");
    if (group[0] && entries.length > 0)
      yield {
        node: group[0].only,
        uses: tree.nodes.filter(
          (one) =>
            isVariable(one, tree) && group.some(({ only }) => only === declarationOf(one.name, one, tree)),
        ),
        meant: together(edits, tree),
        isRough: true,
        why: say`${names} ${group.length > 1 ? "are" : "is"} made once, when the file loads, and not for each call. What one call stores there is still there for the next, which goes by it where it should start afresh.`,
      };
  }
}

export const timingPitfalls: PitfallRule = function* (node, tree, say) {
  yield* ofEagerArguments(node, tree, say);
  if (node.type === "Program") yield* ofStores(node, tree, say);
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
