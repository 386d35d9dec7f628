import type { KnownAnswer } from "../catalog/known-answers.ts";
import type { Verdict } from "../judge/index.ts";

export interface JudgedAnswer extends KnownAnswer {
  readonly verdict: Verdict;
}
