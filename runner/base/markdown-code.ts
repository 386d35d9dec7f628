// Hints are Markdown, so whatever they quote from an answer or a check goes in as code.
import { clip } from "./printable.ts";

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
