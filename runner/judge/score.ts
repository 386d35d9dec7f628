import type { CheckResult } from "../verdict/verdict.ts";

type Scored = Pick<CheckResult, "kind" | "status" | "points" | "problems">;

/**
 * A point for each check that the starter fails, less one for each that the starter passes and the answer
 * breaks. Full marks need every check, the compile check included, and breaking a rule scores nothing.
 */
export function scoreOf(checks: readonly Scored[]): { passed: boolean; score: number; maxScore: number } {
  const failing = checks.filter(({ status }) => status !== "passed");
  const maxScore = checks.reduce((sum, { points }) => sum + points, 0);
  if (failing.length === 0) return { passed: true, score: maxScore, maxScore };
  const breaksRule = failing.some(({ problems }) => problems.some(({ cause }) => cause === "rule"));
  const lost = Math.max(1, failing.filter(({ kind }) => kind !== "compile").length);
  return { passed: false, score: breaksRule ? 0 : Math.max(0, maxScore - lost), maxScore };
}
