import { type Answer, decodeAnswer } from "../../base/answer-file.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import type { CheckResult, Verdict } from "../../verdict/verdict.ts";
import { mayBeAboutIdentity } from "./about-identity.ts";
import { wrapped } from "./columns.ts";
import { draw } from "./drawing.ts";
import { findFaults } from "./finding.ts";
import { tell } from "./in-words.ts";

/** A few pictures say it all, and each takes a run of its check. */
const MOST_DRAWN = 4;

async function withPictures(
  judge: Pick<Judge, "probe">,
  suite: Suite,
  answer: Answer,
  verdict: Verdict,
  checks: readonly CheckResult[],
): Promise<Verdict> {
  const decoded = decodeAnswer(answer);
  if (!("text" in decoded)) return verdict;
  const { text } = decoded;
  const suspects = checks.filter((check) => mayBeAboutIdentity(suite, text, check)).slice(0, MOST_DRAWN);
  const found = suspects.length === 0 ? [] : await findFaults({ suite, judge, text, verdict }, suspects);
  if (found.length === 0) return verdict;
  const withPicture = (check: CheckResult): CheckResult => {
    const [drawn, [problem, ...others]] = [found.find((one) => one.check === check), check.problems];
    if (!drawn || !problem) return check;
    const { heap, fault } = drawn;
    const picture = [...draw(heap, fault), ...wrapped(tell(heap, fault).text)].join("\n");
    return {
      ...check,
      message: `${check.message}\n\n${picture}`,
      problems: [{ ...problem, picture }, ...others],
    };
  };
  return { ...verdict, checks: verdict.checks.map(withPicture) };
}

/** Adds pictures to `checks` that fail over identity. With none, or on an error, gives `verdict` itself: no grade is lost. */
export function pictured(
  judge: Pick<Judge, "probe">,
  suite: Suite,
  answer: Answer,
  verdict: Verdict,
  checks: readonly CheckResult[],
): Promise<Verdict> {
  return withPictures(judge, suite, answer, verdict, checks).catch(() => verdict);
}
