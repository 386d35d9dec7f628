import type { Node } from "@babel/types";
import type { GeneralKind } from "../../../catalog/review-guide.ts";

/** Code, or a comment. */
export type Located = Pick<Node, "loc">;

/** What a general rule says, and of which code. With no code, it has nothing to say. */
export interface Finding {
  readonly kind: GeneralKind;
  readonly text: string;
  readonly at: readonly Located[];
}

/** The first line of each, in order. */
export function linesOf(places: readonly Located[]): number[] {
  return [...new Set(places.map(({ loc }) => loc?.start.line ?? 1))].sort((a, b) => a - b);
}
