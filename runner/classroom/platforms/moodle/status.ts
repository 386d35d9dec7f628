import type { Timing } from "../../grading/lateness.ts";

const MINUTES_IN: Record<string, number> = { year: 525_600, day: 1440, hour: 60, min: 1 };

/** A status is the submission's state, and then remarks such as its lateness or an extension. */
export function partsOfStatus(status: string): { readonly state: string; readonly remarks: string[] } {
  const [state = "", ...remarks] = status.split(" - ");
  return { state, remarks };
}

/**
 * From an English status such as "Submitted for grading - 1 day 2 hours late". Moodle writes the two largest
 * units and drops the rest, so "2 days late" is anything short of 49 hours.
 */
export function minutesLateIn(status: string): Timing["minutesLate"] {
  const span = /((?:\d+ (?:year|day|hour|min|sec)s? )+)late\b/i.exec(status)?.[1]?.toLowerCase();
  if (span === undefined) return undefined;
  const least = [...span.matchAll(/(\d+) (year|day|hour|min)/g)].reduce(
    (sum, [, count, unit = ""]) => sum + Number(count) * (MINUTES_IN[unit] ?? 0),
    0,
  );
  const smallestUnit = span.includes("year") ? 1440 : span.includes("day") ? 60 : 1;
  return { least, most: least + smallestUnit - 1 };
}
