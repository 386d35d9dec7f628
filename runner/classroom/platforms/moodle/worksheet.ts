// Finds the columns of Moodle's grading worksheet. Its headers are in the teacher's language, so where the
// English ones are missing, columns are found by what they hold and by their order.
import { KataError } from "../../../base/kata-error.ts";
import { noSuchColumn } from "../../gradebook/grade-column.ts";
import { columnIndex, textAt, type Wanted } from "../../gradebook/gradebook.ts";
import { folded } from "../../gradebook/names.ts";
import { numberIn } from "../../gradebook/numbers.ts";
import type { Row, Sheet } from "../../gradebook/sheet.ts";
import { timeIn } from "../common/written-time.ts";
import { partsOfStatus } from "./status.ts";

export const PARTICIPANT = /^\p{L}[^\d]*(\d+)$/u;
export const CLOCK = /\d:\d\d/;
const STATUS = /^(status|estado|estat|statut|stato|stav|tila|állapot|durum|статус|状态|ステータス|상태)$/;
const GROUP =
  /^(group|gruppe|groupe|grupo|gruppo|groep|grupp|grup|grupa|ryhmä|skupina|csoport|группа|група|小组|グループ|모둠)$/;
/** None, draft, submitted and reopened. */
const MOST_STATES = 4;

interface Table {
  readonly header: Row;
  readonly students: readonly Row[];
  readonly identifier: number;
}

/** Each number is a column, or -1 where there is none for certain. */
export interface Worksheet extends Table {
  readonly name: number;
  readonly status: number;
  readonly ownDue: number;
  readonly grade: number;
  readonly maximum: number;
  readonly changeable: number;
  readonly submitted: number;
  readonly group: number;
  readonly comments: number;
}

function locate({ rows }: Sheet): Table | undefined {
  const filled = rows.filter((row) => row.filter(({ text }) => text !== "").length >= 2);
  const named = filled.findIndex((row) => columnIndex(row, /^identifier$/) >= 0);
  const at =
    named >= 0 ? named : filled.findIndex((row) => row.length > 3 && !PARTICIPANT.test(textAt(row, 0)));
  const header = filled[at];
  if (!header) return undefined;
  const identifier = Math.max(0, columnIndex(header, /^identifier$/));
  const body = filled.slice(at + 1);
  const students = body.filter((row) => PARTICIPANT.test(textAt(row, identifier)));
  const prefixes = new Set(students.map((row) => textAt(row, identifier).replace(/\s*\d+$/, "")));
  const isWorksheet = named >= 0 || (prefixes.size === 1 && students.length === body.length);
  return isWorksheet && students.length > 0 ? { header, students, identifier } : undefined;
}

function textsIn({ students }: Table, column: number): string[] {
  return students.map((row) => textAt(row, column));
}

/** The maximum is the last column with one and the same number in every row. The grade stands before it. */
function maximumColumn({ header, students }: Table): number {
  return header.findLastIndex((_, column) => {
    const first = numberIn(textAt(students[0], column));
    const holdsGrade = (row: Row): boolean => /^[\p{Nd}\p{Cf}.,٫-]*$/u.test(textAt(row, column - 1));
    return (
      first !== undefined &&
      students.every((row) => numberIn(textAt(row, column)) === first && holdsGrade(row))
    );
  });
}

/** A scale stands in place of the maximum, and lists its grades in every row, one a line. */
function refuseScale(table: Table, maximum: number): void {
  const listsGrades = (column: number): boolean =>
    textsIn(table, column).every((text, _, [first]) => text === first && /[\r\n]/.test(text));
  const isScale = table.header.some(
    ({ text }, column) => folded(text) === "scale" || (maximum < 0 && listsGrades(column)),
  );
  if (!isScale) return;
  throw new KataError(
    "The worksheet is graded on a scale, where Moodle does not take points. Set the assignment's grade type to Point in Moodle and download the worksheet again, or leave out --gradebook.",
  );
}

function gradeColumn({ header }: Table, maximum: number, { column }: Wanted): number {
  const named = header.findIndex(({ text }) => folded(text) === folded(column ?? "Grade"));
  if (named >= 0) return named;
  if (column === undefined && maximum > 1) return maximum - 1;
  const choices = header.map(({ text }) => text);
  throw noSuchColumn(column ?? "Grade", 0, choices);
}

/** Between the identifier and the grade, the one column in which every row has one of a few states. */
function statusColumn(table: Table, grade: number): number {
  const fitting = [...table.header.keys()].slice(table.identifier + 1, grade).filter((column) => {
    const states = textsIn(table, column).map((text) => partsOfStatus(text).state);
    if (GROUP.test(folded(textAt(table.header, column)))) return false;
    return new Set(states).size <= MOST_STATES && states.every((state) => /^[^\d@]+$/.test(state));
  });
  // Unless marking is anonymous, the first column has the names, which students may be able to edit.
  const unnamed = fitting.length > 1 ? fitting.filter((column) => column > table.identifier + 1) : fitting;
  const hasExtension = (column: number): boolean =>
    textsIn(table, column).some((text) => partsOfStatus(text).remarks.some((remark) => timeIn(remark)));
  const [only, ...others] = unnamed.length > 1 ? unnamed.filter(hasExtension) : unnamed;
  return only !== undefined && others.length === 0 ? only : -1;
}

/** Where some have dates of their own, three follow the status: the opening, the due date and the cut-off. */
function ownDueColumn(table: Table, status: number, grade: number): number {
  const texts = [1, 2, 3].flatMap((offset) => textsIn(table, status + offset));
  const areDates = texts.every((text) => /^-?$/.test(text) || CLOCK.test(text));
  return status >= 0 && status + 3 < grade && areDates ? status + 2 : -1;
}

function submittedColumn(table: Table, grade: number): number {
  return table.header.findIndex(
    (_, column) => column > grade && textsIn(table, column).some((text) => text === "-" || CLOCK.test(text)),
  );
}

/** The comments are the last column, and follow the time of grading, which is the second column of times. */
function commentsColumn(table: Table, submitted: number): number {
  const last = table.header.length - 1;
  const holdsTimes = (column: number): boolean =>
    textsIn(table, column).every((text) => text === "-" || CLOCK.test(text));
  return submitted >= 0 && last > submitted + 1 && holdsTimes(last - 1) && !holdsTimes(last) ? last : -1;
}

export function worksheetIn(sheet: Sheet, wanted: Wanted): Worksheet | undefined {
  const table = locate(sheet);
  if (!table) return undefined;
  const namedOr = (pattern: RegExp, otherwise: number): number => {
    const named = columnIndex(table.header, pattern);
    return named >= 0 ? named : otherwise;
  };
  const maximum = namedOr(/^maximum grade$/, maximumColumn(table));
  refuseScale(table, maximum);
  const grade = gradeColumn(table, maximum, wanted);
  const status = namedOr(STATUS, statusColumn(table, grade));
  const submitted = namedOr(/^last modified \(submission\)$/, submittedColumn(table, grade));
  return {
    ...table,
    // With anonymous marking, there is no column of names.
    name: namedOr(/^full name$/, table.identifier + Number(status !== table.identifier + 1)),
    status,
    ownDue: namedOr(/^due date$/, ownDueColumn(table, status, grade)),
    grade,
    maximum,
    changeable: namedOr(/^grade can be changed$/, Math.max(-1, submitted - 1)),
    submitted,
    group: columnIndex(table.header, GROUP),
    comments: namedOr(/^feedback comments$/, commentsColumn(table, submitted)),
  };
}
