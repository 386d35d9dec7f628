import type { Assignment } from "../assignment/assignment.ts";
import { mayBeResubmissionOf } from "../assignment/selection.ts";
import type { Student } from "./enrolment.ts";
import type { ExerciseGrade } from "./student-grade.ts";

/** Why some exercise's 0, or its file, may be wrong. */
export function doubtsOnAnswers(
  { submission, override }: Student,
  exercises: readonly ExerciseGrade[],
  { exercises: assigned }: Assignment,
): string[] {
  const open = exercises.filter(({ overridden }, index) => !overridden && assigned[index]?.points !== 0);
  const undecided = open.filter(({ status }) => status === "ambiguous" || status === "unreadable");
  const doubts = undecided.map(({ id, status }) =>
    status === "ambiguous"
      ? `Several files could answer ${id}. Pick one under "files" in the overrides.`
      : `The answer to ${id} could not be read. Mend the file, or give it points under "scores" in the overrides.`,
  );
  if (!submission?.platform.download.renamesRepeats) return doubts;
  for (const { id } of open.filter(({ status }) => status === "missing")) {
    const taker = exercises.find(
      (other) => mayBeResubmissionOf(other.id, id) && other.file === `${other.id}.ts`,
    );
    if (taker && override?.files?.[taker.id] === undefined) {
      doubts.push(
        `${taker.file} may answer ${taker.id}, or be ${id}.ts handed in again. Name it under "files" in the overrides.`,
      );
    }
  }
  return doubts;
}
