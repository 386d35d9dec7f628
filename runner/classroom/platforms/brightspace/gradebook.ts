import { gradeColumn, gradesIn } from "../../gradebook/grade-column.ts";
import { columnsLike, textsAt } from "../../gradebook/gradebook.ts";
import { scaleOf } from "../../gradebook/numbers.ts";
import type { Row } from "../../gradebook/sheet.ts";
import type { GradebookFormat } from "../common/platform.ts";

/** Like "Week 1 Points Grade <Numeric MaxPoints:20 Weight:5>". */
const GRADE_HEADER = /^(.*) Points Grade(?: <Numeric MaxPoints: ?([^\s>]+).*>)?$/is;
const LINE_END = /^end-of-line indicator$/i;

const keysIn = (header: Row): number[] => columnsLike(header, /^org ?defined ?id$/, /^username$/);

export const gradebook: GradebookFormat = {
  source: "Grades > Export, with points, last name and first name",
  destination: "under Grades > Import.",
  read(sheet, wanted, notices) {
    const isOwn = ({ text }: Row[number]): boolean => GRADE_HEADER.test(text) || LINE_END.test(text);
    const at = sheet.rows.findIndex((row) => keysIn(row).length > 0 && row.some(isOwn));
    const header = sheet.rows[at];
    if (!header) return undefined;
    const keys = keysIn(header);
    const names = columnsLike(header, /^last name$/, /^first name$/);
    const aliases = [...keys, ...columnsLike(header, /^email$/)];
    const students = sheet.rows.slice(at + 1).filter((row) => textsAt(row, keys).length > 0);
    const columns = header.flatMap(({ text }, index) => {
      const [, title, points = ""] = GRADE_HEADER.exec(text) ?? [];
      return title === undefined ? [] : { index, header: text, names: [title], isAssignment: true, points };
    });
    const column = gradeColumn(columns, wanted);
    if (names.length < 2) {
      const reason =
        "The gradebook lacks last or first names, and Brightspace's downloads may have nothing else to match by. If students go unmatched, export it with both.";
      notices.push({ kind: "note", reason });
    }
    return {
      sheet,
      column: column.index,
      columnTitle: column.header,
      columns: [...aliases, ...names, column.index, ...columnsLike(header, LINE_END)].sort((a, b) => a - b),
      scale: scaleOf(column.points, gradesIn(students, columns)),
      rows: students.map((row) => {
        // The # keeps a spreadsheet from taking an id for a number.
        const known = textsAt(row, aliases)
          .map((text) => text.replace(/^#/, ""))
          .filter((text) => text !== "");
        const [id = ""] = known;
        return { id, name: textsAt(row, names).join(", ") || id, aliases: known, lines: [row] };
      }),
    };
  },
};
