import type { Tree } from "../../../syntax/tree.ts";
import { type Difference, differencesBetween } from "./difference.ts";
import { nameReason } from "./name-reasons.ts";
import { isNonsense } from "./nonsense.ts";
import { operatorReason } from "./operator-reasons.ts";
import { shapeReason } from "./shape-reasons.ts";
import { statementReason } from "./statement-reasons.ts";
import { isInType, typeReason } from "./type-reasons.ts";

/** More changes than this are a rewrite, and no one slip. */
const MOST_DIFFERENCES = 2;

function explain(difference: Difference): string | undefined {
  const ofTypes = typeReason(difference);
  if (ofTypes || isInType(difference.old, difference.tree)) return ofTypes;
  return (
    statementReason(difference) ??
    operatorReason(difference) ??
    nameReason(difference) ??
    shapeReason(difference)
  );
}

/**
 * Why the answer goes wrong where `after` differs from it, without the replacement: a clause to follow "On line 9,".
 * Undefined when nothing honest can be said, or when no person would make that edit.
 */
export function reasonFor(tree: Tree, after: Tree): string | undefined {
  const differences = differencesBetween(tree, after);
  if (differences.length === 0 || differences.length > MOST_DIFFERENCES) return undefined;
  if (isNonsense(differences, tree, after)) return undefined;
  const reasons = differences.map(explain);
  return reasons.every(Boolean) ? [...new Set(reasons)].join(" Also, ") : undefined;
}
