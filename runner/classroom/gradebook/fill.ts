import { rounded } from "../grading/points.ts";
import type { StudentGrade } from "../grading/student-grade.ts";
import { counted, type Notice } from "../notice.ts";
import type { Gradebook, GradebookRow } from "./gradebook.ts";
import { numberIn } from "./numbers.ts";
import type { Cell } from "./sheet.ts";

const COMMENT_START = "Automatic grading:";
/** Platforms may wrap a comment in a paragraph. */
const OWN_COMMENT =
  /^(<p[^>]*>)?Automatic grading: [\d.]+ of [\d.]+ \([a-z\d-]+ [\d./]+(, [a-z\d-]+ [\d./]+)*\)\.( \d+ days? late: [\d.]+% off\.)?( Set by your teacher\.)?(<\/p>)?$/;

/** Only ids and numbers, so that it is safe as HTML and in any code page. */
function commentOn({
  score,
  maxScore,
  exercises,
  daysLate,
  penaltyPercent,
  overridden,
}: StudentGrade): string {
  const parts = exercises.map((exercise) => `${exercise.id} ${exercise.score ?? 0}/${exercise.maxScore}`);
  const late =
    penaltyPercent > 0 ? ` ${counted(daysLate, "day")} late: ${rounded(penaltyPercent)}% off.` : "";
  return `${COMMENT_START} ${score} of ${maxScore} (${parts.join(", ")}).${overridden ? " Set by your teacher." : late}`;
}

export function fillGradebook(
  { sheet, scale, columnTitle, placeholder }: Gradebook,
  graded: readonly { readonly row: GradebookRow | undefined; readonly grade: StudentGrade }[],
  notices: Notice[],
): Buffer {
  // A semicolon between cells suggests a decimal comma.
  const mark = scale.mark ?? (sheet.separator === ";" ? "," : ".");
  const changes = new Map<Cell, string>();
  for (const { row, grade } of graded) {
    if (!row || grade.score === null || (scale.outOf && grade.maxScore === 0)) continue;
    const list = (reason: string): void => void notices.push({ kind: "note", student: grade.id, reason });
    const score = scale.outOf
      ? rounded((grade.score * scale.outOf) / grade.maxScore, Math.min(5, Math.max(2, scale.decimals)))
      : grade.score;
    const cells = row.grades.filter((cell) => cell !== undefined);
    const excused = cells.find(({ text }) => /^(EX|N\/A|Exempt(ed)?)$/i.test(text));
    if (cells.length === 0) {
      list(`The gradebook's row ends before "${columnTitle}", so it is not filled. Export it again.`);
    } else if (excused) {
      list(`The gradebook says ${excused.text}, which is kept in place of ${score}.`);
    } else {
      const before = cells.find(
        ({ text }) => /[^-]/.test(text) && !placeholder?.test(text) && numberIn(text, mark) !== score,
      );
      if (before) list(`The gradebook had ${before.text}, which becomes ${score}.`);
      if (cells.length > 1)
        list(`The gradebook has ${cells.length} rows for this student, and each is filled in.`);
      for (const caution of row.cautions ?? []) list(caution);
      for (const cell of cells) changes.set(cell, String(score).replace(".", mark));
      const [{ comment }, ours] = [row, commentOn(grade)];
      if (comment?.text === "" || (comment && OWN_COMMENT.test(comment.text))) changes.set(comment, ours);
      else if (comment?.text.includes(COMMENT_START) && !comment.text.includes(ours)) {
        list("You have edited the feedback comment, so it is kept, but the scores in it are out of date.");
      }
    }
  }
  return sheet.withCells(changes);
}
