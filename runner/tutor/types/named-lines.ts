// Keeps the lines that a hint's text names to as many as a hint may point at.
import { MOST_LINES } from "../hints/hint.ts";

const CODE = /(`+).*?\1/g;
const MENTION = /\blines? (\d+(?:(?:, | and | to )\d+)*)/gi;

export function linesIn(text: string): number[] {
  const mentions = [...text.replace(CODE, "").matchAll(MENTION)];
  const lines = mentions.flatMap(([, list = ""]) =>
    list.split(/, | and /).flatMap((part) => {
      const [first = 0, last = first] = part.split(" to ").map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    }),
  );
  return [...new Set(lines)];
}

/** Leaves out asides such as "(line 4)" until few enough are named: from the end, and first those not among `lines`. */
export function withFewLines(text: string, lines: readonly number[]): string {
  const named = linesIn(text).reverse();
  let shorter = text;
  for (const line of [...named.filter((one) => !lines.includes(one)), ...named])
    if (linesIn(shorter).length > MOST_LINES) shorter = shorter.replaceAll(` (line ${line})`, "");
  return shorter;
}
