import { readFileSync, statSync } from "node:fs";
import { KataError } from "../../base/kata-error.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { rounded } from "../grading/points.ts";
import { maxScoreOf, type StudentGrade } from "../grading/student-grade.ts";
import { LegacyDecoder } from "../legacy-decoder.ts";
import type { Notice } from "../notice.ts";
import { readCanvasGradebook } from "./canvas.ts";
import { type Gradebook, type GradebookRow, numberIn } from "./gradebook.ts";
import { readMoodleGradebook } from "./moodle.ts";
import { type Cell, parseSheet } from "./sheet.ts";

export interface GradebookOptions {
  readonly gradebook?: string;
  readonly column?: string;
  readonly gradebookEncoding?: string;
}

export function openGradebook(
  assignment: Assignment,
  { gradebook: path, column, gradebookEncoding }: GradebookOptions,
  notices: Notice[],
): Gradebook | undefined {
  if (path === undefined) {
    if (column === undefined && gradebookEncoding === undefined) return undefined;
    throw new KataError("--column and --gradebook-encoding describe a gradebook. Add --gradebook FILE.");
  }
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new KataError(`There is no file ${path}. Check the path after --gradebook.`);
  }
  const legacy = new LegacyDecoder(gradebookEncoding, "windows-1252");
  const sheet = parseSheet(path, readFileSync(path), legacy);
  const wanted = { title: assignment.title, column };
  const gradebook =
    readCanvasGradebook(sheet, wanted, notices) ?? readMoodleGradebook(sheet, wanted, notices);
  if (!gradebook) {
    throw new KataError(
      `${path} is neither a Canvas gradebook, with the columns Student and ID, nor a Moodle grading worksheet, with a row for each participant. In Canvas use Grades > Export; in Moodle, the assignment's "Download grading worksheet".`,
    );
  }
  if (legacy.guessed !== undefined) {
    const reason = `The gradebook is in a legacy code page, and was read as windows-1252, like "${legacy.guessed}". Its bytes are kept either way; if that looks wrong, add --gradebook-encoding.`;
    notices.push({ kind: "note", reason });
  }
  const { outOf } = gradebook;
  if (outOf && outOf !== maxScoreOf(assignment)) {
    const reason = `"${gradebook.columnTitle}" is out of ${outOf} and the assignment out of ${maxScoreOf(assignment)}, so the gradebook's grades are scaled.`;
    notices.push({ kind: "note", reason });
  }
  return gradebook;
}

/** The one that the sheet's own numbers use. A semicolon between cells suggests a comma. */
function decimalMark({ sheet }: Gradebook): string {
  const sample = sheet.rows.flat().find(({ text }) => /^\d+[.,]\d\d?$/.test(text));
  return sample?.text.replace(/\d/g, "") ?? (sheet.separator === ";" ? "," : ".");
}

export function fillGradebook(
  gradebook: Gradebook,
  graded: readonly { readonly row: GradebookRow | undefined; readonly grade: StudentGrade }[],
  notices: Notice[],
): Buffer {
  const mark = decimalMark(gradebook);
  const changes = new Map<Cell, string>();
  for (const { row, grade } of graded) {
    if (!row || grade.score === null) continue;
    const list = (reason: string): void => void notices.push({ kind: "note", student: grade.id, reason });
    const score = gradebook.outOf ? rounded((grade.score * gradebook.outOf) / grade.maxScore) : grade.score;
    const cells = row.grades.filter((cell) => cell !== undefined);
    const excused = cells.find(({ text }) => /^(EX|N\/A)$/i.test(text));
    if (cells.length === 0) {
      list(
        `The gradebook's row ends before "${gradebook.columnTitle}", so it is not filled. Export it again.`,
      );
    } else if (excused) {
      list(`The gradebook says ${excused.text}, which is kept in place of ${score}.`);
    } else {
      const before = cells.find(({ text }) => /[^-]/.test(text) && numberIn(text) !== score);
      if (before) list(`The gradebook had ${before.text}, which becomes ${score}.`);
      if (cells.length > 1)
        list(`The gradebook has ${cells.length} rows for this student, and each is filled in.`);
      for (const caution of row.cautions ?? []) list(caution);
      for (const cell of cells) changes.set(cell, String(score).replace(".", mark));
    }
  }
  return gradebook.sheet.withCells(changes);
}
