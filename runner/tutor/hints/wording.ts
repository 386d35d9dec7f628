import { code as onOneLine } from "../../base/markdown-code.ts";

export { codeBlock } from "../../base/markdown-code.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"/g;
/** A private-use character, which stands in for a space while the others are collapsed. */
const KEPT_SPACE = "\uE000";

/** Code on one line. The spaces inside a string are part of its value, so they all stay. */
export function code(text: string): string {
  const kept = text.replace(STRING, (string) => string.replaceAll(" ", KEPT_SPACE));
  return onOneLine(kept).replaceAll(KEPT_SPACE, " ");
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
