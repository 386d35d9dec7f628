// Code that notices bad input, or could, and lets it through all the same.
import type { Node } from "@babel/types";
import { descendants, isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { functionAround, isComparison, type MethodCall, methodCall, type Say } from "../reading/code.ts";
import { endOf } from "../reading/outcome.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

function* ofConsole(node: Node, { name, args }: MethodCall, tree: Tree, say: Say): Iterable<Pitfall> {
  const statement = tree.parentOf(node);
  if (statement?.type !== "ExpressionStatement") return;
  const [test, message] = name === "assert" ? args : [undefined, ...args];
  const text = message ? tree.textOf(message) : "";
  const errors = /^new \w*Error\b/.test(text)
    ? [text]
    : [`new RangeError(${text})`, `new TypeError(${text})`];
  for (const error of errors) {
    if (test)
      yield {
        node,
        meant: rewrite(statement, `if (!${operand(test, tree)}) throw ${error};`),
        isSure: true,
        why: say`\`console.assert\` never throws. When ${test} is false it only prints a message, and the code carries on as if all were well.`,
      };
    else if (/^(error|warn)$/.test(name))
      yield {
        node,
        meant: rewrite(statement, `throw ${error};`),
        isRough: true,
        why: say`${node} only prints. Nothing is thrown, so the caller is never told that something is wrong.`,
      };
  }
}

function comparesLengths(nodes: readonly Node[], tree: Tree): boolean {
  return nodes.some((node) => isComparison(node) && /\.length\b.*\.length$/s.test(tree.textOf(node)));
}

/** `value`, for two lists of one length only. */
function refusingUnequal(
  value: Node,
  [a, b]: readonly string[],
  tree: Tree,
): Pick<Pitfall, "meant" | "isRough"> {
  const refusal = `(() => { throw new RangeError(${a} + " and " + ${b}); })()`;
  return { meant: rewrite(value, `(${a} === ${b} ? ${tree.textOf(value)} : ${refusal})`), isRough: true };
}

/** One list's index is used on another, as a `zip` would. */
function* ofPairing(node: Node, { object, name, args }: MethodCall, tree: Tree, say: Say): Iterable<Pitfall> {
  const [callback] = args;
  if (!callback || !isFunction(callback)) return;
  const [, index] = callback.params;
  if (index?.type !== "Identifier") return;
  const other = descendants(callback)
    .filter((one) => one.type === "MemberExpression")
    .find(
      (one) =>
        one.computed &&
        tree.textOf(one.property) === index.name &&
        tree.textOf(one.object) !== tree.textOf(object),
    )?.object;
  if (!other) return;
  const lengths = [object, other].map((list) => `${operand(list, tree)}.length`);
  const isAlone = !comparesLengths(descendants(functionAround(node, tree) ?? node), tree);
  if (name === "every" && isAlone)
    yield {
      node,
      meant: rewrite(node, `(${lengths.join(" === ")} && ${tree.textOf(node)})`),
      why: say`\`every\` goes only through the items of ${object}, so it is true also when ${other} merely starts the same way and has more items, and always when ${object} is empty.`,
    };
  if (name !== "map" || comparesLengths(tree.nodes, tree)) return;
  const guard = descendants(callback)
    .filter((one) => one.type === "IfStatement")
    .find(
      (one) =>
        endOf(one.consequent).type === "ThrowStatement" && tree.textOf(one.test).includes(tree.textOf(other)),
    );
  yield {
    node: guard?.test ?? node,
    ...refusingUnequal(node, lengths, tree),
    why: guard
      ? say`${guard.test} is tested only for the positions of ${object}. When ${other} is the longer one, its extra items are never looked at, and nothing is thrown.`
      : say`${object} is paired with ${other} by position, even when their lengths differ. An index past the end does not throw: it reads as \`undefined\`, and items left over are dropped.`,
  };
}

export const refusalPitfalls: PitfallRule = function* (node, tree, say) {
  const call = methodCall(node);
  if (!call) return;
  const [owner, args] = [tree.textOf(call.object), call.args.map((one) => tree.textOf(one))];
  if (owner === "console") yield* ofConsole(node, call, tree, say);
  yield* ofPairing(node, call, tree, say);
  const isShorter = call.name === "min" && args.length === 2 && args.every((one) => one.endsWith(".length"));
  if (isShorter && !comparesLengths(tree.nodes, tree))
    yield {
      node,
      ...refusingUnequal(node, args, tree),
      why: say`${node} settles for the shorter list, so the longer one's extra items are dropped without complaint, where the call should be refused.`,
    };
};
