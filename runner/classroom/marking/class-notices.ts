import { RUNNER_VERSION } from "../files/runner-copy.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Student } from "../roster/student.ts";

export function noticesOnClass(
  assignment: Assignment,
  students: readonly Student[],
  guessedName: string | undefined,
): Notice[] {
  const notices: Notice[] = [];
  const untimed = students.filter(
    (student) =>
      student.submission?.platform.download.ids === "chosen" &&
      student.override?.daysLate === undefined &&
      student.row?.timing?.submitted === undefined,
  );
  if (assignment.deadline && untimed.length > 0) {
    const reason = `${untimed.length} of the submissions did not come through a platform, so they count as on time. Set "daysLate" in the overrides for any that was late.`;
    notices.push({ kind: "lateness", reason });
  }
  if (guessedName !== undefined) {
    const reason = `Some file names are in a legacy code page, and were read as cp437, like "${guessedName}". If that looks wrong, add --zip-encoding, such as cp866, shift_jis or gbk.`;
    notices.push({ kind: "note", reason });
  }
  if (assignment.runner !== RUNNER_VERSION) {
    const reason = `The assignment was made with constructor-kata ${assignment.runner}. Its frozen checks are run by the judge of ${RUNNER_VERSION}.`;
    notices.push({ kind: "note", reason });
  }
  return notices;
}
