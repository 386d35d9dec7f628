import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import { memoised } from "../base/memo.ts";
import { printable } from "../base/printable.ts";
import type { Solution } from "../catalog/pack.ts";
import type { HintResult } from "../workspace/help.ts";
import type { Hint } from "../workspace/progress.ts";
import { highlightTypeScript } from "./highlight.ts";
import { sideBySide, stack, wrap } from "./layout.ts";
import { renderMarkdown } from "./markdown.ts";
import { style } from "./style.ts";

const NARROWEST_CODE_COLUMN = 55;

export const NO_HINT: Record<Exclude<HintResult["outcome"], "given"> | "ladder-only", string> = {
  "ladder-only": "Your teacher allows only the general hints here. Leave out --file to take the next one.",
  passed: "This answer passes, so it needs no hint.",
  exhausted: "You have taken every hint that fits.",
  "switched-off": "Your teacher has switched hints off for this assignment.",
};

export const SEARCHING = "Trying small changes to your answer…";

const TITLES: Record<NonNullable<Hint["basis"]>, string> = {
  mistake: "Diagnosis",
  edit: "Where to look",
  compiler: "What the compiler means",
  observation: "What was seen",
  trace: "What happened",
  repair: "The change",
};

/** One block of rows for each hint taken, in the order of taking. */
export function hintBlocks(hints: readonly Hint[], rungs: number, width: number): string[][] {
  let rung = 0;
  return hints.map(({ kind, text, basis = "mistake" }) => [
    style.strong(kind === "diagnosis" ? TITLES[basis] : `Hint ${++rung} of ${Math.max(rung, rungs)}`),
    ...renderMarkdown(text, width),
  ]);
}

const listing = memoised(2, (title: string, code: string, width: number): readonly string[] => {
  const rule = style.faint("─".repeat(title.length));
  return [style.strong(title), rule, ...wrap(highlightTypeScript(printable(code.trimEnd())), width)];
});

/** `code` beside the learner's answer, or above it where there is no room. */
export function besideAnswer(title: string, code: string, own: string, width: number): string[] {
  const half = Math.floor((width - 3) / 2);
  const column = half >= NARROWEST_CODE_COLUMN ? half : width;
  const [other, yours] = [listing(title, code, column), listing("Your answer", own, column)];
  return column === half ? sideBySide(other, yours, half) : stack(other, yours);
}

export function renderSolution({ explanation, code }: Solution, answer: Answer, width: number): string[] {
  const decoded = decodeAnswer(answer);
  const own = "text" in decoded ? decoded.text : decoded.unreadable;
  return stack(renderMarkdown(explanation, width), besideAnswer("Reference answer", code, own, width));
}
