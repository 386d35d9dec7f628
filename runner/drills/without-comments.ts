import { spanOf } from "../syntax/nodes.ts";
import { parseAnswer } from "../syntax/parse-answer.ts";

/** A comment, or the gap where a line was taken out, would show where a fault was planted. */
export function withoutComments(text: string): string {
  const marked = (parseAnswer(text)?.comments ?? [])
    .map(spanOf)
    .reduceRight((code, { start, end }) => `${code.slice(0, start)}\0${code.slice(end)}`, text);
  return marked
    .replace(/^[ \t\0]+\n/gm, "")
    .replace(/[ \t]*\0+$/gm, "")
    .replace(/\0+ ?/g, " ")
    .replace(/\n{3,}/g, "\n\n")
    .trimStart();
}
