// Platforms write times for people, in the teacher's language: "Friday, 14 March 2031, 5:00 PM".

import { DateTime, Info } from "luxon";
import { memoised } from "../../../base/memo.ts";

/** Languages in which no month's name is another month's name in one of the others. */
const LANGUAGES = "en de fr es pt it nl ca sv da nb fi pl cs sk hu ro tr el ru uk id".split(" ");

/** Likewise for the short names. */
const SHORT_LANGUAGES = "en en-GB de fr es pt nl".split(" ");

const monthTable = memoised(2, (length: "long" | "short") => {
  const months = (length === "long" ? LANGUAGES : SHORT_LANGUAGES)
    .flatMap((locale) => [Info.months(length, { locale }), Info.monthsFormat(length, { locale })])
    .flatMap((names) => [...names.entries()]);
  return new Map(months.map(([index, name]) => [name.toLowerCase().replace(/^(de |d’)|\.$/, ""), index + 1]));
});

function monthsAmong(words: readonly string[], length: "long" | "short"): number[] {
  return words.flatMap((word) => monthTable(length).get(word) ?? []);
}

function dateIn(text: string): (number | undefined)[] {
  const yearFirst = /(\d{4}) ?[-/年년] ?(\d\d?) ?[-/月월] ?(\d\d?)/.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number);
  const words = text.match(/\p{L}+/gu) ?? [];
  const [long] = monthsAmong(words, "long");
  // A day's short name may be a month's, as "mar" is in Spanish.
  const short = long ? [] : monthsAmong(words, "short");
  const month = short.length === 1 ? short[0] : long;
  return [Number(/\b\d{4}\b/.exec(text)?.[0]), month, Number(/\b\d\d?\b/.exec(text)?.[0])];
}

/** An ISO time without a zone. A date like 03/04/2031 gives nothing, since it has two readings. */
export function timeIn(cell: string): string | undefined {
  const text = cell.normalize("NFKC").toLowerCase();
  const [clock, hours, minutes] = /(\d\d?):(\d\d)(?::\d\d)?/.exec(text) ?? [];
  if (clock === undefined) return undefined;
  const [year, month, day] = dateIn(text.replace(clock, " "));
  if (!year || !month || !day) return undefined;
  const isAfternoon = /(?<!\p{L})p\.? ?m(?!\p{L})|下午|午後|오후/u.test(text);
  const isMorning = /\d ?a\.? ?m(?!\p{L})|上午|午前|오전/u.test(text);
  const hour =
    isAfternoon || (isMorning && Number(hours) === 12)
      ? (Number(hours) % 12) + (isAfternoon ? 12 : 0)
      : Number(hours);
  const time = DateTime.utc(year, month, day, hour, Number(minutes));
  return time.toISO({ includeOffset: false, suppressMilliseconds: true }) ?? undefined;
}
