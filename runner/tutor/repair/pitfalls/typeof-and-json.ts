// Comparing two values by `typeof`, which ignores their class, or by their JSON, in which order counts.
import type { Node } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { valuesOf } from "../reading/code.ts";
import { type PitfallRule, rewrite } from "./pitfall.ts";

const UNORDERED =
  '(function text(v) { return v instanceof Object ? (Array.isArray(v) ? "[" + v.map(text).sort() : "{" + Object.entries(v).map(([k, x]) => k + ":" + text(x)).sort()) + ";" : JSON.stringify(v); })';

function isJson(side: Node, tree: Tree): boolean {
  return [side, ...valuesOf(side, tree)].some(
    (one) => one.type === "CallExpression" && tree.textOf(one.callee) === "JSON.stringify",
  );
}

export const typeofAndJsonPitfalls: PitfallRule = function* (node, tree, say) {
  if (node.type !== "BinaryExpression" || !/^[!=]==?$/.test(node.operator)) return;
  const [sides, operator] = [[node.left, node.right], ` ${node.operator} `];
  const typed = sides.flatMap((side) =>
    side.type === "UnaryExpression" && side.operator === "typeof" ? side.argument : [],
  );
  if (typed.length === 2)
    yield {
      node,
      meant: rewrite(node, typed.map((one) => `${operand(one, tree)}?.constructor`).join(operator)),
      why: say`\`typeof\` does not give a value's class. It is \`"object"\` for arrays, plain objects and instances alike, so ${node} cannot tell one class from another.`,
    };
  if (sides.every((side) => isJson(side, tree)))
    yield {
      node,
      isRough: true,
      meant: rewrite(
        node,
        sides.map((side) => `${UNORDERED}(JSON.parse(${tree.textOf(side)}))`).join(operator),
      ),
      why: say`${node} compares two JSON texts, in which the order of items and keys counts. So it tells apart values that hold the same things in another order, and here those must count as equal.`,
    };
};
