// Work that no check ever gets to.
import type { Node } from "@babel/types";
import type { Judge, Suite } from "../../../judge/index.ts";
import { contains, descendants, isFunction, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { Finding } from "./finding.ts";

/** In nodes. Anything smaller is a guard, and no burden. */
const SMALLEST = 16;

/** Code for what should never happen is meant not to run. */
function isDefensive(statement: Node, tree: Tree): boolean {
  const block = tree.parentOf(statement);
  const fellows =
    block?.type === "BlockStatement" ? block.body : block?.type === "SwitchCase" ? block.consequent : [];
  const isFallback = (node: Node): boolean =>
    node.type === "CatchClause" || (node.type === "SwitchCase" && !node.test);
  return (
    tree.ancestorsOf(statement).some(isFallback) ||
    [statement, ...fellows].some(({ type }) => type === "ThrowStatement")
  );
}

/** Only in functions that did run: one that is never called may be there for its type, or for other callers. */
export async function unreached(tree: Tree, suite: Suite, judge: Judge): Promise<Finding[]> {
  // A student has only some of the checks, and a hidden one may reach the rest.
  if (suite.exercise.hidden === undefined) return [];
  const names = suite.files.flatMap(({ checks }) => checks.map(({ name }) => name));
  const probe = await judge.probe(suite, tree.text, names);
  const records = probe ? [probe.topLevel, ...probe.checks] : [];
  const isWhole = probe?.checks.length === suite.checks.length && records.every(({ failure }) => !failure);
  if (!isWhole) return [];
  const reached = new Set(records.flatMap((record) => record.reached));
  const missed = probe.spots.filter(
    ({ id, kind }) => !reached.has(id) && (kind === "statement" || kind === "function"),
  );
  const outermost = missed.filter(
    (spot) =>
      spot.kind === "statement" && !missed.some((other) => other !== spot && contains(other, spot.start)),
  );
  const at = tree.nodes.filter(
    (node) =>
      outermost.some(({ start, end }) => start === spanOf(node).start && end === spanOf(node).end) &&
      /Statement$|Declaration$/.test(node.type) &&
      tree.ancestorsOf(node).some(isFunction) &&
      !isDefensive(node, tree),
  );
  const text =
    "No check ever runs this code. If nothing can reach it, it only misleads a reader; if something can, it is untested. See whether the task needs it.";
  return at.flatMap(descendants).length >= SMALLEST ? [{ kind: "unreached", text, at }] : [];
}
