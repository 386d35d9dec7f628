import type { Timing } from "../model/timing.ts";
import { folded } from "./names.ts";
import type { Scale } from "./numbers.ts";
import type { Row, Sheet } from "./sheet.ts";

export interface Person {
  /** The gradebook's own key for the student. */
  readonly id: string;
  readonly name: string;
  /** Logins, student numbers and mail addresses. */
  readonly aliases: readonly string[];
  /** What stands for the name under anonymous marking. */
  readonly pseudonym?: string;
  readonly group?: string | undefined;
  /** Where no header says which cell is the group's name, those that may be. */
  readonly possibleGroups?: readonly string[];
  /** Feedback on group work is known to reach them by the group's number alone. */
  readonly isReachedByGroup?: boolean;
}

export interface GradebookRow extends Person {
  /** A line of the sheet for each time that the student is listed. */
  readonly lines: readonly Row[];
  /** Its comment has more than the export shows, such as a picture. */
  readonly hasMarkup?: boolean;
  readonly timing?: Timing;
  /** Why the platform would not take a grade in this row, and what settles it. */
  readonly obstacle?: string | undefined;
}

/** A platform's export, and the place in it where each student's grade goes. */
export interface Gradebook {
  readonly sheet: Sheet;
  readonly column: number;
  readonly columnTitle: string;
  /** The column of comments, where the platform takes one with the grade. */
  readonly comments?: number | undefined;
  /** All that an upload has. Any other would undo what has been entered since the export. */
  readonly columns: readonly number[];
  readonly scale: Scale;
  readonly rows: readonly GradebookRow[];
  /** What the platform writes in a cell that has no grade yet. */
  readonly placeholder?: RegExp;
  /** Where the export may round a grade further than to two decimals. */
  readonly decimalsShown?: number;
  readonly takesNoBonus?: boolean;
}

/** The class, from a gradebook or a list of groups. */
export interface Roster {
  /** The name of the platform whose ids the rows have. */
  readonly platform: string | undefined;
  readonly source: "the gradebook" | "the list of groups";
  readonly rows: readonly GradebookRow[];
}

export interface Wanted {
  readonly title: string;
  readonly maxScore: number;
  /** The header that the teacher named. */
  readonly column: string | undefined;
}

export function textAt(row: Row | undefined, column: number): string {
  return row?.[column]?.text ?? "";
}

export function columnIndex(header: Row, pattern: RegExp): number {
  return header.findIndex(({ text }) => pattern.test(folded(text)));
}

/** The columns that are there, in the patterns' order. */
export function columnsLike(header: Row, ...patterns: RegExp[]): number[] {
  return patterns.map((pattern) => columnIndex(header, pattern)).filter((index) => index >= 0);
}

export function textsAt(row: Row, columns: readonly number[]): string[] {
  return columns.map((column) => textAt(row, column)).filter((text) => text !== "");
}
