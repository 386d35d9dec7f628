// The checks of review.test.ts: what a good answer does, though the statement does not demand it.
import type { Exercise } from "../../catalog/schemas.ts";
import type { Judge } from "../../judge/index.ts";
import type { CheckResult } from "../../verdict/verdict.ts";

/** The exercise with those checks in place of its own. */
export function withReviewChecks(exercise: Exercise, checks: string): Exercise {
  return {
    ...exercise,
    examples: checks,
    hidden: "",
    checks: undefined,
    starterPasses: [],
    steps: undefined,
  };
}

export async function runReviewChecks(
  exercise: Exercise,
  checks: string,
  answer: string,
  judge: Judge,
): Promise<CheckResult[]> {
  const verdict = await judge.judge(await judge.prepare(withReviewChecks(exercise, checks)), answer);
  return verdict.checks.filter(({ kind }) => kind !== "compile");
}
