import type { Assignment } from "../assignment/assignment.ts";
import type { LegacyDecoder } from "../legacy-decoder.ts";
import type { Notice } from "../notice.ts";
import { runnerVersion } from "../runner-copy.ts";
import { timingOf } from "./counted-work.ts";
import type { Student } from "./enrolment.ts";

export function noticesOnClass(
  assignment: Assignment,
  students: readonly Student[],
  names: LegacyDecoder,
): Notice[] {
  const notices: Notice[] = [];
  const untimed = students
    .filter(({ submission, override }) => submission && override?.daysLate === undefined)
    .map((student) => timingOf(student, student.submission?.attempts[0]))
    .filter(({ submitted, markedLate }) => submitted === undefined && markedLate === undefined);
  if (assignment.deadline && untimed.length > 0) {
    const reason = `No platform gave a time or a mark for ${untimed.length} of the submissions, so they count as on time. For Moodle, add --gradebook with the grading worksheet; otherwise set "daysLate" in the overrides.`;
    notices.push({ kind: "lateness", reason });
  }
  if (names.guessed !== undefined) {
    const reason = `Some file names are in a legacy code page, and were read as cp437, like "${names.guessed}". If that looks wrong, add --zip-encoding, such as cp866, shift_jis or gbk.`;
    notices.push({ kind: "note", reason });
  }
  if (assignment.runner !== runnerVersion()) {
    const reason = `The assignment was made with constructor-kata ${assignment.runner}. Its frozen checks are run by the judge of ${runnerVersion()}.`;
    notices.push({ kind: "note", reason });
  }
  return notices;
}
