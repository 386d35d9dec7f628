// One answer and its verdict, as both the student's page and the teacher's report show them.
import { DateTime } from "luxon";
import { compilerHints } from "../../tutor/hints/compiler-hints.ts";
import type { ExerciseGrade, Marked, StudentGrade, Work } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import { counted } from "../model/notice.ts";
import { accountOf } from "./account.ts";
import { disclose, type ShownCheck, statusWord } from "./disclosure.ts";
import { type Html, html } from "./html.ts";
import { isNotStarted, NOT_STARTED } from "./not-started.ts";

export const NO_VERDICT: Partial<Record<ExerciseGrade["status"], string>> = {
  missing: "No answer was found.",
  ambiguous: "Several different files could be the answer, so none was graded.",
  unreadable: "The answer could not be read.",
  unjudged: "This answer has not been graded yet: the grading machine failed on it.",
};

export function outOf({ score, maxScore }: Pick<ExerciseGrade, "score" | "maxScore">): string {
  return `${score ?? "?"} / ${maxScore}`;
}

/** The class that colours a score. */
export function toneOf({ score, maxScore }: Pick<ExerciseGrade, "score" | "maxScore">): string {
  if (score === null || maxScore === 0) return "absent";
  return score >= maxScore ? "full" : score > 0 ? "part" : "zero";
}

export function latenessText(grade: StudentGrade): string {
  const { daysLate, atLeast, penaltyPercent, score, rawScore, overridden } = grade;
  if (score === null && rawScore !== null)
    return `late: the penalty on the raw score of ${rawScore} is not settled yet`;
  const penalty =
    penaltyPercent > 0 && !overridden ? `: ${penaltyPercent}% off the raw score of ${rawScore ?? "?"}` : "";
  return `${atLeast ? "" : `${counted(daysLate, "day")} `}late${penalty}`;
}

/** What the student is told about their score as a whole, a sentence each. */
export function scoreLines({ grade, scaled, remark }: Marked, { deadline }: Assignment): string[] {
  const dated = (words: string, time: string | null): string => {
    const clock = DateTime.fromISO(time ?? "", { zone: deadline?.timeZone, locale: "en" });
    const zone = deadline ? ` (${deadline.timeZone})` : "";
    return clock.isValid ? ` ${words} ${clock.toFormat("cccc d LLLL yyyy, HH:mm")}${zone}.` : "";
  };
  const times = dated("It came in on", grade.submittedAt) + dated("It was due on", grade.dueAt);
  return [
    scaled && `That is ${outOf(grade)} in the assignment's own points, which are used below.`,
    grade.late && `Handed in ${latenessText(grade)}.${times}`,
    remark,
  ].filter((line) => typeof line === "string");
}

function checkItem(check: ShownCheck, effect = ""): Html {
  const tone = check.status === "passed" ? "full" : check.ran ? "zero" : "absent";
  const detail = check.message !== "" && check.ran && html`<pre>${check.message}</pre>`;
  return html`<li><b class="${tone}">${statusWord(check)}</b><div>${check.name}${check.hidden && html` <i>hidden</i>`}${detail}</div><small>${effect}</small>`;
}

export interface ViewOptions extends Pick<Assignment, "compileCap"> {
  readonly revealHidden?: boolean;
  readonly showCode?: boolean;
}

export function workView(
  { judged, exercise }: Work,
  grade: ExerciseGrade,
  { revealHidden = false, showCode = false, compileCap }: ViewOptions,
): Html {
  const overridden = grade.overridden && html`<p class="aside">The teacher set this score.</p>`;
  if (!judged) return html`${overridden}<p>${NO_VERDICT[grade.status]}</p>`;
  if (isNotStarted({ exercise, judged })) return html`${overridden}<p>${NOT_STARTED}</p>`;
  const { checks, hint, output } = disclose(judged.verdict, revealHidden);
  const { effects, explanation } = accountOf(judged.verdict, exercise.points, compileCap);
  const lines = judged.answer.trimEnd().split("\n");
  return html`${overridden}
    ${hint !== null && html`<p class="diagnosis"><b>Diagnosis.</b> ${withCode(hint)}</p>`}
    ${explanation !== "" && html`<p class="aside">${explanation}</p>`}
    ${compilerHints(judged.verdict, judged.answer).map(({ text }) => html`<p class="diagnosis"><b>The compiler.</b> ${withCode(text)}</p>`)}
    <ul class="checks">${checks.map((check, index) => checkItem(check, effects[index]))}</ul>
    ${output !== "" && html`<details open><summary>What it logged</summary><pre>${output}</pre></details>`}
    <details${showCode && html` open`}><summary>The answer, from <bdi>${grade.file}</bdi></summary>
    <div class="code"><pre aria-hidden="true">${lines.map((_, index) => index + 1).join("\n")}</pre><pre>
    ${lines.join("\n")}</pre></div></details>`;
}

/** Diagnoses mark code with backticks. */
export function withCode(text: string): Html {
  return html`${text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? html`<code>${piece}</code>` : piece))}`;
}
