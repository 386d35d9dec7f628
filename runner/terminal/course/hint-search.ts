import type { Pack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import type { Advice } from "../../tutor/hints/hint.ts";
import { type Attempt, adviceOn, hasTutor } from "../../workspace/tutoring.ts";

/** Asks the tutor about the last save. The search has a judge of its own, so that a new save never waits for it. */
export class HintSearch {
  readonly #pack: Pack;
  #known: { readonly attempt: Attempt; readonly advice: Advice } | undefined;
  #search: AbortController | undefined;
  /** One hint is often followed by another, whose judge starts up while this one is read. */
  #nextJudge: Judge | undefined;

  constructor(pack: Pack) {
    this.#pack = pack;
  }

  /** Undefined when it was stopped. `onSearch` is called unless the advice is at hand. */
  async adviceOn(attempt: Attempt, onSearch: () => void): Promise<Advice | undefined> {
    if (attempt.verdict.passed || !hasTutor(this.#pack)) return { hints: [] };
    if (this.#known?.attempt.verdict === attempt.verdict) return this.#known.advice;
    onSearch();
    this.#search = new AbortController();
    const { signal } = this.#search;
    const judge = this.#nextJudge ?? new Judge();
    signal.addEventListener("abort", () => judge.close());
    try {
      const advice = await adviceOn(this.#pack, attempt, judge, { signal });
      if (signal.aborted) return undefined;
      this.#known = { attempt, advice };
      return advice;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      judge.close();
      this.#nextJudge = signal.aborted ? undefined : new Judge();
    }
  }

  stop(): void {
    this.#search?.abort();
  }

  close(): void {
    this.stop();
    this.#nextJudge?.close();
  }
}
