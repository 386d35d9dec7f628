import { stringify } from "csv-stringify/sync";
import { indexBy } from "../../base/index-by.ts";
import { printable } from "../../base/printable.ts";
import { missingMarks } from "../marking/student-grade.ts";
import { needsAttention } from "../model/notice.ts";
import type { Grades } from "./grades.ts";

export const SEPARATORS = { comma: ",", semicolon: ";" } as const;
export type Separator = keyof typeof SEPARATORS;

type Value = string | number | null | undefined;

/**
 * A spreadsheet set to another separator splits a cell at that separator, whatever the quotes say, so a
 * formula is disarmed after each of them as well as at the start.
 */
export function inertText(text: string): string {
  return printable(text)
    .replace(/[\n\t]/g, " ")
    .replace(/(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}

/** Excel needs the byte-order mark to read UTF-8, and reads decimal commas where it expects semicolons. */
function csvOf(rows: readonly Value[][], separator: Separator = "comma"): string {
  return stringify([...rows], {
    bom: true,
    record_delimiter: "windows",
    delimiter: SEPARATORS[separator],
    cast: {
      string: inertText,
      number: (value) => String(value).replace(".", separator === "semicolon" ? "," : "."),
    },
  });
}

export function gradesCsv({ students, notices }: Grades, separator?: Separator): string {
  const noticesOn = indexBy(notices.filter(needsAttention), ({ student }) => [student]);
  const ids = students[0]?.exercises.map(({ id }) => id) ?? [];
  const marks = students[0]?.marks?.map(({ name }) => name) ?? [];
  const header = [
    "id",
    "name",
    "score",
    "max score",
    "raw score",
    "late",
    "days late",
    "penalty %",
    "overridden",
  ];
  const rows = students.map((student) => [
    student.id,
    student.name,
    student.score,
    student.maxScore,
    student.rawScore,
    student.late ? "yes" : "no",
    ...(student.score === null && student.waiting && (student.atLeast || missingMarks(student).length === 0)
      ? [null, null]
      : [student.daysLate, student.penaltyPercent]),
    [student, ...student.exercises].some(({ overridden }) => overridden) ? "yes" : "no",
    ...[...student.exercises, ...(student.marks ?? [])].map(({ score }) => score),
    noticesOn.get(student.id)?.length ?? 0,
    student.note,
    student.waiting ? "yes" : "no",
  ]);
  return csvOf([[...header, ...ids, ...marks, "notices", "note", "waiting"], ...rows], separator);
}

export function noticesCsv({ notices }: Grades, separator?: Separator): string {
  const rows = notices.map(({ student, kind, exercise, file, reason }) => [
    student,
    kind,
    exercise,
    file,
    reason,
  ]);
  return csvOf([["student", "kind", "exercise", "file", "reason"], ...rows], separator);
}
