import type { CheckResult, Verdict } from "./verdict.ts";

/** For a check that only waits for a false law, the check that says what is wrong with that law. */
export function awaitedBy(check: CheckResult, { checks }: Verdict): CheckResult | undefined {
  const law = check.problems[0]?.falseLaw;
  const first = checks.find(({ problems }) => law !== undefined && problems[0]?.falseLaw === law);
  return first === check ? undefined : first;
}

/** The failure to mend first: the compile check's, or else the first in the order of the steps. */
export function nextFailure(verdict: Verdict): CheckResult | undefined {
  const order = verdict.steps?.flatMap((step) => step.checks) ?? [];
  const [first] = verdict.checks
    .filter(({ status }) => status !== "passed")
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  return first && (awaitedBy(first, verdict) ?? first);
}
