import type { Judge, Suite } from "../../judge/index.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { CheckResult, Verdict } from "../../verdict/verdict.ts";

/** A failing answer, with all that is needed to find out why it fails. */
export interface Subject {
  readonly suite: Suite;
  readonly judge: Judge;
  readonly text: string;
  /** Undefined when the text cannot be parsed. */
  readonly tree: Tree | undefined;
  readonly verdict: Verdict;
  /** The failure on the screen. */
  readonly failed: CheckResult;
  /** Right answers, the reference first. A student's folder has none, and no hint may quote them. */
  readonly rights: readonly string[];
  /** Aborted once the learner has waited long enough. */
  readonly signal: AbortSignal;
}
