// Where an answer's points went, in words that the student's page, the report and the autograders share.
import type { CheckResult, Verdict } from "../../verdict/verdict.ts";
import { counted } from "../model/notice.ts";
import { failsToCompile, pointsAwarded, pointsEarned, rounded } from "../model/points.ts";

export interface Account {
  /** For each check of the verdict, such as "earned 1.25"; empty where it made no difference. */
  readonly effects: readonly string[];
  /** How the score follows from the checks. Empty for a pass. */
  readonly explanation: string;
}

function breaksRule({ problems }: CheckResult): boolean {
  return problems.some(({ cause }) => cause === "rule");
}

/** An imported exercise's starter may pass every check but the compiler's, which then carries all the points. */
function accountOfCompiling({ checks, passed }: Verdict, points: number): Account {
  const first = checks.find(({ status }) => status !== "passed");
  const effects = checks.map((check) => {
    if (check === first) return `cost ${points}`;
    return check.kind === "compile" ? `earned ${points}` : "";
  });
  const reason =
    first?.kind === "compile"
      ? "This answer does not compile, so it scores 0."
      : "This answer compiles, but fails a check that the starter passes, so it scores 0.";
  const rule = "All the points are for making the starter compile while its other checks still pass.";
  return { effects, explanation: passed ? "" : `${rule} ${reason}` };
}

export function accountOf(verdict: Verdict, points: number, compileCap?: number): Account {
  const { checks, passed, maxScore } = verdict;
  if (points === 0)
    return { effects: checks.map(() => ""), explanation: "This exercise is worth no points." };
  if (checks.some(breaksRule)) {
    const explanation =
      "The answer breaks one of the exercise's rules, so it scores 0 whatever the other checks say.";
    return { effects: checks.map((check) => (breaksRule(check) ? `cost ${points}` : "")), explanation };
  }
  if (checks.some(({ kind, points: weight }) => kind === "compile" && weight > 0))
    return accountOfCompiling(verdict, points);
  const share = rounded(points / Math.max(1, maxScore));
  const [earned, awarded] = [pointsEarned(verdict, points), pointsAwarded(verdict, points, compileCap)];
  const othersFail = checks.some(({ kind, status }) => kind !== "compile" && status !== "passed");
  const effects = checks.map(({ kind, status, points: weight }) => {
    if (status === "passed") return weight > 0 ? `earned ${share}` : "";
    if (kind !== "compile") return `cost ${share}`;
    const cost = rounded((othersFail ? earned : points) - awarded);
    return cost > 0 ? `cost ${cost}` : "";
  });
  const hasRun = checks.some(({ behaviour }) => behaviour !== "not-run");
  const onCompiling = !hasRun
    ? "The answer could not be loaded, so no check could pass."
    : `The answer does not compile. It was run with its types left out, so the checks that it passes still count. ${
        othersFail
          ? "The compiler's errors cost nothing beyond the checks that fail."
          : "As no other check fails, not compiling costs one check's share."
      }`;
  const sentences = [
    failsToCompile(verdict) && onCompiling,
    awarded < earned &&
      `In this assignment, such an answer earns at most ${compileCap}% of the points, which is ${awarded} in place of ${earned}.`,
    !passed &&
      hasRun &&
      `The points are shared equally among the ${counted(maxScore, "check")} that the starter fails. Any check that fails costs one share, down to 0.`,
  ];
  return { effects, explanation: sentences.filter((sentence) => sentence).join(" ") };
}
