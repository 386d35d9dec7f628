import type { Problem } from "../../verdict/verdict.ts";

const ENGINE_ERROR =
  /\bReferenceError: |\bTypeError: (Cannot (read|set|assign|add|destructure|convert|mix|write) |Class constructor |.* is not (a function|a constructor|iterable))/;

/** The line of the answer on which the engine itself threw, with no `throw` of the learner's. */
export function engineErrorLine({ cause, text, line }: Problem): number | undefined {
  return cause === "thrown" && ENGINE_ERROR.test(text) ? line : undefined;
}
