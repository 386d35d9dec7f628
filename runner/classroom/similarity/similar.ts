// When likeness is worth a teacher's look. docs/similarity.md has the rates that these numbers give.
import { rounded } from "../model/points.ts";
import type { Overlap } from "./exercise-index.ts";

/** An entry of `similar` in grades.json. */
export interface Similar {
  readonly students: readonly string[];
  readonly exercises: readonly string[];
  readonly score: number;
  /** Set where the likeness is to the pack's reference answers, and not between students. */
  readonly reference?: true;
}

/** Less shared weight than this is too short to tell. */
const LEAST_SHARED = 8;
const LEAST_SHARE = 0.6;
const EVIDENCE_NEEDED = 20;
/** The more exercises, the more chances that a few short answers agree by accident. */
const MORE_FOR_EACH_DISAGREEMENT = 3;

export function evidenceIn({ shared, share }: Overlap): number {
  return shared >= LEAST_SHARED && share >= LEAST_SHARE ? shared * share * share : 0;
}

/** Exercises add up, so several short answers can tell what one cannot. Undefined if they tell too little. */
export function scoreOf(overlaps: readonly Overlap[]): number | undefined {
  const evidence = overlaps.reduce((sum, overlap) => sum + evidenceIn(overlap), 0);
  const disagreements = overlaps.filter(
    (overlap) => overlap.possible >= LEAST_SHARED && evidenceIn(overlap) === 0,
  ).length;
  const isOneEnough = overlaps.some((overlap) => evidenceIn(overlap) >= EVIDENCE_NEEDED);
  if (!isOneEnough && evidence < EVIDENCE_NEEDED + disagreements * MORE_FOR_EACH_DISAGREEMENT)
    return undefined;
  const share = overlaps.reduce((sum, overlap) => sum + evidenceIn(overlap) * overlap.share, 0) / evidence;
  return rounded(share * (1 - 0.5 ** (evidence / EVIDENCE_NEEDED)));
}
