import type { TemplateProof } from "../authoring/verify/drills.ts";
import { printable } from "../base/printable.ts";
import { replyFor } from "../drills/predict/truth.ts";
import { promptFor, stateTruth } from "../drills/predict/wording.ts";
import { stack, wrap } from "./layout.ts";
import { renderMarkdown } from "./markdown.ts";
import { style } from "./style.ts";

/** How often each reply is right, and then `count` questions, with different replies as far as there are any. */
export function renderTemplate(
  id: string,
  { name, solved }: TemplateProof,
  count: number,
  width: number,
): string[] {
  const replies = solved.map(({ truth }) => replyFor(truth));
  const distinct = [...new Set(replies)];
  const tally = distinct.map((reply) => `${reply} ×${replies.filter((one) => one === reply).length}`);
  const firsts = distinct.flatMap((reply) => solved[replies.indexOf(reply)] ?? []);
  return stack(
    [style.strong(printable(`${id}: ${name}`)), ...wrap(printable(tally.join(", ")), width, "Replies: ")],
    ...[...new Set([...firsts, ...solved])]
      .slice(0, count)
      .map(({ question, truth }) =>
        renderMarkdown(`${promptFor(question)}\n\n> ${stateTruth(truth)} ${question.why}`, width),
      ),
  );
}
