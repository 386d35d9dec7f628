import type { Span } from "../../model/timing.ts";

const UNITS = ["year", "day", "hour", "min", "sec"];
const MINUTES_IN = [525_600, 1440, 60, 1, 0];

/** A status is the submission's state, and then remarks such as its lateness or an extension. */
export function partsOfStatus(status: string): { readonly state: string; readonly remarks: string[] } {
  const [state = "", ...remarks] = status.split(/ -(?: |$)/);
  return { state, remarks };
}

/** Moodle writes the two largest units and drops the rest, so "2 days" is anything short of 49 hours. */
function spanOf([first = 0, second = 0]: readonly number[], unit: number): Span {
  const [large = 0, small = 0] = MINUTES_IN.slice(unit);
  const least = first * large + second * small;
  return { least, most: least + Math.max(0, small - 1) };
}

/**
 * From a status such as "Submitted for grading - 1 day 2 hours late". In another language, lateness is the remark
 * that has numbers and is no date, and its units are unknown.
 */
export function minutesLateIn(status: string, isEnglish: boolean): Span[] | undefined {
  const remark = partsOfStatus(status).remarks.find((text) =>
    isEnglish ? /\d.* late\b/i.test(text) : /\d/.test(text) && !/\d{4}/.test(text),
  );
  if (remark === undefined) return undefined;
  const numbers = remark.match(/\d+/g)?.map(Number) ?? [];
  const unit = UNITS.indexOf(/\d (year|day|hour|min|sec)/i.exec(remark)?.[1]?.toLowerCase() ?? "");
  return (isEnglish && unit >= 0 ? [unit] : [1, 2, 3, 4]).map((largest) => spanOf(numbers, largest));
}
