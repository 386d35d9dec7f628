// What an answer logged, for a person: under the name of its check, and with nothing said twice in a row.
import { nextFailure } from "./next-failure.ts";
import type { Log, Verdict } from "./verdict.ts";

/** A loop's body may log a few lines on each turn. */
const LONGEST_REPEAT = 4;
const LEAST_REPEATS = 3;

function folded(text: string): string[] {
  const lines = text.trimEnd().split("\n");
  const rows: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const timesOf = (size: number): number => {
      let end = at + size;
      while (end < lines.length && lines[end] === lines[end - size]) end++;
      return Math.floor((end - at) / size);
    };
    let size = 1;
    while (size <= LONGEST_REPEAT && timesOf(size) < LEAST_REPEATS) size++;
    if (size > LONGEST_REPEAT) rows.push(lines[at++] ?? "");
    else {
      const times = timesOf(size);
      rows.push(
        ...lines.slice(at, at + size),
        `[${size === 1 ? "that line" : `those ${size} lines`} ${times} times]`,
      );
      at += size * times;
    }
  }
  return rows;
}

function heading([first, ...others]: readonly Log[]): string {
  if (first?.atEnd) return "By the end of the run:";
  const more =
    others.length > 0 ? `, and in ${others.length} more ${others.length === 1 ? "check" : "checks"}` : "";
  return `${first?.check ? `In "${first.check}"` : "While it loaded"}${more}:`;
}

/** The failure on the screen comes first. Checks that logged the same share one entry. */
export function logText(verdict: Verdict, withHidden: boolean): string {
  // A verdict that an earlier grading stored has no `logs`.
  if (!verdict.logs) return withHidden ? verdict.output : verdict.visibleOutput;
  const shown = verdict.logs.filter(({ hidden }) => withHidden || !hidden);
  const failed = nextFailure(verdict)?.name;
  const byText = new Map<string, Log[]>();
  for (const log of shown.toSorted((a, b) => Number(b.check === failed) - Number(a.check === failed)))
    byText.set(log.text, [...(byText.get(log.text) ?? []), log]);
  return [...byText]
    .flatMap(([text, logs]) => [heading(logs), ...folded(text).map((row) => `  ${row}`)])
    .map((row) => `${row}\n`)
    .join("");
}
