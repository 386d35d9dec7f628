// Turns a student's verdicts into their grade.

import { mayBeResubmissionOf } from "../intake/answer-names.ts";
import type { Assignment } from "../model/assignment.ts";
import { marksOf } from "../model/marks.ts";
import type { Notice } from "../model/notice.ts";
import { doubtOnExtension } from "../roster/overrides.ts";
import type { Student } from "../roster/student.ts";
import type { Batch } from "./batch.ts";
import { noticesOnComments } from "./comments.ts";
import { commentDecision } from "./decisions.ts";
import { type Lateness, latenessOf } from "./lateness.ts";
import {
  type ExerciseGrade,
  gradeExercise,
  gradeStudent,
  type Marked,
  missingMarks,
  type Work,
} from "./student-grade.ts";
import type { VerdictCache } from "./verdict-cache.ts";

export interface Marking {
  readonly assignment: Assignment;
  readonly batch: Batch<Student>;
  readonly cache: VerdictCache;
}

/** Why some exercise's 0, or its file, may be wrong. */
function doubtsOnAnswers(
  { submission, override }: Student,
  exercises: readonly ExerciseGrade[],
  { exercises: assigned }: Assignment,
): Notice[] {
  const open = exercises.filter(({ overridden }, index) => !overridden && assigned[index]?.points !== 0);
  const doubts = open.flatMap(({ id, status: kind }): Notice[] => {
    if (kind !== "ambiguous" && kind !== "unreadable") return [];
    const reason =
      kind === "ambiguous"
        ? `Several files could answer ${id}. Pick one under "files" in the overrides.`
        : `The answer to ${id} could not be read. Mend the file, or give it points under "scores" in the overrides.`;
    return [{ kind, reason, waits: true }];
  });
  if (!submission?.platform.download.renamesRepeats) return doubts;
  for (const { id } of open.filter(({ status }) => status === "missing")) {
    const taker = exercises.find(
      (other) => mayBeResubmissionOf(other.id, id) && other.file === `${other.id}.ts`,
    );
    if (taker && override?.files?.[taker.id] === undefined) {
      const reason = `${taker.file} may answer ${taker.id}, or be ${id}.ts handed in again. Name it under "files" in the overrides.`;
      doubts.push({ kind: "ambiguous", reason, waits: true });
    }
  }
  return doubts;
}

export function mark(
  student: Student,
  lateness: Lateness,
  feedback: string,
  { assignment, batch, cache }: Marking,
): Marked {
  const { severalStudents, submission, override } = student;
  const found = batch.found.get(student);
  const notices: Notice[] = [
    ...(severalStudents ? [severalStudents.notice] : []),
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
  const grade = gradeStudent({ ...student, feedback }, exercises, marksOf(assignment), lateness, override);
  const missing = missingMarks(grade).join(", ");
  if (missing) {
    const reason = `No mark has been given for ${missing}. Give it with "kata mark", or under "marks" in the overrides.`;
    notices.push({ kind: "unmarked", reason, waits: true });
  }
  const comments = override?.comments ?? [];
  const answerTo = (id: string): string | undefined =>
    works.find(({ exercise }) => exercise.id === id)?.judged?.answer;
  notices.push(...noticesOnComments(comments, answerTo));
  // A score of 0 need not wait for the number of days late. It still waits if other files may have been handed in.
  const isIrrelevant = grade.rawScore === 0 && lateness.atLeast;
  if (lateness.doubt && !isIrrelevant)
    notices.push({ kind: "lateness", reason: lateness.doubt, waits: true });
  const extension = override && doubtOnExtension(override, assignment);
  const isCostly = (extension?.isUnused && lateness.penaltyPercent > 0) || undefined;
  if (extension) notices.push({ kind: "lateness", reason: extension.reason, waits: isCostly });
  if (submission && !student.severalStudents?.isHeldBack)
    notices.push(...doubtsOnAnswers(student, exercises, assignment));
  const excess = [...exercises, grade].find(({ score, maxScore }) => (score ?? 0) > maxScore);
  if (excess) {
    const reason = `The overrides give more than full marks: ${excess.score} of ${excess.maxScore}. Check that it is meant as a bonus.`;
    notices.push({ kind: "note", reason });
  }
  const isDecided =
    grade.overridden || (student.severalStudents?.isHeldBack && override?.scores !== undefined);
  const own = notices.map((notice) => ({
    ...notice,
    waits: isDecided && notice.kind !== "unmarked" ? undefined : notice.waits,
  }));
  if (override?.doubt) own.push({ kind: "ambiguous", reason: override.doubt, waits: true });
  return { grade, works, notices: own, comments };
}

/**
 * A member's work as the whole group may see it, without what the teacher decided about that one member. Where the
 * members are not equally late, it has the score before any penalty.
 */
export function markGroup(
  { group = "", groupOverride }: Student,
  { grade, works, notices, comments }: Marked,
  members: readonly Lateness[],
  assignment: Assignment,
): Marked {
  const [first] = members;
  const areAlike =
    new Set(members.map(({ daysLate, dueAt, doubt }) => `${daysLate} ${dueAt} ${doubt}`)).size === 1;
  const lateness = first && areAlike ? first : latenessOf({}, null);
  const exercises = works.map((work) => gradeExercise(work, groupOverride, assignment.compileCap));
  const shared = new Set(groupOverride?.comments?.map(commentDecision));
  return {
    grade: gradeStudent(
      { id: group, name: group, feedback: grade.feedback },
      exercises,
      marksOf(assignment),
      lateness,
      groupOverride,
    ),
    works,
    notices,
    comments: comments.filter((comment) => shared.has(commentDecision(comment))),
    remark: `This is the group's score${areAlike ? "" : " before any late penalty"}. Your own grade is the one in the gradebook.`,
  };
}
