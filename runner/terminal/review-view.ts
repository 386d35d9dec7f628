import { printable } from "../base/printable.ts";
import type { Review } from "../workspace/review.ts";
import { PROSE_WIDTH, stack, wrap } from "./layout.ts";
import { style } from "./style.ts";

const NEEDED = { solution: "you looked at the solution", "every-hint": "you took every hint" };

/** `howToRedo` says how to get an exercise's starter back here. */
export function renderReview(
  { track, passed, left, again }: Review,
  room: number,
  howToRedo: string,
): string[] {
  const width = Math.min(room, PROSE_WIDTH);
  const part = (heading: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [heading, ...items.flatMap((item) => wrap(item, width, "• "))];
  const isUnaided = again.length === 0 && passed.length > 0;
  return stack(
    wrap(
      style.strong(`Looking back on ${track}: ${passed.length} of ${passed.length + left.length} passed`),
      width,
    ),
    part(
      "What you learnt",
      passed.map(({ id, concept }) => `${printable(concept)} ${style.faint(`(${id})`)}`),
    ),
    part(
      "Worth doing again",
      again.map(({ id, needed }) => `${id}: ${NEEDED[needed]}`),
    ),
    again.length > 0 ? wrap(`To start one afresh, keeping a backup: ${howToRedo}`, width) : [],
    isUnaided ? wrap("None needed the solution or every hint.", width) : [],
    left.length > 0 ? wrap(`Not passed yet: ${left.map(({ id }) => id).join(", ")}.`, width) : [],
  );
}
