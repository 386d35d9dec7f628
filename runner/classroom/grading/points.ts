import type { Verdict } from "../../judge/index.ts";

/** To two decimals. Going through fifteen digits keeps 1.005 from rounding down as 1.00499…. */
export function rounded(points: number): number {
  return Math.round(Number((points * 100).toPrecision(15))) / 100;
}

export function total(amounts: readonly number[]): number {
  return rounded(amounts.reduce((sum, amount) => sum + amount, 0));
}

/** The verdict's share of `points`, in whole `step`s. Rounding never gives full marks to an answer that fails. */
export function pointsEarned(
  { passed, score, maxScore }: Pick<Verdict, "passed" | "score" | "maxScore">,
  points: number,
  step = 0.01,
): number {
  if (passed) return points;
  const steps = Math.round(Number(((points * score) / maxScore / step).toPrecision(15)));
  return rounded(Math.max(0, Math.min(steps * step, points - step)));
}

export function penalised(raw: number, percent: number): number {
  return rounded((raw * (100 - percent)) / 100);
}
