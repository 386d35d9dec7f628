// Brings together what the download and the platform's other files say about when a student handed in.
import { DateTime } from "luxon";
import type { Attempt } from "../intake/attempts.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Timing } from "../model/timing.ts";
import type { Student } from "../roster/student.ts";
import { type Clock, type Lateness, latenessOf, SET_DAYS } from "./lateness.ts";

/** The zone in which a time on an unknown clock is the earliest that it can be. */
const FIRST_ZONE = "UTC+14";

export const DOWNLOAD_AGAIN = `It was handed in again after this download. Download the submissions again; if the files are the same, ${SET_DAYS}.`;
export const EXPORT_AGAIN = `The download has newer work than the worksheet or --times knows of. Get that file again, or ${SET_DAYS}.`;

export interface Rules {
  readonly assignment: Assignment;
  readonly clock: Clock;
  /** From `--times`, by the platform's id. */
  readonly times: ReadonlyMap<string, Timing> | undefined;
  /** How late to count work that is marked late with no time. */
  readonly daysLate: number | undefined;
  /** When the download was saved, in milliseconds, if it is a zip. */
  readonly downloadedAt: number | undefined;
}

/** What the worksheet or `--times` says of the student's last attempt. */
export function statedTiming(
  { id, row, submission }: Student,
  { times }: Pick<Rules, "times">,
): Timing | undefined {
  const isOnPlatform = submission && submission.platform.download.ids !== "chosen";
  // Work that came by mail is rightly not handed in on the platform.
  if (!isOnPlatform) return row?.timing?.unsubmitted === undefined ? row?.timing : undefined;
  const own = submission.id === id ? undefined : times?.get(id);
  return (own?.submitted ? own : times?.get(submission.platformId)) ?? row?.timing;
}

export function latenessAt(student: Student, attempt: Attempt | undefined, rules: Rules): Lateness {
  const { override = {}, submission } = student;
  const stated = attempt && attempt === submission?.attempts[0] ? statedTiming(student, rules) : undefined;
  // The time of a draft or a reopened attempt is not when anything was handed in.
  const timing: Timing = {
    markedLate: attempt?.markedLate,
    submitted: attempt?.time,
    ...(!stated?.unsubmitted && stated),
  };
  const isBareMark = timing.markedLate && timing.submitted === undefined && override.due === undefined;
  const { daysLate = isBareMark ? rules.daysLate : undefined } = override;
  return latenessOf(timing, rules.assignment.deadline, { ...override, daysLate }, rules.clock);
}

/** Why the platform's time may not be that of the files in this attempt. `downloadedAt` is in milliseconds. */
function doubtOnAttempt(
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
  // A late mark from before an extension was granted does not show that the export is out of date.
  const wasNeverLate = dues.length > 0 && dues.every((due) => time < Date.parse(due) - 60_000);
  return markedLate && isShownOnTime && wasNeverLate ? EXPORT_AGAIN : undefined;
}

/** Why it is unknown when, or whether, the last attempt was handed in. */
export function doubtOnTime(student: Student, rules: Rules): string | undefined {
  const { assignment, clock, downloadedAt } = rules;
  const { submission, override } = student;
  const [last, ...earlier] = submission?.attempts ?? [];
  if (!last || submission?.platform.download.ids === "chosen") return undefined;
  const unread = [last, ...earlier].flatMap(({ uploads }) => uploads).find(({ label }) => label.unreadTime);
  const cannotBeRead = `The time "${unread?.label.unreadTime}" cannot be read for certain.`;
  if (unread && earlier.length > 0 && override?.attempt === undefined)
    return `${cannotBeRead} Pick the "attempt" in the overrides.`;
  if (override?.daysLate !== undefined) return undefined;
  const stated = statedTiming(student, rules);
  const dues = assignment.deadline ? [assignment.deadline.due, ...clock.earlierDues] : [];
  if (stated && (stated.submitted || stated.unsubmitted || stated.minutesLate || stated.isShownOnTime)) {
    // Lateness that agrees with the time shows which zone that is in.
    const { submittedAt, dueAt } = latenessAt(student, last, rules);
    const submitted = (stated.minutesLate && dueAt && submittedAt) || stated.submitted;
    // The mark in a group's file name is one member's.
    const markedLate = student.id === submission?.id ? last.markedLate : undefined;
    return doubtOnAttempt({ ...last, markedLate }, { ...stated, submitted }, dues, downloadedAt);
  }
  if (!assignment.deadline?.percentPerDay) return undefined;
  if (unread) return `${cannotBeRead} Check it, and ${SET_DAYS}.`;
  return last.time === undefined && last.markedLate === undefined
    ? `The download does not say when it was handed in. Add --gradebook with a grading worksheet that has its time, or ${SET_DAYS}.`
    : undefined;
}
