// The differences between two versions of an assignment, in words.
import { isDeepStrictEqual } from "node:util";
import { toJson } from "../../catalog/stored-format.ts";
import type { AssignedExercise, Assignment, Correction } from "../model/assignment.ts";
import { describeDeadline } from "../model/deadline.ts";

type Field = keyof AssignedExercise;

const DECIDE_VERDICTS: readonly Field[] = [
  "examples",
  "hidden",
  "given",
  "data",
  "hiddenData",
  "starter",
  "starterPasses",
  "forbid",
  "kind",
];
const SEEN_BY_STUDENTS: readonly Field[] = [
  "examples",
  "given",
  "starter",
  "statement",
  "forbid",
  "data",
  "pictures",
];

/** As they would be stored, where a field that is undefined is absent. */
function differ(first: unknown, second: unknown): boolean {
  const [a, b] = [first, second].map((value) => JSON.parse(toJson({ value })));
  return !isDeepStrictEqual(a, b);
}

function exerciseCorrections(before: AssignedExercise, after: AssignedExercise): Correction[] {
  const exercise = after.id;
  const found: Correction[] = [];
  // Checks can be made from the reference answer. Older assignments do not list theirs.
  const otherChecks = before.checks !== undefined && differ(before.checks, after.checks);
  const rest = (one: AssignedExercise): object => ({
    ...one,
    track: 0,
    points: 0,
    checks: 0,
    reference: 0,
    review: before.review && one.review,
  });
  if (otherChecks || DECIDE_VERDICTS.some((field) => differ(before[field], after[field]))) {
    found.push({ of: "checks", exercise, text: "its checks were amended" });
  } else if (differ(rest(before), rest(after))) {
    found.push({ of: "text", exercise, text: "its statement, hints or manifest were amended" });
  }
  if (before.points !== after.points) {
    found.push({ of: "points", exercise, text: `it is worth ${after.points} points, not ${before.points}` });
  }
  return found;
}

function markCorrections(before: Assignment, after: Assignment): Correction[] {
  const earlier = new Map(Object.entries(before.marks ?? {}));
  return Object.entries(after.marks ?? {}).flatMap(([name, points]): Correction[] => {
    const old = earlier.get(name) ?? 0;
    if (old === points) return [];
    const change =
      points === 0
        ? "no longer counts."
        : old === 0
          ? `is added, worth ${points}. Every grade waits until it is given.`
          : `is worth ${points}, not ${old}. Marks already given are not scaled, so look at them again.`;
    return [{ of: "marks", text: `The mark "${name}" ${change}` }];
  });
}

export function correctionsBetween(before: Assignment, after: Assignment): Correction[] {
  const found = after.exercises.flatMap((exercise, index) =>
    exerciseCorrections(before.exercises[index] ?? exercise, exercise),
  );
  found.push(...markCorrections(before, after));
  const { deadline, compileCap, hiddenResults = "visible" } = after;
  if (differ(before.deadline, deadline)) {
    const isMoved = before.deadline?.due !== deadline?.due;
    found.push({
      of: isMoved ? "due" : "latePolicy",
      text: deadline ? describeDeadline(deadline) : "There is no due date.",
    });
  }
  if (before.compileCap !== compileCap) {
    found.push({
      of: "compileCap",
      text: `An answer that does not compile earns at most ${compileCap ?? 100}% of its points.`,
    });
  }
  if ((before.hiddenResults ?? "visible") !== hiddenResults) {
    found.push({ of: "hiddenResults", text: `Hidden results on Gradescope: ${hiddenResults}.` });
  }
  if (found.length === 0 && differ(before.references, after.references)) {
    found.push({ of: "text", text: "The reference answers are the pack's present ones." });
  }
  return found;
}

/** Whether students would work from something else than they have. */
export function changesHandout(before: Assignment, after: Assignment): boolean {
  return after.exercises.some((exercise, index) =>
    SEEN_BY_STUDENTS.some((field) => differ(before.exercises[index]?.[field], exercise[field])),
  );
}
