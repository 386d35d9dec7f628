// Hints are Markdown, so whatever they quote from an answer or a check goes in as code.
import { clip } from "../../base/printable.ts";

const LONGEST_QUOTE = 160;

function fenceFor(text: string, least: number): string {
  return "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

export function code(text: string): string {
  const line = clip(text.replace(/\s+/g, " ").trim(), LONGEST_QUOTE) || " ";
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(text: string, language = "ts"): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

/** `line 4`, `lines 4 and 9`, or `lines 4 to 7`. */
export function linesNamed(lines: readonly number[]): string {
  const [first = 0, last = 0] = [lines[0], lines.at(-1)];
  if (lines.length > 2 && last - first === lines.length - 1) return `lines ${first} to ${last}`;
  return `${lines.length === 1 ? "line" : "lines"} ${listed(lines.map(String))}`;
}
