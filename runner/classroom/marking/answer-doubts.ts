import { mayBeResubmissionOf } from "../intake/answer-names.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Student } from "../roster/enrolment.ts";
import type { ExerciseGrade } from "./student-grade.ts";

/** Why some exercise's 0, or its file, may be wrong. */
export function doubtsOnAnswers(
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
