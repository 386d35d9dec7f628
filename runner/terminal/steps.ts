import type { CheckResult, Verdict } from "../verdict/verdict.ts";

export interface StepView {
  /** Like "Step 2 of 4: Move a chapter". */
  readonly title: string;
  readonly checks: readonly CheckResult[];
}

const isFailing = ({ status }: CheckResult): boolean => status !== "passed";

export function stepsOf({ steps = [], checks }: Verdict): StepView[] {
  return steps.map((step, index) => ({
    title: `Step ${index + 1} of ${steps.length}: ${step.name}`,
    checks: step.checks.flatMap((name) => checks.find((check) => check.name === name) ?? []),
  }));
}

/** The compile check, and every check of an exercise without steps. */
export function outsideSteps({ steps = [], checks }: Verdict): CheckResult[] {
  return checks.filter(({ name }) => !steps.some((step) => step.checks.includes(name)));
}

/** The first step with a failing check. None for an answer that does not load, since all its checks fail. */
export function currentStep(verdict: Verdict): StepView | undefined {
  if (verdict.checks.every(({ behaviour }) => behaviour === "not-run")) return undefined;
  return stepsOf(verdict).find(({ checks }) => checks.some(isFailing));
}
