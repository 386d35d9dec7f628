import { KataError } from "../../base/kata-error.ts";
import type { Timing } from "../grading/lateness.ts";
import type { Cell, Row, Sheet } from "./sheet.ts";

export interface GradebookRow {
  /** The number that the platform also puts in the names of submitted files. */
  readonly id: string;
  readonly name: string;
  /** Logins, student numbers and mail addresses. */
  readonly aliases: readonly string[];
  /** A cell for each time that the student is listed, absent where the row ends before the column. */
  readonly grades: readonly (Cell | undefined)[];
  readonly timing?: Timing;
  /** What the teacher should know before uploading a grade in this row. */
  readonly cautions?: readonly string[];
}

/** A platform's export, and the place in it where each student's grade goes. */
export interface Gradebook {
  readonly platform: "canvas" | "moodle";
  readonly sheet: Sheet;
  readonly columnTitle: string;
  /** The column's maximum, where the export gives one. */
  readonly outOf: number | undefined;
  readonly rows: readonly GradebookRow[];
}

export interface Wanted {
  readonly title: string;
  /** The header that the teacher named. */
  readonly column: string | undefined;
}

export function textAt(row: Row | undefined, column: number): string {
  return row?.[column]?.text ?? "";
}

/** Reads 12.5, 12,5 and 1,000.00. Platforms write two decimals, so three digits after a mark are thousands. */
export function numberIn(text: string): number | undefined {
  const plain = text
    .normalize("NFKC")
    .replace(/[\s'’]/g, "")
    .replace(/[.,](?=\d{3}([.,]\d|$))/g, "")
    .replace(",", ".");
  return /^\d+(\.\d+)?$/.test(plain) ? Number(plain) : undefined;
}

/** A maximum that is there but cannot be read would leave the grades on the wrong scale. */
export function maximumIn(cells: readonly string[]): number | undefined {
  const odd = cells.find((text) => text !== "" && numberIn(text) === undefined);
  if (odd === undefined) return cells.map(numberIn).find((number) => number !== undefined);
  throw new KataError(
    `The gradebook gives "${odd}" as the column's maximum, which is not a plain number. Grade it in points on the platform, and export again.`,
  );
}

export function folded(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

export function columnIndex(header: Row, pattern: RegExp): number {
  return header.findIndex(({ text }) => pattern.test(folded(text)));
}

export function noSuchColumn(wanted: string, count: number, choices: readonly Cell[]): KataError {
  const problem = count > 1 ? `has ${count} columns` : "has no column";
  const next =
    choices.length > 0
      ? `Add --column with one of: ${choices.map(({ text }) => `"${text}"`).join(", ")}.`
      : "Create the assignment on the platform, and export again.";
  return new KataError(`The gradebook ${problem} for "${wanted}". ${next}`);
}
