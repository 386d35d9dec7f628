// One answer and its verdict, as both the student's page and the teacher's report show them.

import { DateTime } from "luxon";
import { compilerHints } from "../../tutor/hints/compiler-hints.ts";
import type { Remark } from "../../tutor/review/review.ts";
import { linesOf, type ShownComment } from "../marking/comments.ts";
import {
  type ExerciseGrade,
  type Marked,
  missingMarks,
  type StudentGrade,
  type Work,
} from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import { counted } from "../model/notice.ts";
import { accountOf } from "./account.ts";
import { codeView, commentView, isAtLine, withCode } from "./code-view.ts";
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
  if (atLeast && missingMarks(grade).length > 0) return "late";
  const penalty =
    penaltyPercent > 0 && !overridden
      ? `: ${penaltyPercent}% off the raw score${rawScore === null ? "" : ` of ${rawScore}`}`
      : "";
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
  const missing = missingMarks(grade).join(", ");
  return [
    missing !== "" && `There is no total here, since it includes your teacher's mark for ${missing}.`,
    scaled && `That is ${outOf(grade)} in the assignment's own points, which are used below.`,
    grade.late && `Handed in ${latenessText(grade)}.${times}`,
    remark,
  ].filter((line) => typeof line === "string");
}

function checkItem(check: ShownCheck, effect = ""): Html {
  const tone = check.status === "passed" ? "full" : check.ran ? "zero" : "absent";
  const detail = check.message !== "" && check.ran && html`<pre>${check.message}</pre>`;
  return html`<li><b class="${tone}">${statusWord(check)}</b><div>${check.name}${check.hidden && html` <i>hidden</i>`}</div><small>${effect}</small>${detail}`;
}

function remarkView({ text, lines }: Remark): Html {
  return html`<p class="diagnosis"><b>Review, ${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")}.</b> ${withCode(text)}</p>`;
}

export interface ViewOptions extends Pick<Assignment, "compileCap"> {
  readonly revealHidden?: boolean;
  readonly showCode?: boolean;
  /** For the teacher alone. */
  readonly showRemarks?: boolean;
  /** On any of the exercises. */
  readonly comments?: readonly ShownComment[];
}

/** All but the code. */
export function verdictView(
  { judged, exercise }: Work,
  grade: ExerciseGrade,
  { revealHidden = false, showRemarks = false, compileCap }: ViewOptions,
): Html {
  const overridden = grade.overridden && html`<p class="aside">The teacher set this score.</p>`;
  if (!judged) return html`${overridden}<p>${NO_VERDICT[grade.status]}</p>`;
  if (isNotStarted({ exercise, judged })) return html`${overridden}<p>${NOT_STARTED}</p>`;
  const { checks, hint, output } = disclose(judged.verdict, revealHidden);
  const { effects, explanation } = accountOf(judged.verdict, exercise.points, compileCap);
  return html`${overridden}
    ${hint !== null && html`<p class="diagnosis"><b>Diagnosis.</b> ${withCode(hint)}</p>`}
    ${explanation !== "" && html`<p class="aside">${explanation}</p>`}
    ${compilerHints(judged.verdict, judged.answer).map(({ text }) => html`<p class="diagnosis"><b>The compiler.</b> ${withCode(text)}</p>`)}
    ${showRemarks && judged.remarks?.map(remarkView)}
    <ul class="checks">${checks.map((check, index) => checkItem(check, effects[index]))}</ul>
    ${output !== "" && html`<details open><summary>What it logged</summary><pre>${output}</pre></details>`}`;
}

export function workView(work: Work, grade: ExerciseGrade, options: ViewOptions): Html {
  const lines = work.judged ? linesOf(work.judged.answer) : [];
  const comments = options.comments?.filter(({ exercise }) => exercise === grade.id) ?? [];
  const atLines = comments.filter((comment) => isAtLine(comment, lines));
  const hasCode = atLines.length > 0 || (work.judged !== undefined && !isNotStarted(work));
  return html`${comments.filter((comment) => !atLines.includes(comment)).map(commentView)}${verdictView(work, grade, options)}${
    hasCode &&
    html`
    <details${(options.showCode || atLines.length > 0) && html` open`}><summary>The answer, from <bdi>${grade.file}</bdi></summary>
    ${codeView(lines, atLines)}</details>`
  }`;
}
