// The short page after a pass, and the page of one approach.
import { printable } from "../base/printable.ts";
import type { Remark } from "../tutor/review/review.ts";
import type { AnswerReview, ShownApproach } from "../workspace/answer-review.ts";
import { besideAnswer } from "./help-view.ts";
import { highlightTypeScript } from "./highlight.ts";
import { PROSE_WIDTH, stack, wrap } from "./layout.ts";
import { renderMarkdown } from "./markdown.ts";
import { style } from "./style.ts";

export const NO_REVIEW = "Your teacher has switched reviews off for this assignment.";

const HEADINGS = [
  "Your answer is good.",
  "One thing to improve",
  "Two things to improve",
  "Three things to improve",
];
const MOST_QUOTED = 2;
const GUTTER = "      ";

function remarkRows({ text, lines }: Remark, answer: string, width: number): string[] {
  const source = answer.split(/\r\n|[\n\r\u2028\u2029]/);
  const quoted = lines.slice(0, MOST_QUOTED).map((line) => {
    const code = printable((source[line - 1] ?? "").trim()).slice(0, 2 * width);
    const [first = "", ...rest] = wrap(code, width - GUTTER.length - 2);
    const number = style.faint(`${String(line).padStart(GUTTER.length - 3)} │`);
    return `${number} ${highlightTypeScript(first)}${rest.length > 0 ? " …" : ""}`;
  });
  const others = lines.slice(MOST_QUOTED);
  const also = others.length > 0 ? ` Also on line${others.length > 1 ? "s" : ""} ${others.join(", ")}.` : "";
  return [...quoted, ...renderMarkdown(text + also, width - GUTTER.length).map((row) => GUTTER + row)];
}

function titleOf({ name, closest }: ShownApproach): string {
  return printable(name) + (closest ? style.good(" (closest to yours)") : "");
}

/** `howToRead` says how to open an approach here. */
export function renderAnswerReview(
  { answer, remarks, idea, approaches }: AnswerReview,
  room: number,
  howToRead: string,
): string[] {
  const width = Math.min(room, PROSE_WIDTH);
  const ways = approaches.flatMap((approach, index) => wrap(titleOf(approach), width, `  ${index + 1} `));
  return stack(
    [
      style.strong(HEADINGS[remarks.length] ?? ""),
      ...remarks.flatMap((one) => remarkRows(one, answer, width)),
    ],
    renderMarkdown(`**The idea.** ${idea}`, width),
    ways.length > 0
      ? [style.strong("Ways to do it"), ...ways, ...(approaches.some(({ when }) => when) ? [howToRead] : [])]
      : [],
  );
}

export function renderApproach(approach: ShownApproach, answer: string, width: number): string[] {
  return stack(
    [
      ...wrap(style.strong(titleOf(approach)), width),
      ...renderMarkdown(approach.when ?? "An assignment comes without solutions.", width),
    ],
    approach.code === undefined ? [] : besideAnswer("This way", approach.code, answer, width),
  );
}
