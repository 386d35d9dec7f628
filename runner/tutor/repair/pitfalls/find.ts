import type { Tree } from "../../../syntax/tree.ts";
import { sayFor } from "../reading/code.ts";
import { classPitfalls } from "./classes.ts";
import { collectionPitfalls } from "./collections.ts";
import { comparisonPitfalls } from "./comparisons.ts";
import { edgePitfalls } from "./edges.ts";
import { functionPitfalls } from "./functions.ts";
import { literalPitfalls } from "./literals.ts";
import { lookalikePitfalls } from "./lookalikes.ts";
import { methodPitfalls } from "./methods.ts";
import { numberTestPitfalls, rangePitfalls } from "./numbers.ts";
import { objectFunctionPitfalls } from "./object-functions.ts";
import { objectPitfalls } from "./objects.ts";
import type { Pitfall } from "./pitfall.ts";
import { refusalPitfalls } from "./refusals.ts";
import { timingPitfalls } from "./timing.ts";
import { truthPitfalls } from "./truth.ts";
import { typeofAndJsonPitfalls } from "./typeof-and-json.ts";

const RULES = [
  collectionPitfalls,
  methodPitfalls,
  objectFunctionPitfalls,
  functionPitfalls,
  truthPitfalls,
  typeofAndJsonPitfalls,
  comparisonPitfalls,
  // A guard that is meant for `NaN` and the like is blamed before one that is meant for a range.
  numberTestPitfalls,
  rangePitfalls,
  edgePitfalls,
  refusalPitfalls,
  objectPitfalls,
  classPitfalls,
  lookalikePitfalls,
  timingPitfalls,
  literalPitfalls,
];
/** Some rules look through the whole answer for each node. */
const MOST_NODES = 2500;

/** Every possible pitfall in an answer. Those whose code is hardly ever right come first. */
export function pitfallsIn(tree: Tree): Pitfall[] {
  if (tree.nodes.length > MOST_NODES) return [];
  const say = sayFor(tree);
  const found = RULES.flatMap((rule) => tree.nodes.flatMap((node) => [...rule(node, tree, say)]));
  return [...found.filter(({ isSure }) => isSure), ...found.filter(({ isSure }) => !isSure)];
}
