// Guards that let an unusual number through: `NaN`, an infinity or a fraction.
import type { Node } from "@babel/types";
import { descendants } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { methodCall, type Say } from "../reading/code.ts";
import { endOf, outcomeOf } from "../reading/outcome.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

function* ofRangeGuard(test: Node, tree: Tree, say: Say): Iterable<Pitfall> {
  const bounded = descendants(test).flatMap((one) =>
    one.type === "BinaryExpression" && /^[<>]=?$/.test(one.operator) ? [one.left, one.right] : [],
  );
  const values = new Set(
    bounded
      .filter((one) => /^[a-z]/.test(tree.textOf(one)) && !/\.(length|size)$/.test(tree.textOf(one)))
      .map((one) => tree.textOf(one)),
  );
  if (values.size === 0) return;
  const refusing = (wrong: string): Pick<Pitfall, "node" | "meant"> => ({
    node: test,
    meant: rewrite(
      test,
      [tree.textOf(test), ...[...values].map((value) => `${wrong}(${value})`)].join(" || "),
    ),
  });
  const so = outcomeOf(test, false, tree);
  yield {
    ...refusing("Number.isNaN"),
    why: say`every comparison with \`NaN\` is false. ${test} is therefore false for \`NaN\`${so}.`,
  };
  // Tried alone first, so that `NaN` is not blamed where another guard refuses it.
  for (const infinity of ["Infinity", "-Infinity"])
    yield {
      ...refusing(`${infinity} === `),
      isRough: true,
      why: say`${test} sets no limit that \`${infinity}\` is beyond. It is false for that value${so}.`,
    };
  const isNegated = descendants(test).some((one) => /^!\(/.test(tree.textOf(one)));
  const isOneSided = [...values].some(
    (value) => bounded.filter((one) => tree.textOf(one) === value).length === 1,
  );
  yield {
    ...refusing("!Number.isFinite"),
    why: isNegated
      ? say`${test} can be false for a value that is not a finite number${so}.`
      : isOneSided
        ? say`${test} bounds the value on one side only. It is false for an infinity on the other side, and for \`NaN\`${so}.`
        : say`${test} only compares. It is false for \`NaN\`, and can be for a value that is no number at all${so}.`,
  };
  yield {
    ...refusing("!Number.isInteger"),
    why: say`${test} does not ask for a whole number, and a \`number\` need not be one. It is false for a fraction that is in range${so}.`,
  };
}

/** A test of what sort of number a value is, which overlooks one sort, such as `NaN` or a fraction. */
export const numberTestPitfalls: PitfallRule = function* (node, tree, say) {
  const [call, so] = [methodCall(node), (value: boolean): string => outcomeOf(node, value, tree)];
  const [given] = call && tree.textOf(call.object) === "Number" ? call.args : [];
  if (given && call?.name === "isNaN")
    yield {
      node,
      meant: rewrite(node, `!Number.isFinite(${tree.textOf(given)})`),
      why: say`${node} picks out only \`NaN\` itself. It is false for an infinity, and for a value that is no number at all${so(false)}.`,
    };
  if (given && call?.name === "isFinite")
    yield {
      node,
      meant: rewrite(node, `Number.isInteger(${tree.textOf(given)})`),
      why: say`${node} is true for a fraction as well as for a whole number${so(true)}.`,
    };
  if (node.type !== "BinaryExpression" || !/^[!=]==$/.test(node.operator)) return;
  const isEqual = node.operator === "===";
  for (const [side, other] of [
    [node.left, node.right],
    [node.right, node.left],
  ] as const) {
    const [text, value] = [tree.textOf(side), tree.textOf(other)];
    if (text.replace(/^Math\.(floor|ceil|round|trunc)/, "") === `(${value})`)
      yield {
        node,
        meant: rewrite(node, `${isEqual ? "" : "!"}Number.isInteger(${value})`),
        why: say`rounding leaves \`Infinity\` as it is, so ${node} takes it for a whole number. It is ${String(isEqual)} for \`Infinity\`${so(isEqual)}.`,
      };
  }
};

export const rangePitfalls: PitfallRule = (node, tree, say) =>
  node.type === "IfStatement" && endOf(node.consequent).type === "ThrowStatement"
    ? ofRangeGuard(node.test, tree, say)
    : [];
