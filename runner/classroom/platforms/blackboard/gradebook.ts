import { KataError } from "../../../base/kata-error.ts";
import { gradeColumn, gradesIn } from "../../gradebook/grade-column.ts";
import { columnIndex, columnsLike, textAt, textsAt } from "../../gradebook/gradebook.ts";
import { scaleOf } from "../../gradebook/numbers.ts";
import type { GradebookFormat } from "../common/platform.ts";

/** Like "Week 1 [Total Pts: 20 Score] |4711". A calculated column has "up to" before its points. */
const GRADE_HEADER = /^(.*?) *\[([^[\]:]+): *(\D*)(\d(?:[\d.,'’\s]*\d)?) *([^[\]]*)\] *\|(\d+)$/s;
const POINTS = /^(score|punktzahl|puntuación|pontuação|punteggio|poäng|poeng)?$/i;
const NOT_POINTS = /^(percentage|letter|text|complete\/incomplete)$/i;

export const gradebook: GradebookFormat = {
  source: "the gradebook's download, as CSV or tab-separated text",
  destination: "with the gradebook's Upload.",
  read(sheet, wanted) {
    const at = sheet.rows.findIndex((row) => row.some(({ text }) => GRADE_HEADER.test(text)));
    const header = sheet.rows[at];
    if (!header) return undefined;
    const columns = header.flatMap(({ text }, index) => {
      const [, title = "", label, calculated, points = "", display = "", id] = GRADE_HEADER.exec(text) ?? [];
      if (id === undefined || calculated) return [];
      return { index, header: text, names: [title, id], isAssignment: true, label, points, display };
    });
    // In any language, the export starts with the last name, the first name and the login.
    const named = columnIndex(header, /^user ?name$/);
    const login = named >= 0 ? named : 2;
    const names = named >= 0 ? columnsLike(header, /^last name$/, /^first name$/) : [0, 1];
    const aliases = [login, ...columnsLike(header, /^student id$/)];
    const students = sheet.rows.slice(at + 1).filter((row) => textAt(row, login) !== "");
    const { index, header: columnTitle, label, points, display } = gradeColumn(columns, wanted);
    if (NOT_POINTS.test(display)) {
      throw new KataError(
        `"${columnTitle}" shows its grades as ${display}, so Blackboard would not take them for points. Set the column's display to Score, and download again.`,
      );
    }
    if (!POINTS.test(display) && wanted.column === undefined) {
      throw new KataError(
        `"${columnTitle}" shows its grades as ${display}. If that means points, and not a percentage or a letter, confirm it with --column "${columnTitle}".`,
      );
    }
    // The columns about the student come before the first that ends in a column's id.
    const firstGrade = header.findIndex(({ text }) => /\|\d+$/.test(text));
    // Headers in English have English numbers.
    const isEnglish = /^total pts$/i.test(label ?? "");
    const maximum = isEnglish ? points.replace(/,(?=\d{3}(\D|$))/g, "") : points;
    const thousands = isEnglish ? undefined : { expected: wanted.maxScore };
    return {
      sheet,
      column: index,
      columnTitle,
      columns: [...header.slice(0, firstGrade).keys(), index],
      scale: scaleOf(maximum, gradesIn(students, columns), thousands),
      placeholder: /^(needs (grading|marking)|in progress)$/i,
      rows: students.map((row) => ({
        id: textAt(row, login),
        name: textsAt(row, names).join(", "),
        aliases: textsAt(row, aliases),
        lines: [row],
      })),
    };
  },
};
