import { DateTime } from "luxon";
import { type Deadline, parseDue } from "../assignment/deadline.ts";
import { counted } from "../notice.ts";
import type { Override } from "./overrides.ts";

/** What a platform says about when work came in. Times in files and zips are the student's, and never get here. */
export interface Timing {
  /** ISO times; those without an offset are on the platform's clock. */
  readonly submitted?: string | undefined;
  /** A date of this student's own that was granted on the platform. */
  readonly due?: string | undefined;
  /** Text that may grant such a date, but cannot be read as one for certain. */
  readonly unreadDue?: string | undefined;
  /** The assignment's due date has been corrected, which the platform may not know. */
  readonly isDueAmended?: boolean | undefined;
  readonly markedLate?: boolean | undefined;
  /** The platform would have said so if it counted the work as late. */
  readonly isShownOnTime?: boolean | undefined;
  /** In whole minutes after the platform's own due time, as closely as it says. */
  readonly minutesLate?: { readonly least: number; readonly most: number } | undefined;
}

export interface Lateness {
  readonly late: boolean;
  readonly daysLate: number;
  readonly penaltyPercent: number;
  readonly submittedAt: string | null;
  /** Set where the platform says too little, and a rule had to stand in. */
  readonly assumption?: string | undefined;
}

const MINUTES_PER_DAY = 24 * 60;

function startedDays(due: DateTime, submitted: DateTime, graceMinutes: number): number {
  if (submitted.startOf("second") <= due.plus({ minutes: graceMinutes })) return 0;
  // Calendar days, so that a change of the clocks does not start a day early.
  return Math.max(1, Math.ceil(submitted.startOf("second").setZone(due.zone).diff(due, "days").days));
}

const SET_DAYS = 'Set "daysLate" in the overrides for another count; 0 waives the penalty.';

type Count = [daysLate: number, assumption?: string];

function byMark(graceMinutes: number): Count {
  const grace = graceMinutes > 0 ? `, and the ${graceMinutes} minutes' grace cannot be applied` : "";
  return [1, `It is marked late, with no time, so one day is counted${grace}. ${SET_DAYS}`];
}

function bySpan({ least, most }: NonNullable<Timing["minutesLate"]>, graceMinutes: number): Count {
  const daysAt = (minutes: number): number =>
    minutes > graceMinutes ? Math.ceil(minutes / MINUTES_PER_DAY) : 0;
  const days = daysAt(most);
  if (daysAt(least) === days) return [days];
  return [
    days,
    `Moodle's status leaves out the minutes, and its time does not settle them, so it counts as ${counted(days, "started day")} and not ${daysAt(least)}. ${SET_DAYS}`,
  ];
}

function byTime(
  due: DateTime,
  submitted: DateTime,
  graceMinutes: number,
  { unreadDue, isShownOnTime }: Timing,
): Count {
  const days = startedDays(due, submitted, graceMinutes);
  if (days > 0 && unreadDue === undefined && isShownOnTime) {
    return [
      days,
      `Its time is after the due date, so it is penalised, but the platform does not mark it late. Check that the two have the same due date, and give --platform-zone if their clocks differ. ${SET_DAYS}`,
    ];
  }
  if (days === 0 || unreadDue === undefined) return [days];
  return [
    days,
    `It is penalised, but an extension could not be read for certain from "${unreadDue}". Download the worksheet with Moodle in English, or set "due" in the overrides.`,
  ];
}

function byAmendedTime(due: DateTime, submitted: DateTime, graceMinutes: number): Count {
  return [
    startedDays(due, submitted, graceMinutes),
    `The platform counts its lateness from another due date. The amended one is used. ${SET_DAYS}`,
  ];
}

export function latenessOf(
  timing: Timing,
  deadline: Deadline | null,
  override: Pick<Override, "due" | "daysLate"> = {},
  platformZone: string = deadline?.timeZone ?? "UTC",
): Lateness {
  const { timeZone = platformZone, graceMinutes = 0, percentPerDay = 0, mostPercent = 0 } = deadline ?? {};
  const onPlatform = (time: string | undefined): DateTime | undefined =>
    [DateTime.fromISO(time ?? "", { zone: platformZone })].find(({ isValid }) => isValid);
  const submitted = onPlatform(timing.submitted);
  const conclude = (daysLate: number, assumption?: string): Lateness => ({
    late: daysLate > 0,
    daysLate,
    penaltyPercent: Math.min(daysLate * percentPerDay, mostPercent),
    submittedAt: submitted?.toISO({ suppressMilliseconds: true, includeOffset: deadline !== null }) ?? null,
    assumption: percentPerDay > 0 ? assumption : undefined,
  });

  if (override.daysLate !== undefined) return conclude(override.daysLate);
  const extension =
    override.due === undefined ? undefined : parseDue(override.due, timeZone, "The extension");
  // An extension never shortens the time: one that would is a slip, or older than an amended due date.
  if (extension && !(deadline && extension < DateTime.fromISO(deadline.due))) {
    if (submitted) return conclude(startedDays(extension, submitted, graceMinutes));
    const assumption = "It is marked late, with no time, and is taken to be within the extension.";
    return conclude(0, timing.markedLate || timing.minutesLate ? assumption : undefined);
  }
  const dates = [onPlatform(timing.due)?.endOf("minute"), onPlatform(deadline?.due)];
  const due = DateTime.max(...dates.filter((date) => date !== undefined))?.setZone(timeZone);
  const span = timing.minutesLate;
  if (submitted && due) {
    if (!span) return conclude(...byTime(due, submitted, graceMinutes, timing));
    // The time is the more exact, but only the status is sure to be measured from the platform's due date.
    const { minutes } = submitted.diff(due.startOf("minute"), "minutes");
    if (minutes >= span.least && minutes <= span.most)
      return conclude(startedDays(due, submitted, graceMinutes));
    if (timing.isDueAmended) return conclude(...byAmendedTime(due, submitted, graceMinutes));
  }
  if (span) return conclude(...bySpan(span, graceMinutes));
  return timing.markedLate ? conclude(...byMark(graceMinutes)) : conclude(0);
}
