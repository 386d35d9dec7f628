// What keeps a grade out of the gradebook until the teacher has settled it, apart from its lateness.
import { DateTime } from "luxon";
import type { Assignment } from "../assignment/assignment.ts";
import { mayBeResubmissionOf } from "../assignment/selection.ts";
import type { Attempt } from "../intake/attempts.ts";
import type { Timing } from "../timing.ts";
import type { Student } from "./enrolment.ts";
import { SET_DAYS } from "./lateness.ts";
import type { ExerciseGrade } from "./student-grade.ts";

/** The zone in which a time on an unknown clock is the earliest that it can be. */
const FIRST_ZONE = "UTC+14";

export const DOWNLOAD_AGAIN = `It was handed in again after this download. Download the submissions again; if the files are the same, ${SET_DAYS}.`;
export const EXPORT_AGAIN = `The download has newer work than the worksheet or --times knows of. Get that file again, or ${SET_DAYS}.`;

/** Why the platform's time may not be that of the files in this attempt. `downloadedAt` is in milliseconds. */
export function doubtOnAttempt(
  { markedLate, uploads }: Attempt,
  { submitted, unsubmitted, uploadNumbers = [], minutesLate, isShownOnTime }: Timing,
  dues: readonly string[],
  downloadedAt: number | undefined,
): string | undefined {
  if (unsubmitted !== undefined) {
    return submitted === undefined
      ? EXPORT_AGAIN
      : `Its status is "${unsubmitted}", so these files are not handed in. To count them all the same, ${SET_DAYS}.`;
  }
  if (submitted === undefined) return undefined;
  const numbers = uploads.flatMap(({ label }) => label.uploadNumber ?? []);
  if (uploadNumbers.length > 0 && numbers.length > 0) {
    if (uploadNumbers.every((number) => numbers.includes(number))) return undefined;
    const newest = (some: readonly string[]): number => Math.max(...some.map(Number));
    return newest(uploadNumbers) < newest(numbers) ? EXPORT_AGAIN : DOWNLOAD_AGAIN;
  }
  const time = DateTime.fromISO(submitted, { zone: FIRST_ZONE }).toMillis();
  if (time > (downloadedAt ?? time) && time <= Date.now()) return DOWNLOAD_AGAIN;
  if (markedLate === false && minutesLate) return DOWNLOAD_AGAIN;
  // A mark on work that is on time by an extension is only older than the extension.
  const wasNeverLate = dues.length > 0 && dues.every((due) => time < Date.parse(due) - 60_000);
  return markedLate && isShownOnTime && wasNeverLate ? EXPORT_AGAIN : undefined;
}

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
