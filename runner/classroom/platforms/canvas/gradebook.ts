import { type GradeColumn, gradeColumn, gradesIn } from "../../gradebook/grade-column.ts";
import { columnIndex, columnsLike, type GradebookRow, textAt, textsAt } from "../../gradebook/gradebook.ts";
import { folded } from "../../gradebook/names.ts";
import { scaleOf } from "../../gradebook/numbers.ts";
import type { Row } from "../../gradebook/sheet.ts";
import type { GradebookFormat } from "../common/platform.ts";

const ASSIGNMENT = /^(.*?) ?\((\d+)\)$/;
const STUDENT_COLUMN = /^(student|(last|first) ?name|(sis \w+ |integration )?id|root account|section)$/;

function gradeColumns(header: Row): GradeColumn[] {
  return header.flatMap(({ text }, index) => {
    const names = ASSIGNMENT.exec(folded(text))?.slice(1) ?? [];
    return STUDENT_COLUMN.test(folded(text))
      ? []
      : { index, header: text, names, isAssignment: names.length > 0 };
  });
}

/** The same id under the same name is one student, listed once for each of their sections. */
function oneForEachStudent(rows: readonly GradebookRow[]): GradebookRow[] {
  const students = new Map<string | GradebookRow, GradebookRow>();
  for (const row of rows) {
    const key = row.id === "" ? row : `${row.id} ${row.name}`;
    const earlier = students.get(key);
    students.set(key, earlier ? { ...earlier, lines: [...earlier.lines, ...row.lines] } : row);
  }
  return [...students.values()];
}

export const gradebook: GradebookFormat = {
  source: "Grades > Export",
  destination: 'under Grades > Import, and press "Save Changes".',
  read(sheet, wanted) {
    const at = sheet.rows.findIndex(
      (row) => columnIndex(row, /^(student|student name|last ?name)$/) >= 0 && columnIndex(row, /^id$/) >= 0,
    );
    const header = sheet.rows[at];
    if (!header) return undefined;
    const body = sheet.rows.slice(at + 1);
    const id = columnIndex(header, /^id$/);
    const names = columnsLike(header, /^student( name)?$/, /^last ?name$/, /^first ?name$/);
    const aliases = columnsLike(header, /^sis user id$/, /^sis login id$/, /^integration id$/);
    const isStudent = (row: Row): boolean => textsAt(row, [id, ...aliases]).length > 0;
    const students = body.filter(isStudent);
    // "Points Possible" is the only other row with numbers in it.
    const possible = body.find(
      (row) => !isStudent(row) && row.some(({ text }) => /^\p{Cf}*\p{Nd}/u.test(text)),
    );
    const columns = gradeColumns(header);
    const column = gradeColumn(columns, wanted);
    return {
      sheet,
      column: column.index,
      columnTitle: column.header,
      columns: [...header.keys()].filter(
        (index) => index === column.index || STUDENT_COLUMN.test(folded(textAt(header, index))),
      ),
      scale: scaleOf(textAt(possible, column.index), gradesIn(body, columns), { expected: wanted.maxScore }),
      rows: oneForEachStudent(
        students.map((row) => ({
          id: textAt(row, id).replace(/[.,]0+$/, ""),
          name: textsAt(row, names).join(", "),
          aliases: textsAt(row, aliases),
          lines: [row],
        })),
      ),
    };
  },
};
