// Turns a student's verdicts into their grade.
import type { Assignment } from "../assignment/assignment.ts";
import type { Notice } from "../notice.ts";
import type { Marked } from "../results/grades.ts";
import type { Batch } from "./batch.ts";
import type { Student } from "./enrolment.ts";
import type { Lateness } from "./lateness.ts";
import { doubtOnExtension } from "./overrides.ts";
import { gradeExercise, gradeStudent, type Work } from "./student-grade.ts";
import type { VerdictCache } from "./verdict-cache.ts";

export interface Marking {
  readonly assignment: Assignment;
  readonly batch: Batch<Student>;
  readonly cache: VerdictCache;
}

export function mark(
  student: Student,
  lateness: Lateness,
  feedback: string,
  { assignment, batch, cache }: Marking,
): Marked {
  const { crowd, submission, override } = student;
  const found = batch.found.get(student);
  const notices: Notice[] = [
    ...(crowd ? [crowd.notice] : []),
    ...(submission?.notices ?? []),
    ...(found?.notices ?? []),
  ];
  const works = assignment.exercises.map((exercise, index): Work => {
    const slot = found?.slots[index] ?? "missing";
    if (typeof slot === "string") return { exercise, slot, judged: undefined };
    const judged = cache.read(slot.key);
    if (!judged) {
      const cause = batch.failures.get(slot.key) ?? "Its verdict was removed during the run.";
      const reason = `The machine could not judge it, which is not the student's doing. ${cause}`;
      notices.push({ kind: "unjudged", exercise: exercise.id, reason });
    }
    return { exercise, slot, judged };
  });
  for (const reason of [lateness.assumption, override && doubtOnExtension(override, assignment)]) {
    if (reason) notices.push({ kind: "lateness", reason });
  }
  const exercises = works.map((work) => gradeExercise(work, override, assignment.compileCap));
  const grade = gradeStudent({ ...student, feedback }, exercises, lateness, override);
  const excess = [...exercises, grade].find(({ score, maxScore }) => (score ?? 0) > maxScore);
  if (excess) {
    const reason = `The overrides give more than full marks: ${excess.score} of ${excess.maxScore}. Check that it is meant as a bonus.`;
    notices.push({ kind: "note", reason });
  }
  return { grade, works, notices: notices.map((notice) => ({ ...notice, student: student.id })) };
}

/** A member's work as the whole group may see it, without what the teacher decided about that one member. */
export function markGroup(
  { group = "", groupOverride }: Student,
  { grade, works, notices }: Marked,
  lateness: Lateness,
  { compileCap }: Assignment,
): Marked {
  const exercises = works.map((work) => gradeExercise(work, groupOverride, compileCap));
  return {
    grade: gradeStudent(
      { id: group, name: group, feedback: grade.feedback },
      exercises,
      lateness,
      groupOverride,
    ),
    works,
    notices,
  };
}
