// What is known of a failing type check. A hint about a declaration may claim only what this supports.
import type { Inference } from "./view.ts";

/** Whether the answer's types let in too much, too little, or give another type than the one wanted. */
export type Complaint = "allowed" | "refused" | "differs";

export interface Symptom {
  readonly complaint: Complaint;
  /** For a type that differs. */
  readonly wanted?: string | undefined;
  readonly found?: string | undefined;
  /** The code that has it. */
  readonly subject?: string | undefined;
  /** For code that must not compile, the code of the message that a right answer draws. */
  readonly refusal?: number | undefined;
  /** Why the code is refused, or why it should be. */
  readonly details: string;
  readonly inferences: readonly Inference[];
}

export const countOf = (pattern: RegExp, text = ""): number => text.match(pattern)?.length ?? 0;

/** Whether the pattern matches more often in the type that was found than in the one wanted. */
export function hasGained(pattern: RegExp, { wanted, found }: Symptom): boolean {
  return countOf(pattern, found) > countOf(pattern, wanted);
}

export function hasLost(pattern: RegExp, { wanted, found }: Symptom): boolean {
  return countOf(pattern, found) < countOf(pattern, wanted);
}
