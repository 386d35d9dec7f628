export const BASES = ["mistake", "edit", "compiler", "observation"] as const;

export interface Hint {
  /**
   * What it rests on: a named mistake that this answer shows; a small change that makes checks pass; a message
   * of the compiler; or only what was seen.
   */
  readonly basis: (typeof BASES)[number];
  /** Markdown. */
  readonly text: string;
  /** In the answer, counted from 1. */
  readonly lines: readonly number[];
  readonly diagnosis: string | null;
}

export interface Advice {
  /** Best first. */
  readonly hints: readonly Hint[];
  /** The edit itself, which is given only after the ladder. */
  readonly repair?: Hint | undefined;
}
