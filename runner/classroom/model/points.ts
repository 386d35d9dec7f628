import type { Verdict } from "../../verdict/verdict.ts";

/** Going through fifteen digits keeps 1.005 from rounding down as 1.00499…. */
export function rounded(points: number, decimals = 2): number {
  return Math.round(Number((points * 10 ** decimals).toPrecision(15))) / 10 ** decimals;
}

export function total(amounts: readonly number[]): number {
  return rounded(amounts.reduce((sum, amount) => sum + amount, 0));
}

/** The verdict's share of `points`, in whole `unit`s. Rounding never gives full marks to an answer that fails. */
export function pointsEarned(
  { passed, score, maxScore }: Pick<Verdict, "passed" | "score" | "maxScore">,
  points: number,
  unit = 0.01,
): number {
  if (passed) return points;
  const units = Math.round(Number(((points * score) / maxScore / unit).toPrecision(15)));
  return rounded(Math.max(0, Math.min(units * unit, points - unit)));
}

export function failsToCompile({ checks }: Partial<Pick<Verdict, "checks">>): boolean {
  return checks?.some(({ kind, status }) => kind === "compile" && status !== "passed") ?? false;
}

/** The same, under the assignment's cap on an answer that does not compile. */
export function pointsAwarded(
  verdict: Pick<Verdict, "passed" | "score" | "maxScore"> & Partial<Pick<Verdict, "checks">>,
  points: number,
  compileCap = 100,
  unit = 0.01,
): number {
  const most = failsToCompile(verdict)
    ? rounded(Math.floor(rounded((points * compileCap) / 100 / unit, 6)) * unit)
    : points;
  return Math.min(pointsEarned(verdict, points, unit), most);
}

export function penalised(raw: number, percent: number): number {
  return rounded((raw * (100 - percent)) / 100);
}
