export const BASES = ["mistake", "edit", "compiler", "observation", "trace"] as const;

/** A hint that points at more lines than this does not tell the learner where to look. */
export const MOST_LINES = 5;

export interface Hint {
  /**
   * What it rests on: a named mistake that this answer shows; a small change that makes checks pass; a message
   * of the compiler; only the verdict; or watching this answer run or be type-checked.
   */
  readonly basis: (typeof BASES)[number];
  /** Markdown. */
  readonly text: string;
  /** The place of the fault in the answer, counted from 1. */
  readonly lines: readonly number[];
  readonly diagnosis: string | null;
}

/** A hint that has yet to be ranked. */
export interface Lead extends Hint {
  /**
   * How much it tells: the `cause` of the failure; a true `story` of how it came about, from which the cause can be
   * worked out; or only its `place`.
   */
  readonly tells: "cause" | "story" | "place";
}

export interface Advice {
  /** Best first. */
  readonly hints: readonly Hint[];
  /** The edit itself, which is given only after the ladder. */
  readonly repair?: Hint | undefined;
}
