import type { Node } from "@babel/types";
import type { Spot } from "../../sandbox/protocol/recording.ts";
import type { Tree } from "../../syntax/tree.ts";
import { markCalls } from "./calls.ts";
import { markConditions } from "./conditions.ts";
import { Marks } from "./marks.ts";
import { markObjects } from "./objects.ts";
import { markWrites } from "./writes.ts";

/** What the compiler works out or erases, and what only takes some kinds of expression. */
const LEFT_ALONE = /^(TS(Enum|Interface|TypeAlias)Declaration|TSTypeAnnotation|TSDeclare\w+|Decorator)$/;

function isLeftAlone(node: Node): boolean {
  return LEFT_ALONE.test(node.type) || ("declare" in node && node.declare === true);
}

/** The same TypeScript on the same lines, with calls that tell the probe what it does. */
export function instrument(tree: Tree): { source: string; spots: readonly Spot[] } {
  const marks = new Marks(tree);
  const leftAlone = new Set<Node | undefined>();
  for (const node of tree.nodes) {
    if (leftAlone.has(tree.parentOf(node)) || isLeftAlone(node)) leftAlone.add(node);
    else for (const mark of [markConditions, markCalls, markWrites, markObjects]) mark(node, marks);
  }
  return { source: marks.apply(), spots: marks.spots };
}
