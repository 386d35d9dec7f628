// Whose score differs from the last grading's, and why.

import type { Assignment, Correction } from "../model/assignment.ts";
import { counted } from "../model/notice.ts";
import type { EarlierGrade, EarlierGrades } from "./earlier-grades.ts";
import type { History } from "./history.ts";
import type { ExerciseGrade, StudentGrade } from "./student-grade.ts";

interface Since {
  readonly corrections: readonly Correction[];
  readonly history: History;
}

function overrideCause(before: boolean, now: boolean): string {
  return `your override was ${before && now ? "changed" : now ? "added" : "removed"}`;
}

function exerciseReason(
  student: string,
  before: EarlierGrade["exercises"][number],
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

function markReasons(before: EarlierGrade, now: StudentGrade): string[] {
  const [then, today] = [before.marks, now.marks ?? []].map(
    (marks) => new Map(marks.map(({ name, score }) => [name, score])),
  );
  return [...new Set([...before.marks, ...(now.marks ?? [])].map(({ name }) => name))].flatMap((name) => {
    const [from, to] = [then?.get(name), today?.get(name)];
    if (from === to) return [];
    if (to === undefined) return `The mark for ${name} no longer counts.`;
    if (to === null) return `The mark for ${name} is missing.`;
    return `The mark for ${name} ${typeof from === "number" ? `went from ${from} to` : "was given:"} ${to}.`;
  });
}

function reasonsFor(before: EarlierGrade, now: StudentGrade, since: Since): string[] {
  if (before.overridden || now.overridden)
    return [`The final score: ${overrideCause(before.overridden, now.overridden)}.`];
  const reasons = now.exercises.flatMap((exercise) => {
    const earlier = before.exercises.find(({ id }) => id === exercise.id);
    return earlier && earlier.score !== exercise.score
      ? exerciseReason(now.id, earlier, exercise, since)
      : [];
  });
  reasons.push(...markReasons(before, now));
  if (now.score === null && now.rawScore !== null) return [...reasons, "Its lateness has to be settled."];
  const wasUnmarked = before.marks.some(({ score }) => score === null);
  if (before.waiting && before.score === null && !wasUnmarked)
    return [...reasons, "Its lateness is now settled."];
  if (before.penaltyPercent === now.penaltyPercent) return reasons;
  const amended = since.corrections.findLast(({ of }) => of === "due" || of === "latePolicy");
  const causes = [
    ...(since.history.hasNewTiming(now.id) ? ["your change to its override"] : []),
    ...(amended ? [`the amended ${amended.of === "due" ? "due date" : "late policy"}`] : []),
  ];
  const cause = causes.length > 0 ? `, under ${causes.join(" and ")}` : "";
  return [
    ...reasons,
    `The late penalty went from ${before.penaltyPercent}% to ${now.penaltyPercent}%: it counts as ${counted(now.daysLate, "day")} late${cause}.`,
  ];
}

export function changesSince(
  earlier: EarlierGrades,
  students: readonly StudentGrade[],
  { amendments }: Assignment,
  history: History,
): ScoreChange[] {
  const corrections = amendments.slice(earlier.amendments).flatMap((amendment) => amendment.corrections);
  return students.flatMap((now) => {
    const before = earlier.students.get(now.id);
    if (!before || before.score === now.score) return [];
    return {
      student: now.id,
      from: before.score,
      to: now.score,
      reasons: reasonsFor(before, now, { corrections, history }),
    };
  });
}

export interface ScoreChange {
  readonly student: string;
  readonly from: number | null;
  readonly to: number | null;
  readonly reasons: readonly string[];
}
