import type { Tree } from "../../../syntax/tree.ts";
import { escapes } from "./escapes.ts";
import type { Finding } from "./finding.ts";
import { habits } from "./habits.ts";
import { leftovers } from "./leftovers.ts";
import { repetition } from "./repetition.ts";

/** All that the general rules can see without running or compiling anything. */
export function findingsInCode(tree: Tree, rightCasts: number): Finding[] {
  return [...habits(tree), ...escapes(tree, rightCasts), ...repetition(tree), ...leftovers(tree)].filter(
    ({ at }) => at.length > 0,
  );
}
