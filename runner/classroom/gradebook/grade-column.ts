// Picks this assignment's column in an export of a whole course.
import { KataError } from "../../base/kata-error.ts";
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
  { title, column = title }: Wanted,
): Column {
  const matches = columns.filter(({ header, names }) =>
    [header, ...names].map(folded).includes(folded(column)),
  );
  if (matches[0] && matches.length === 1) return matches[0];
  const choices = columns.filter(({ isAssignment }) => isAssignment).map(({ header }) => header);
  throw noSuchColumn(column, matches.length, choices);
}

/** The grades that are in these columns already. */
export function gradesIn(rows: readonly Row[], columns: readonly GradeColumn[]): string[] {
  return [...new Set(rows.flatMap((row) => columns.map(({ index }) => textAt(row, index))))];
}
