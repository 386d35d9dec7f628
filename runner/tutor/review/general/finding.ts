import type { Node } from "@babel/types";
import type { GeneralKind } from "../../../catalog/review-guide.ts";

/** Code, or a comment. */
export type Located = Pick<Node, "loc">;

/** What a general rule says, and about which code. A finding with an empty `at` is dropped. */
export interface Finding {
  readonly kind: GeneralKind;
  readonly text: string;
  readonly at: readonly Located[];
}

/** The first line of each, in order. */
export function linesOf(places: readonly Located[]): number[] {
  return [...new Set(places.map(({ loc }) => loc?.start.line ?? 1))].sort((a, b) => a - b);
}

/** The very same code, or a part of one line's worth of it, as `any` is of `(this as any).prior`. */
function covers({ loc: outer }: Located, { loc: inner }: Located): boolean {
  if (!outer || !inner || outer.start.line !== inner.start.line || outer.end.line !== inner.end.line)
    return false;
  const [before, after] = [inner.start.column - outer.start.column, outer.end.column - inner.end.column];
  return outer.start.line === outer.end.line ? before >= 0 && after >= 0 : before === 0 && after === 0;
}

/** Whether most of the finding's code is what other remarks have `blamed` already. */
export function isAlreadyBlamed({ at }: Finding, blamed: readonly Located[]): boolean {
  const said = at.filter((place) => blamed.some((other) => covers(other, place) || covers(place, other)));
  return said.length * 2 > at.length;
}
