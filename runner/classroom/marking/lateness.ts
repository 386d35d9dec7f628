// How late work is. Every count of days that the files allow is worked out, and a penalty is taken only if they agree on it.
import { DateTime } from "luxon";
import { type Deadline, parseDue } from "../model/deadline.ts";
import { fits, type Timing } from "../model/timing.ts";
import type { Override } from "../roster/overrides.ts";

/** How to read a platform's times. */
export interface Clock {
  readonly zone: string;
  /** The minutes to add to a time that is read in `zone`: the fewest and the most, where the true zone is unknown. */
  readonly shifts: readonly number[];
  /** The due dates that amendments have replaced, one of which the platform may still have. */
  readonly earlierDues: readonly string[];
  readonly isDueAmended: boolean;
}

export interface Lateness {
  readonly late: boolean;
  readonly daysLate: number;
  /** Present where it may be more days than `daysLate`. */
  readonly atLeast?: true | undefined;
  readonly penaltyPercent: number;
  readonly submittedAt: string | null;
  /** The student's own due date, where there is one. */
  readonly dueAt: string | null;
  /** Why the penalty cannot be known, and what settles it. */
  readonly doubt?: string | undefined;
}

interface Count {
  readonly days: readonly number[];
  readonly submitted: DateTime | undefined;
  readonly due: DateTime | undefined;
}

const MINUTES_PER_DAY = 24 * 60;
const ANY_DAYS = Number.MAX_SAFE_INTEGER;
export const SET_DAYS = 'set "daysLate" in the overrides';

function startedDays(due: DateTime, submitted: DateTime, graceMinutes: number): number {
  if (submitted.startOf("second") <= due.plus({ minutes: graceMinutes })) return 0;
  // Calendar days, so that a change of the clocks does not start a day early.
  return Math.max(1, Math.ceil(submitted.startOf("second").setZone(due.zone).diff(due, "days").days));
}

function countAt(
  shift: number,
  timing: Timing,
  deadline: Deadline | null,
  extension: DateTime | undefined,
  { zone, earlierDues, isDueAmended }: Clock,
): Count {
  const { timeZone = zone, graceMinutes = 0 } = deadline ?? {};
  const read = (time = ""): DateTime | undefined =>
    [DateTime.fromISO(time, { zone }).plus({ minutes: /Z$|[+-]\d\d:?\d\d$/.test(time) ? 0 : shift })]
      .find(({ isValid }) => isValid)
      ?.setZone(timeZone);
  const [submitted, platformDue] = [read(timing.submitted), read(timing.due)?.endOf("minute")];
  const earlier = earlierDues.flatMap((time) => read(time) ?? []);
  const granted = earlier.some((time) => platformDue?.hasSame(time, "minute")) ? undefined : platformDue;
  const due = DateTime.max(...[read(deadline?.due), granted, extension].filter((time) => time !== undefined));
  const isPlatformsDate = !extension && !isDueAmended;
  const spans = timing.minutesLate ?? [];
  const count = (days: number[], from: DateTime | undefined = due): Count => ({ days, submitted, due: from });

  if (spans.length > 0 && isPlatformsDate) {
    const from = platformDue ?? due;
    if (submitted && from && fits(spans, submitted.diff(from.startOf("minute"), "minutes").minutes))
      return count([startedDays(from, submitted, graceMinutes)], from);
    const ends = spans.flatMap(({ least, most }) => [least, most]);
    const days = ends.map((minutes) => (minutes > graceMinutes ? Math.ceil(minutes / MINUTES_PER_DAY) : 0));
    return { days, submitted, due: undefined };
  }
  if (!submitted || !due) {
    const isLate = timing.markedLate || spans.length > 0;
    return count(isLate ? [isPlatformsDate && graceMinutes === 0 ? 1 : 0, ANY_DAYS] : [0]);
  }
  // On time by a date that has since been moved forward is not on time.
  if (timing.isShownOnTime && !earlier.some((time) => submitted <= time)) return count([0]);
  const days = startedDays(due, submitted, graceMinutes);
  return count(timing.unreadDue === undefined ? [days] : [0, days]);
}

function doubtOn({ submitted, unreadDue, minutesLate }: Timing): string {
  if (submitted === undefined && !minutesLate)
    return `It is marked late, but not by how much. Add --times with a file that has its time, or ${SET_DAYS}, under a student or, for all, on a line after "version".`;
  if (submitted === undefined || unreadDue !== undefined)
    return `It is late, by a date that cannot be read for certain. Download the worksheet with Moodle in English, or ${SET_DAYS}.`;
  return `It is late, but the worksheet does not settle by how many days. Add --platform-zone with the zone in your Moodle profile, or ${SET_DAYS}.`;
}

export function latenessOf(
  timing: Timing,
  deadline: Deadline | null,
  override: Pick<Override, "due" | "daysLate"> = {},
  clock: Clock = { zone: deadline?.timeZone ?? "UTC", shifts: [0], earlierDues: [], isDueAmended: false },
): Lateness {
  const { timeZone = clock.zone, percentPerDay = 0, mostPercent = 0 } = deadline ?? {};
  const asked = override.due === undefined ? undefined : parseDue(override.due, timeZone, "The extension");
  // An extension never shortens the time: one that would is a mistake, or older than an amended due date.
  const extension = asked && deadline && asked < DateTime.fromISO(deadline.due) ? undefined : asked;
  const counts = clock.shifts.map((shift) => countAt(shift, timing, deadline, extension, clock));
  const days = override.daysLate === undefined ? counts.flatMap((count) => count.days) : [override.daysLate];
  const [least, most] = [Math.min(...days), Math.max(...days)];
  const penaltyFor = (daysLate: number): number => Math.min(daysLate * percentPerDay, mostPercent);
  const ifCertain = (field: "submitted" | "due"): string | null => {
    const format = { suppressMilliseconds: true, includeOffset: deadline !== null };
    const times = new Set(counts.map((count) => count[field]?.startOf("second").toISO(format)));
    return (times.size === 1 && [...times][0]) || null;
  };
  return {
    late: most > 0,
    daysLate: least,
    atLeast: least < most || undefined,
    penaltyPercent: penaltyFor(least),
    submittedAt: ifCertain("submitted"),
    dueAt: ifCertain("due"),
    doubt: penaltyFor(least) === penaltyFor(most) ? undefined : doubtOn(timing),
  };
}
