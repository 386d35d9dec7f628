// Whose score differs from the last grading's, and why.
import * as z from "zod";
import type { Assignment, Correction } from "../assignment/assignment.ts";
import { counted } from "../notice.ts";
import type { ScoreChange } from "../results/grades.ts";
import type { History } from "./history.ts";
import type { ExerciseGrade, StudentGrade } from "./student-grade.ts";

const scored = z.object({
  id: z.string(),
  score: z.number().nullable(),
  maxScore: z.number(),
  overridden: z.boolean(),
  capped: z.boolean().optional(),
});
const studentSchema = scored.extend({
  daysLate: z.number(),
  penaltyPercent: z.number(),
  exercises: z.array(scored),
});
const earlierSchema = z.object({
  assignment: z.object({ id: z.string(), amendments: z.number().default(0) }),
  students: z.array(studentSchema),
});

type Earlier = z.infer<typeof studentSchema>;

interface Since {
  readonly corrections: readonly Correction[];
  readonly history: History;
}

function overrideCause(before: boolean, now: boolean): string {
  return `your override was ${before && now ? "changed" : now ? "added" : "removed"}`;
}

function exerciseReason(
  student: string,
  before: z.infer<typeof scored>,
  now: ExerciseGrade,
  { corrections, history }: Since,
): string {
  const isNew = history.hasNewAnswer(student, now.id);
  const amended = (of: Correction["of"]): boolean =>
    corrections.some((one) => one.of === of && (one.exercise ?? now.id) === now.id);
  // The same share of other points, give or take the rounding of each.
  const isRescaled =
    before.maxScore !== now.maxScore &&
    Math.abs((before.score ?? 0) * now.maxScore - (now.score ?? 0) * before.maxScore) <
      0.006 * (before.maxScore + now.maxScore);
  const causes = [
    (before.score === null || now.score === null) && "the machine could not judge it one of the times",
    !isRescaled && isNew && "another answer was graded",
    !isRescaled && amended("checks") && "its checks were amended",
    before.maxScore !== now.maxScore && `it is worth ${now.maxScore} points, not ${before.maxScore}`,
    amended("compileCap") &&
      (before.capped || now.capped) &&
      "the cap on an answer that does not compile was amended",
  ].filter((cause) => typeof cause === "string");
  const other =
    isNew === false ? "the judge gave the same answer another verdict" : "the answer or the judge changed";
  const cause =
    before.overridden || now.overridden
      ? overrideCause(before.overridden, now.overridden)
      : causes.join(" and ") || other;
  return `${now.id} went from ${before.score ?? "no score"} to ${now.score ?? "no score"}: ${cause}.`;
}

function reasonsFor(before: Earlier, now: StudentGrade, since: Since): string[] {
  if (before.overridden || now.overridden)
    return [`The final score: ${overrideCause(before.overridden, now.overridden)}.`];
  const reasons = now.exercises.flatMap((exercise) => {
    const earlier = before.exercises.find(({ id }) => id === exercise.id);
    return earlier && earlier.score !== exercise.score
      ? exerciseReason(now.id, earlier, exercise, since)
      : [];
  });
  if (before.penaltyPercent === now.penaltyPercent) return reasons;
  const amended = since.corrections.findLast(({ of }) => of === "due" || of === "latePolicy");
  const cause = amended ? `, under the amended ${amended.of === "due" ? "due date" : "late policy"}` : "";
  return [
    ...reasons,
    `The late penalty went from ${before.penaltyPercent}% to ${now.penaltyPercent}%: it counts as ${counted(now.daysLate, "day")} late${cause}.`,
  ];
}

/** `earlierGrades` is what grades.json held. Undefined unless that was a grading of this assignment. */
export function changesSince(
  earlierGrades: unknown,
  students: readonly StudentGrade[],
  { id, amendments = [] }: Assignment,
  history: History,
): ScoreChange[] | undefined {
  const { data } = earlierSchema.safeParse(earlierGrades);
  if (data?.assignment.id !== id) return undefined;
  const corrections = amendments
    .slice(data.assignment.amendments)
    .flatMap((amendment) => amendment.corrections);
  const earlier = new Map(data.students.map((student) => [student.id, student]));
  return students.flatMap((now) => {
    const before = earlier.get(now.id);
    if (!before || before.score === now.score) return [];
    return {
      student: now.id,
      from: before.score,
      to: now.score,
      reasons: reasonsFor(before, now, { corrections, history }),
    };
  });
}
