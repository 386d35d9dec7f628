import type { Tree } from "../../../syntax/tree.ts";
import { sayFor } from "../reading/code.ts";
import { collectionPitfalls } from "./collections.ts";
import { comparisonPitfalls } from "./comparisons.ts";
import { edgePitfalls } from "./edges.ts";
import { functionPitfalls } from "./functions.ts";
import { objectPitfalls } from "./objects.ts";
import type { Pitfall } from "./pitfall.ts";

const RULES = [collectionPitfalls, functionPitfalls, comparisonPitfalls, edgePitfalls, objectPitfalls];
/** Some rules look through the whole answer for each node. */
const MOST_NODES = 2500;

/** Every suspect in an answer, the sure ones first. */
export function pitfallsIn(tree: Tree): Pitfall[] {
  if (tree.nodes.length > MOST_NODES) return [];
  const say = sayFor(tree);
  const found = RULES.flatMap((rule) => tree.nodes.flatMap((node) => [...rule(node, tree, say)]));
  return [...found.filter(({ isSure }) => isSure), ...found.filter(({ isSure }) => !isSure)];
}
