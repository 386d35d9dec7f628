import type { Answer } from "../base/answer-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { Judge, type Verdict } from "../judge/index.ts";
import { recordResult } from "./attempt.ts";
import { keepPassedVersion } from "./passed-version.ts";
import { diagnosed } from "./tutoring.ts";
import { watchAnswer } from "./watcher.ts";
import { answerPath, type Workspace } from "./workspace.ts";

export interface LiveListener {
  /** Whether verdicts come with their `hint` and `diagnosis`, which takes longer. */
  readonly diagnose?: boolean | undefined;
  onStart?(): void;
  onVerdict(verdict: Verdict, answer: Answer): void;
  onError(error: unknown): void;
}

interface Save {
  readonly exercise: Exercise;
  readonly answer: Answer;
}

/**
 * How long a new save waits for the check of the save before it. A check that takes longer is probably in an endless
 * loop, and replacing the judge is then quicker than waiting for its time limit.
 */
const PATIENCE_MS = 400;

/** Judges an answer after each save. If it is saved again during a check, only the newer verdict is reported. */
export class LiveCheck {
  readonly #workspace: Workspace;
  readonly #listener: LiveListener;
  #judge: Judge;
  #latest: Save | undefined;
  #busy = false;
  #impatience: NodeJS.Timeout | undefined;
  #stopWatching = (): void => {};

  constructor(workspace: Workspace, listener: LiveListener, judge: Judge) {
    this.#workspace = workspace;
    this.#listener = listener;
    this.#judge = judge;
  }

  /** Judges `exercise` now and after each save, in place of the one followed before. */
  follow(exercise: Exercise, options: { pollOnly?: boolean } = {}): void {
    this.#stopWatching();
    const path = answerPath(this.#workspace, exercise);
    this.#stopWatching = watchAnswer(path, (answer) => this.#submit(exercise, answer), options);
  }

  close(): void {
    this.#latest = undefined;
    this.#stopWatching();
    clearTimeout(this.#impatience);
    this.#judge.close();
  }

  #submit(exercise: Exercise, answer: Answer): void {
    this.#latest = { exercise, answer };
    if (this.#busy) {
      this.#impatience ??= setTimeout(() => {
        this.#judge.close();
        this.#judge = new Judge();
      }, PATIENCE_MS);
    } else {
      void this.#work();
    }
    this.#listener.onStart?.();
  }

  async #work(): Promise<void> {
    this.#busy = true;
    for (let save = this.#latest; save; save = this.#latest === save ? undefined : this.#latest) {
      try {
        let verdict = await this.#judge.judge(save.exercise, save.answer);
        if (this.#listener.diagnose)
          verdict = await diagnosed(this.#workspace.pack, { ...save, verdict }, this.#judge);
        if (save === this.#latest) await this.#report(save, verdict);
      } catch (error) {
        if (save === this.#latest) this.#listener.onError(error);
      }
      clearTimeout(this.#impatience);
      this.#impatience = undefined;
    }
    this.#busy = false;
  }

  async #report(save: Save, verdict: Verdict): Promise<void> {
    const { exercise, answer } = save;
    try {
      await recordResult(this.#workspace, exercise, answer, verdict);
    } finally {
      // A verdict that the disk would not take is still worth seeing.
      if (save === this.#latest) this.#listener.onVerdict(verdict, answer);
      // The verdict need not wait for this: if the runner is killed first, the next one makes the copy from the answer.
      if (verdict.passed) keepPassedVersion(this.#workspace, exercise, answer);
    }
  }
}
