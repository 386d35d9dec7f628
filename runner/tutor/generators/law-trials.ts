// Small changes to what a learner's law demands. When one mends the failing check, its reason says why that failed.
import type { Node } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { type Trial, trial } from "../types/trial.ts";

/** What must be true of a case for the rest of a law to be looked at. */
function premiseOf(node: Node, tree: Tree): { test: Node; holds: boolean } | undefined {
  if (node.type === "IfStatement" && !node.alternate)
    return /^\{?\s*return( true)?;?\s*\}?$/.test(tree.textOf(node.consequent))
      ? { test: node.test, holds: false }
      : undefined;
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  const test = call?.type === "CallExpression" && tree.textOf(call.callee) === "fc.pre" && call.arguments[0];
  return test ? { test, holds: true } : undefined;
}

function caseOf(test: string, value: boolean): string {
  const [, negated] = /^!([\w.]+(\([^()]*\))?)$/.exec(test) ?? [];
  return `${code(negated ?? test)} is ${negated ? !value : value}`;
}

function oneWay(test: string, value: boolean, claim: string): string {
  return `the law makes no demand of a case in which ${caseOf(test, value)}: it passes whatever ${code(claim)} would give. Your generators do reach this fault, but it shows in just those cases. The law says "if", in one direction only.`;
}

function* ofTolerance(node: Node, tree: Tree): Iterable<Trial> {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
  const [name, [wanted]] = [node.callee.property, node.arguments];
  if (wanted && tree.textOf(name) === "toBeCloseTo")
    yield trial(
      node,
      `${tree.textOf(node.callee.object)}.toBe(${tree.textOf(wanted)})`,
      "`toBeCloseTo` lets values that are only close pass as equal. Your generators do reach this fault, but its error is small enough to hide in that tolerance.",
    );
}

function* ofSome(node: Node, tree: Tree): Iterable<Trial> {
  if (node.type !== "MemberExpression" || tree.textOf(node.property) !== "some") return;
  const reason = `\`some\` is content once one item of ${code(tree.textOf(node.object))} passes. Your generators do reach this fault, but it spoils only some of the items, and the law must hold of every one.`;
  yield trial(node.property, "every", reason);
}

function* ofSet(node: Node, tree: Tree): Iterable<Trial> {
  const items = node.type === "NewExpression" && tree.textOf(node.callee) === "Set" && node.arguments[0];
  if (!items || tree.parentOf(node)?.type === "MemberExpression") return;
  const reason =
    "the `Set` keeps only one of several equal items, so how often each occurs is lost from there on.";
  // As a set otherwise, so that the code which uses it does not catch the fault by throwing.
  const kept = `((all) => Object.assign(all, { size: all.length, has: (one) => all.includes(one) }))([...${tree.textOf(items)}])`;
  if (!/\.(add|delete)\(/.test(tree.text)) yield trial(node, kept, reason);
}

/** For a law that breaks on a case with `NaN` or an infinity in it. */
export function nonFiniteTrials(tree: Tree): Trial[] {
  return tree.nodes.flatMap((node) => {
    if (node.type !== "BinaryExpression" || !/^<=?$/.test(node.operator)) return [];
    const { left } = node;
    const gap =
      left.type === "CallExpression" && tree.textOf(left.callee) === "Math.abs"
        ? left.arguments[0]
        : undefined;
    if (gap?.type !== "BinaryExpression" || gap.operator !== "-") return [];
    const same = `Object.is(${tree.textOf(gap.left)}, ${tree.textOf(gap.right)})`;
    const reason = `${code(tree.textOf(gap))} is \`NaN\` when both are \`NaN\` or the same infinity, and every comparison with \`NaN\` is false. So such a value is not even close to itself, and a right implementation fails.`;
    return trial(node, `(${same} || ${tree.textOf(node)})`, reason);
  });
}

export function* lawTrials(node: Node, tree: Tree): Iterable<Trial> {
  yield* [...ofTolerance(node, tree), ...ofSome(node, tree), ...ofSet(node, tree)];
  if (node.type === "LogicalExpression" && node.operator === "||" && node.left.type === "UnaryExpression") {
    const [test, claim] = [tree.textOf(node.left), tree.textOf(node.right)];
    yield trial(node, `(${test}) !== (${claim})`, oneWay(test, true, claim));
  }
  const premise = premiseOf(node, tree);
  const block = tree.parentOf(node);
  if (!premise || block?.type !== "BlockStatement") return;
  const [test, next] = [
    tree.textOf(premise.test),
    block.body.find((one) => spanOf(one).start >= spanOf(node).end),
  ];
  const reason = `every case in which ${caseOf(test, !premise.holds)} is passed over. Your generators do reach this fault, but it shows in just those cases, so the law never looks at it.`;
  yield trial(node, "", reason);
  if (next?.type !== "ReturnStatement" || !next.argument) return;
  const claim = tree.textOf(next.argument);
  yield trial(
    { start: spanOf(node).start, end: spanOf(next).end },
    `return (${test}) ${premise.holds ? "===" : "!=="} (${claim});`,
    oneWay(test, !premise.holds, claim),
  );
}
