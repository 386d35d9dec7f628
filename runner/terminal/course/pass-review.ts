import { setTimeout } from "node:timers/promises";
import type { Pack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import type { AnswerReview } from "../../workspace/answer-review.ts";
import type { Attempt } from "../../workspace/tutoring.ts";

/** An editor that saves as you type would otherwise start a judge for each key. */
const PAUSE_MS = 150;

/** Reviews the last save that passed. It has a judge of its own, so that a new save never waits for it. */
export class PassReview {
  readonly #pack: Pack;
  #work: AbortController | undefined;

  constructor(pack: Pack) {
    this.#pack = pack;
  }

  /** Undefined when it was stopped. */
  async of(attempt: Attempt): Promise<AnswerReview | undefined> {
    this.stop();
    this.#work = new AbortController();
    const { signal } = this.#work;
    let judge: Judge | undefined;
    signal.addEventListener("abort", () => judge?.close());
    try {
      await setTimeout(PAUSE_MS, undefined, { signal });
      judge = new Judge();
      const { reviewAnswer } = await import("../../workspace/answer-review.ts");
      const review = await reviewAnswer(this.#pack, attempt, judge);
      return signal.aborted ? undefined : review;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      judge?.close();
    }
  }

  stop(): void {
    this.#work?.abort();
  }
}
