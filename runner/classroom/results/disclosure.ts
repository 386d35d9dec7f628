// What of a verdict a student may see while they can still resubmit.

import { logText } from "../../verdict/log-text.ts";
import { problemText } from "../../verdict/problem-text.ts";
import type { Cause, CheckResult, Verdict } from "../../verdict/verdict.ts";

export interface ShownCheck extends Pick<CheckResult, "name" | "hidden" | "status" | "message"> {
  readonly ran: boolean;
}

/** Built field by field, so that nothing added to a verdict later is shown by accident. */
export interface ShownVerdict extends Pick<Verdict, "hint" | "output"> {
  readonly checks: readonly ShownCheck[];
}

/** Without a line in the answer, a message of the compiler may be about the hidden checks' source. */
const COMPILER_CAUSES: readonly Cause[] = ["compiler", "type"];
const WITHHELD = "Your types do not fit code that the checks rely on.";

function messageFor(check: CheckResult, exercise: string, revealHidden: boolean): string {
  // A fault that was caught has a counterexample, which would read as a failure.
  if (check.status === "passed") return "";
  if (revealHidden) return check.message;
  if (check.hidden) return "";
  if (check.kind !== "compile") return check.message;
  const texts = check.problems.map((problem) =>
    problem.line === undefined && COMPILER_CAUSES.includes(problem.cause)
      ? WITHHELD
      : problemText(problem, `${exercise}.ts`),
  );
  return [...new Set(texts)].join("\n\n");
}

export function disclose(verdict: Verdict, revealHidden = false): ShownVerdict {
  return {
    hint: verdict.hint,
    output: logText(verdict, revealHidden),
    checks: verdict.checks.map((check) => ({
      name: check.name,
      hidden: check.hidden,
      status: check.status,
      ran: check.problems[0]?.cause !== "not-run",
      message: messageFor(check, verdict.exercise, revealHidden),
    })),
  };
}

export function statusWord({ status, ran }: ShownCheck): string {
  return ran ? { passed: "pass", failed: "fail", timeout: "timeout", error: "error" }[status] : "not run";
}
