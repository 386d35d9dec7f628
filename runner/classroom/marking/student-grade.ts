// A student's row in grades.json.

import type { Absence } from "../intake/answers.ts";
import type { AssignedExercise } from "../model/assignment.ts";
import type { Mark } from "../model/marks.ts";
import type { Notice } from "../model/notice.ts";
import { penalised, pointsAwarded, pointsEarned, rounded, total } from "../model/points.ts";
import { markIn, type Override } from "../roster/overrides.ts";
import type { Slot } from "./batch.ts";
import type { ShownComment } from "./comments.ts";
import type { Lateness } from "./lateness.ts";
import type { Judged } from "./verdict-cache.ts";

export interface ExerciseGrade {
  readonly id: string;
  /** Null only when the machine could not judge the answer, which must not look like a zero. */
  readonly score: number | null;
  readonly maxScore: number;
  readonly status: "passed" | "failed" | "unjudged" | Absence;
  readonly overridden: boolean;
  /** Present where the cap on an answer that does not compile lowered the score. */
  readonly capped?: true | undefined;
  readonly file: string | null;
  readonly diagnosis: string | null;
}

export interface MarkGrade extends Mark {
  /** Null until a person has given it. */
  readonly score: number | null;
}

export interface StudentGrade extends Omit<Lateness, "doubt"> {
  readonly id: string;
  readonly name: string;
  /** Present for a member of a group that handed in together. */
  readonly group?: string | undefined;
  /** Present while the grade stays out of the gradebook, until the teacher has settled something. */
  readonly waiting?: true | undefined;
  /** After the penalty or the teacher's override, and before either. Null while a part of it cannot be known. */
  readonly score: number | null;
  readonly rawScore: number | null;
  readonly maxScore: number;
  readonly overridden: boolean;
  readonly note: string | null;
  /** The feedback page's path within the results. */
  readonly feedback: string;
  readonly exercises: readonly ExerciseGrade[];
  /** Present where the assignment has any. */
  readonly marks?: readonly MarkGrade[] | undefined;
}

/** One student's answer to one exercise, with all that is known of it. */
export interface Work {
  readonly exercise: AssignedExercise;
  readonly slot: Slot;
  readonly judged: Judged | undefined;
}

export function gradeExercise(
  { exercise, slot, judged }: Work,
  override: Override = {},
  compileCap?: number,
): ExerciseGrade {
  const { id, points } = exercise;
  const given = new Map(Object.entries(override.scores ?? {})).get(id);
  const isAbsent = typeof slot === "string";
  const earned = judged ? pointsAwarded(judged.verdict, points, compileCap) : isAbsent ? 0 : null;
  const outcome = judged?.verdict.passed ? "passed" : "failed";
  return {
    id,
    score: given === undefined ? earned : rounded(given),
    maxScore: points,
    status: isAbsent ? slot : judged ? outcome : "unjudged",
    overridden: given !== undefined,
    capped: judged && earned !== pointsEarned(judged.verdict, points) ? true : undefined,
    file: isAbsent ? null : slot.file,
    diagnosis: judged?.verdict.diagnosis ?? null,
  };
}

export function gradeStudent(
  { id, name, group, feedback }: Pick<StudentGrade, "id" | "name" | "group" | "feedback">,
  exercises: readonly ExerciseGrade[],
  asked: readonly Mark[],
  { doubt, ...lateness }: Lateness,
  override: Override = {},
): StudentGrade {
  const marks = asked.map(({ name, maxScore }): MarkGrade => {
    const given = markIn(override, name);
    return { name, score: given === undefined ? null : rounded(given), maxScore };
  });
  const parts = [...exercises, ...marks];
  const scores = parts.map(({ score }) => score);
  const rawScore = scores.every((score) => score !== null) ? total(scores) : null;
  const isUnknown = rawScore === null || (doubt !== undefined && lateness.late && rawScore > 0);
  const earned = isUnknown ? null : penalised(rawScore, lateness.penaltyPercent);
  return {
    id,
    name,
    group,
    score: override.score === undefined ? earned : rounded(override.score),
    rawScore,
    maxScore: total(parts.map(({ maxScore }) => maxScore)),
    ...lateness,
    overridden: override.score !== undefined,
    note: override.note ?? null,
    feedback,
    exercises,
    marks: marks.length > 0 ? marks : undefined,
  };
}

/** False where the score waits for an answer that the machine failed on. */
export function isJudged({ overridden, exercises }: StudentGrade): boolean {
  return overridden || exercises.every(({ score }) => score !== null);
}

/** The names of the marks that the score waits for. A final score in the overrides needs none. */
export function missingMarks({ marks = [], overridden }: StudentGrade): string[] {
  return overridden ? [] : marks.flatMap(({ name, score }) => (score === null ? name : []));
}

/** A student's grade with the answers and verdicts behind it, which are too large to keep for a whole class. */
export interface Marked {
  readonly grade: StudentGrade;
  readonly works: readonly Work[];
  readonly notices: readonly Notice[];
  readonly comments: readonly ShownComment[];
  /** The score as the platform shows it, where its maximum is another. */
  readonly scaled?: Score | undefined;
  /** Tells the student that this score is not, or not yet, their grade. */
  readonly remark?: string | undefined;
}

export type Score = Pick<StudentGrade, "score" | "maxScore">;
