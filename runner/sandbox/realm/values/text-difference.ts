import type { Difference } from "../../protocol/protocol.ts";
import { counted, show } from "./show.ts";

/** How much of a long line is shown on each side of the place. */
const REACH = 28;

function lineAround(text: string, start: number, at: number): string {
  const lineEnd = text.indexOf("\n", at);
  // A line break is shown only where it is the difference.
  const end = lineEnd < 0 ? text.length : Math.max(lineEnd, at + 1);
  const [from, to] = [Math.max(start, at - REACH), Math.min(end, at + REACH)];
  return `${from > start ? "…" : ""}${show(text.slice(from, to))}${to < end ? "…" : ""}`;
}

function named(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `${show(character)} (U+${hex})`;
}

function noteOn(received: string, expected: string, at: number): string | undefined {
  const [mine, wanted] = [received, expected].map((text) => [...text.slice(at, at + 2)][0]);
  if (received.normalize() === expected.normalize())
    return "The texts look alike, but one has an accented letter where the other has a letter and a separate accent.";
  if (mine === " " || wanted === " ") {
    const start = received.slice(0, at).replace(/ +$/, "").length;
    const [got = 0, asked = 0] = [received, expected].map((text) => text.slice(start).search(/[^ ]|$/));
    const [after, rest] = [received.slice(start + got)[0], expected.slice(start + asked)[0]];
    if (after === rest)
      return `There ${got === 1 ? "is" : "are"} ${counted(got, "space")} in place of ${asked}.`;
  }
  const isOdd = (character: string | undefined): boolean =>
    character !== undefined && !/[ -~]/.test(character);
  if (!isOdd(mine) && !isOdd(wanted)) return undefined;
  if (mine === undefined) return `The text ends where ${named(wanted ?? "")} is expected.`;
  return `It has ${named(mine)} where ${wanted === undefined ? "the text should end" : `${named(wanted)} is expected`}.`;
}

/** The first line on which two texts differ. */
export function textDifference(received: string, expected: string): Difference {
  let at = 0;
  while (at < received.length && received[at] === expected[at]) at++;
  if (/[\uD800-\uDBFF]/.test(received[at - 1] ?? "")) at--;
  const before = received.slice(0, at);
  const start = before.lastIndexOf("\n") + 1;
  const character = `character ${[...before.slice(start)].length + 1}`;
  const hasLines = received.includes("\n") || expected.includes("\n");
  return {
    at: hasLines ? `line ${before.split("\n").length}, ${character}` : character,
    expected: lineAround(expected, start, at),
    received: lineAround(received, start, at),
    note: noteOn(received, expected, at),
  };
}
