// The parts of an override that were decided by looking at the answers, and so can go out of date.
import * as z from "zod";
import type { Mark } from "../model/marks.ts";
import { type Comment, markIn, type Override } from "../roster/overrides.ts";

/** By exercise: the answer's digest or the reason why there is none, the points, and the judge's score. */
export const basisSchema = z.record(z.string(), z.tuple([z.string(), z.number(), z.string()]));

export type Basis = z.infer<typeof basisSchema>;

export interface Decision {
  readonly text: string;
  /** Absent for one about the whole submission. */
  readonly exercise?: string;
  readonly isInPoints?: boolean;
  /** It changes no score, so no grade waits for it. */
  readonly isWords?: boolean;
  readonly mark?: Mark;
}

export function commentDecision({ exercise, line, text }: Comment): string {
  return `comment on ${exercise}${line === undefined ? "" : `, line ${line}`}: ${text}`;
}

export function decisionsIn(override: Override, marks: readonly Mark[]): Decision[] {
  const { score, scores = {}, daysLate, note, comments = [] } = override;
  return [
    ...(score === undefined ? [] : [{ text: `score: ${score}`, isInPoints: true }]),
    ...Object.keys(scores).map((id) => ({ text: `${id}: ${scores[id]}`, exercise: id, isInPoints: true })),
    ...(daysLate === undefined ? [] : [{ text: `daysLate: ${daysLate}` }]),
    ...(note === undefined ? [] : [{ text: `note: ${note}`, isWords: true }]),
    ...marks.flatMap((mark) => {
      const given = markIn(override, mark.name);
      return given === undefined ? [] : { text: `mark ${mark.name}: ${given}`, mark };
    }),
    ...comments.map((comment) => ({
      text: commentDecision(comment),
      exercise: comment.exercise,
      isWords: true,
    })),
  ];
}

/** What has changed since the decision was made, if anything that it rests on. */
export function changeUnder({ exercise, isInPoints }: Decision, then: Basis, now: Basis): string | undefined {
  const changed = (field: 0 | 1 | 2): string =>
    Object.keys(now)
      .filter((id) => (exercise ?? id) === id && then[id]?.[field] !== now[id]?.[field])
      .join(", ");
  if (changed(0)) return `the answer to ${changed(0)} changed`;
  if (!isInPoints) return undefined;
  if (changed(1)) return `the points for ${changed(1)} changed`;
  return changed(2) ? `the checks of ${changed(2)} gave the answer another score` : undefined;
}
