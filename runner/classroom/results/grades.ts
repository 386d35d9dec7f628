import type { FORMAT_VERSION } from "../../catalog/schemas.ts";
import type { Isolation } from "../../sandbox/command.ts";
import type { ScoreChange } from "../marking/changes.ts";
import type { StudentGrade } from "../marking/student-grade.ts";
import type { Notice } from "../model/notice.ts";
import { rounded } from "../model/points.ts";
import type { Similar } from "../similarity/similar.ts";

/** The contents of grades.json. */
export interface Grades {
  readonly version: typeof FORMAT_VERSION;
  readonly assignment: {
    readonly id: string;
    readonly title: string;
    readonly maxScore: number;
    /** How many times it had been amended, if ever. */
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

/** Gives the name with the id, since two students may share a name. */
export function fullNames(students: Grades["students"]): (id: string) => string {
  const names = new Map(students.map(({ id, name }) => [id, id === name ? id : `${name} (${id})`]));
  return (id) => names.get(id) ?? id;
}

export function scoresOf({ students }: Grades): number[] {
  return students.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
}

function mean(scores: readonly number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length);
}

/** The figures that head both the report and the terminal's summary. */
export function figuresOf(grades: Grades): Record<"mean" | "median" | "late", number | "?"> {
  const scores = scoresOf(grades);
  const middle = scores.slice(
    Math.max(0, Math.ceil(scores.length / 2) - 1),
    Math.floor(scores.length / 2) + 1,
  );
  const late = grades.students.filter((student) => student.late).length;
  if (scores.length === 0 && grades.students.some(({ marks }) => marks))
    return { mean: "?", median: "?", late };
  return { mean: rounded(mean(scores)), median: rounded(mean(middle)), late };
}
