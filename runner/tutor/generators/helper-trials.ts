// Slips in the helpers that build a case from generated values. Widening a generator may hide one by accident.
import type { Node } from "@babel/types";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { pitfallsIn } from "../repair/pitfalls/find.ts";
import { type Trial, trial } from "../types/trial.ts";

const MOST_TRIALS = 4;

function isInLaw(node: Node, tree: Tree): boolean {
  const path = [node, ...tree.ancestorsOf(node)];
  return path.some(
    (one) =>
      one.type === "CallExpression" &&
      tree.textOf(one.callee) === "fc.property" &&
      path.some((inner) => inner === one.arguments.at(-1)),
  );
}

/** What `use` does with a 2, if that is to cut or to shift by so much. */
function effectOf(use: Node, tree: Tree): string | undefined {
  const text = tree.textOf(use);
  if (use.type === "BinaryExpression") return / [-+] 2$/.test(text) ? "makes a difference of two" : undefined;
  if (use.type !== "CallExpression") return undefined;
  if (/\.slice\(0, -2\)$/.test(text))
    return "stops before its end position, so it drops the last two, and not one";
  return /\.(slice|substring)\(2\)$/.test(text)
    ? "counts from 0, so it drops the first two, and not one"
    : undefined;
}

/** Mends sure pitfalls, then turns each `2` into `1`, since the case that shows a fault is often only one away. */
export function helperTrials(tree: Tree): Trial[] {
  const trials = tree.nodes.flatMap((node) => {
    if (node.type !== "NumericLiteral" || node.value !== 2 || isInLaw(node, tree)) return [];
    const use = tree.ancestorsOf(node).find(({ type }) => type !== "UnaryExpression");
    const effect = use && effectOf(use, tree);
    if (!use || !effect) return [];
    return trial(
      node,
      "1",
      `${code(tree.textOf(use))} ${effect}. The cases that are built with it miss this fault by one.`,
    );
  });
  const sure = pitfallsIn(tree).flatMap(({ node, isSure, meant, why }) =>
    isSure && meant && !isInLaw(node, tree) ? trial(meant, meant.text, why) : [],
  );
  return [...sure, ...trials].slice(0, MOST_TRIALS);
}
