import type { FORMAT_VERSION } from "../../catalog/schemas.ts";
import type { Isolation } from "../../sandbox/command.ts";
import type { StudentGrade, Work } from "../grading/student-grade.ts";
import type { Notice } from "../notice.ts";
import type { Similar } from "../similarity/similar.ts";

/** The contents of grades.json. */
export interface Grades {
  readonly version: typeof FORMAT_VERSION;
  readonly assignment: {
    readonly id: string;
    readonly title: string;
    readonly maxScore: number /** How many times it had been amended, if ever. */;
    readonly amendments?: number | undefined;
  };
  readonly layout: string;
  readonly isolation: Isolation;
  readonly students: readonly StudentGrade[];
  readonly notices: readonly Notice[];
  /** Against the last grading into the same folder. */
  readonly changes: readonly ScoreChange[];
  readonly similar: readonly Similar[];
}

export interface ScoreChange {
  readonly student: string;
  readonly from: number | null;
  readonly to: number | null;
  readonly reasons: readonly string[];
}

/** A student's grade with the answers and verdicts behind it, which are too large to keep for a whole class. */
export interface Marked {
  readonly grade: StudentGrade;
  readonly works: readonly Work[];
  readonly notices: readonly Notice[];
  /** The score as the platform shows it, where its maximum is another. */
  readonly scaled?: Score | undefined;
  /** Tells the student that this score is not, or not yet, their grade. */
  readonly remark?: string | undefined;
}

export type Score = Pick<StudentGrade, "score" | "maxScore">;

/** Gives the name with the id, since two students may share a name. */
export function fullNames(students: Grades["students"]): (id: string) => string {
  const names = new Map(students.map(({ id, name }) => [id, id === name ? id : `${name} (${id})`]));
  return (id) => names.get(id) ?? id;
}

export function scoresOf({ students }: Grades): number[] {
  return students.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
}

export function mean(scores: readonly number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length);
}

export function median(sorted: readonly number[]): number {
  return mean(sorted.slice(Math.max(0, Math.ceil(sorted.length / 2) - 1), Math.floor(sorted.length / 2) + 1));
}
