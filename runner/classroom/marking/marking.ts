// Turns a student's verdicts into their grade.
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import { isHeldBack, type Student } from "../roster/enrolment.ts";
import { doubtOnExtension } from "../roster/overrides.ts";
import { doubtsOnAnswers } from "./answer-doubts.ts";
import type { Batch } from "./batch.ts";
import { type Lateness, latenessOf } from "./lateness.ts";
import type { Marked } from "./student-grade.ts";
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
  const exercises = works.map((work) => gradeExercise(work, override, assignment.compileCap));
  const grade = gradeStudent({ ...student, feedback }, exercises, lateness, override);
  // Nothing comes off a 0, but the work that was handed in may be other than this.
  const isMoot = grade.rawScore === 0 && lateness.atLeast;
  if (lateness.doubt && !isMoot) notices.push({ kind: "lateness", reason: lateness.doubt, waits: true });
  const slip = override && doubtOnExtension(override, assignment);
  if (slip)
    notices.push({
      kind: "lateness",
      reason: slip.reason,
      waits: (slip.isUnused && lateness.penaltyPercent > 0) || undefined,
    });
  if (submission && !isHeldBack(student)) notices.push(...doubtsOnAnswers(student, exercises, assignment));
  const excess = [...exercises, grade].find(({ score, maxScore }) => (score ?? 0) > maxScore);
  if (excess) {
    const reason = `The overrides give more than full marks: ${excess.score} of ${excess.maxScore}. Check that it is meant as a bonus.`;
    notices.push({ kind: "note", reason });
  }
  const isDecided = grade.overridden || (isHeldBack(student) && override?.scores !== undefined);
  const own = notices.map((notice) => ({ ...notice, waits: isDecided ? undefined : notice.waits }));
  if (override?.doubt) own.push({ kind: "ambiguous", reason: override.doubt, waits: true });
  return { grade, works, notices: own };
}

/**
 * A member's work as the whole group may see it, without what the teacher decided about that one member. Where the
 * members are not equally late, it has the score before any penalty.
 */
export function markGroup(
  { group = "", groupOverride }: Student,
  { grade, works, notices }: Marked,
  members: readonly Lateness[],
  { compileCap }: Assignment,
): Marked {
  const [first] = members;
  const areAlike =
    new Set(members.map(({ daysLate, dueAt, doubt }) => `${daysLate} ${dueAt} ${doubt}`)).size === 1;
  const lateness = first && areAlike ? first : latenessOf({}, null);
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
    remark: `This is the group's score${areAlike ? "" : " before any late penalty"}. Your own grade is the one in the gradebook.`,
  };
}
