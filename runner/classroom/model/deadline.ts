import { DateTime, Info } from "luxon";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";

const percent = z.number().min(0).max(100);

export const deadlineSchema = z.object({
  /** The last second that is on time. */
  due: z.iso.datetime({ offset: true }),
  timeZone: z.string().refine((zone) => Info.normalizeZone(zone).isValid, "is not a time zone"),
  graceMinutes: z.number().min(0),
  /** The share of the earned score that each started day costs, and the most that lateness can cost. */
  percentPerDay: percent,
  mostPercent: percent,
});

export type Deadline = z.infer<typeof deadlineSchema>;

export interface DeadlineOptions {
  readonly due?: string;
  readonly timeZone?: string;
  readonly grace?: number;
  readonly latePenalty?: number;
  readonly lateCap?: number;
}

const WRITTEN_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? *(Z|[+-]\d\d:?\d\d)?)?$/;

export function checkedZone(zone: string): string {
  // Abbreviations such as EST are accepted by Intl, but ignore summer time or mean another place.
  if (/\/|^UTC/i.test(zone) && Info.normalizeZone(zone).isValid) return zone;
  throw new KataError(`"${zone}" is not a time zone. Name a region and a city, like Europe/Oslo, or UTC.`);
}

/** A day without a time lasts to its end, and so does a minute. `what` names the text's source in an error. */
export function parseDue(text: string, zone: string, what: string): DateTime<true> {
  const [, day, hour = "23", minute = "59", second = "59", offset = ""] =
    WRITTEN_TIME.exec(text.trim()) ?? [];
  const clock = `${hour.padStart(2, "0")}:${minute}`;
  const time = DateTime.fromISO(`${day}T${clock}:${second}${offset}`, { zone, setZone: true });
  if (!time.isValid || hour === "24") {
    throw new KataError(
      `${what} is "${text}", which is not a date. Write it like 2031-03-14 or "2031-03-14 17:00".`,
    );
  }
  if (offset === "" && (time.toFormat("HH:mm") !== clock || time.getPossibleOffsets().length > 1)) {
    throw new KataError(
      `${what} is "${text}", which the clocks in ${zone} skip or repeat. Add the offset, like ${day}T${clock}${time.toFormat("ZZ")}.`,
    );
  }
  return time;
}

export function deadlineFrom(options: DeadlineOptions): Deadline | null {
  const { due, timeZone, grace, latePenalty, lateCap } = options;
  if (due === undefined) {
    if ([timeZone, grace, latePenalty, lateCap].every((option) => option === undefined)) return null;
    throw new KataError(
      'A time zone or a late policy needs a due date. Add one, like --due "2031-03-14 17:00".',
    );
  }
  if (lateCap !== undefined && latePenalty === undefined) {
    throw new KataError("--late-cap limits a penalty, but there is none. Add --late-penalty PERCENT.");
  }
  const zone = timeZone === undefined ? (DateTime.local().zoneName ?? "UTC") : checkedZone(timeZone);
  const time = parseDue(due, zone, "--due");
  return {
    due: time.toISO({ suppressMilliseconds: true }),
    timeZone: timeZone ?? time.zoneName,
    graceMinutes: grace ?? 0,
    percentPerDay: latePenalty ?? 0,
    mostPercent: lateCap ?? 100,
  };
}

/** Keeps whatever the options do not name. Under a new zone, the due date keeps its time on the clock. */
export function amendedDeadline(old: Deadline | null, options: DeadlineOptions): Deadline | null {
  const { due, timeZone, grace, latePenalty, lateCap } = options;
  if (due === "none") return deadlineFrom({ ...options, due: undefined });
  if (!old) return deadlineFrom(options);
  const zone = timeZone === undefined ? old.timeZone : checkedZone(timeZone);
  const onClock = DateTime.fromISO(old.due, { zone: old.timeZone }).toFormat("yyyy-MM-dd HH:mm:ss", {
    locale: "en",
  });
  const isMoved = due !== undefined || zone !== old.timeZone;
  return {
    due: isMoved ? parseDue(due ?? onClock, zone, "--due").toISO({ suppressMilliseconds: true }) : old.due,
    timeZone: zone,
    graceMinutes: grace ?? old.graceMinutes,
    percentPerDay: latePenalty ?? old.percentPerDay,
    mostPercent: lateCap ?? old.mostPercent,
  };
}

export function describeDeadline(deadline: Deadline): string {
  const { due, timeZone, graceMinutes, percentPerDay, mostPercent } = deadline;
  const when = DateTime.fromISO(due, { zone: timeZone, locale: "en" }).toFormat("cccc d LLLL yyyy, HH:mm");
  const grace = graceMinutes > 0 ? `, with ${graceMinutes} minutes' grace` : "";
  const cap = mostPercent < 100 ? `, up to ${mostPercent}%` : "";
  const cost = percentPerDay > 0 ? ` Each started day late costs ${percentPerDay}% of the score${cap}.` : "";
  return `Due ${when} (${timeZone})${grace}.${cost}`;
}
