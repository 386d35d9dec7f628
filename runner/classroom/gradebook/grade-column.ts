// Picks this assignment's column in an export of a whole course.
import { KataError } from "../../base/kata-error.ts";
import type { Notice } from "../notice.ts";
import { textAt, type Wanted } from "./gradebook.ts";
import { folded } from "./names.ts";
import type { Row } from "./sheet.ts";

export interface GradeColumn {
  readonly index: number;
  readonly header: string;
  /** What else it goes by: its bare title and its id. */
  readonly names: readonly string[];
  /** False for a column that is only ever filled by name. */
  readonly isAssignment: boolean;
}

export function noSuchColumn(wanted: string, count: number, choices: readonly string[]): KataError {
  const problem = count > 1 ? `has ${count} columns` : "has no column";
  const next =
    choices.length > 0
      ? `Add --column with one of: ${choices.map((text) => `"${text}"`).join(", ")}.`
      : "Create the assignment on the platform, graded in points, and export again.";
  return new KataError(`The gradebook ${problem} for "${wanted}". ${next}`);
}

export function gradeColumn<Column extends GradeColumn>(
  columns: readonly Column[],
  students: readonly Row[],
  { title, column }: Wanted,
  notices: Notice[],
): Column {
  const wanted = folded(column ?? title);
  const assignments = columns.filter(({ isAssignment }) => isAssignment);
  const matches = columns.filter(({ header, names }) => [header, ...names].map(folded).includes(wanted));
  // Under another title, only a lone column that is still empty is safe to fill.
  const isEmpty = ({ index }: Column): boolean => students.every((row) => textAt(row, index) === "");
  const mayFallBack = matches.length === 0 && column === undefined && assignments.length === 1;
  const [found, ...others] = mayFallBack ? assignments.filter(isEmpty) : matches;
  if (!found || others.length > 0) {
    throw noSuchColumn(
      column ?? title,
      matches.length,
      assignments.map(({ header }) => header),
    );
  }
  if (mayFallBack) {
    const reason = `The gradebook has no column for "${title}". "${found.header}" is filled in as a guess, being its only assignment and still empty. Check that before you upload; --column confirms it.`;
    notices.push({ kind: "note", reason });
  }
  return found;
}

/** The grades that are in these columns already. */
export function gradesIn(rows: readonly Row[], columns: readonly GradeColumn[]): string[] {
  return [...new Set(rows.flatMap((row) => columns.map(({ index }) => textAt(row, index))))];
}
