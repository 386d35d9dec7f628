import { setImmediate } from "node:timers/promises";
import type { Answer } from "../base/answer-file.ts";
import type { Entry } from "../catalog/pack.ts";
import { Judge } from "../judge/index.ts";
import { recordResult } from "./attempt.ts";
import type { Changes } from "./hand-out.ts";
import { LiveExercise } from "./live-exercise.ts";
import { keepPassedVersion } from "./passed-version.ts";
import { type Attempt, diagnosed, illustrated } from "./tutoring.ts";
import { watchAnswer } from "./watcher.ts";
import { answerPath, type Workspace } from "./workspace.ts";
import { keepWrongAnswer } from "./wrong-answers.ts";

export interface LiveListener {
  /** Whether verdicts come with their `hint`, `diagnosis` and pictures, which takes longer. */
  readonly diagnose?: boolean | undefined;
  onStart?(): void;
  onVerdict(attempt: Attempt): void;
  /** Follows `onVerdict` with the same verdict, if its failure has gained a picture. */
  onPicture?(attempt: Attempt): void;
  /** The pack has changed, and with it the exercise's files in the workspace. */
  onUpdate(changes: Changes): void;
  /** Watching goes on, so a pack that is fixed is judged with again. */
  onError(error: unknown): void;
}

interface Save {
  readonly followed: LiveExercise;
  readonly stamp: string;
  readonly answer: Answer;
}

/**
 * How long a new save waits for the check of the save before it. A check that takes longer is probably in an endless
 * loop, and replacing the judge is then quicker than waiting for its time limit.
 */
const LONGEST_WAIT_MS = 400;

/**
 * Judges an answer after each save, and after each change to its exercise. If either comes during a check, only the
 * newer verdict is reported.
 */
export class LiveCheck {
  readonly #workspace: Workspace;
  readonly #listener: LiveListener;
  #judge: Judge;
  #followed: LiveExercise | undefined;
  #latest: Save | undefined;
  #busy = false;
  #restartTimer: NodeJS.Timeout | undefined;
  #stopWatching = (): void => {};

  constructor(workspace: Workspace, listener: LiveListener, judge: Judge) {
    this.#workspace = workspace;
    this.#listener = listener;
    this.#judge = judge;
  }

  /** Judges `entry` now and after each save, in place of the one followed before. */
  follow(entry: Entry, options: { pollOnly?: boolean } = {}): void {
    this.#stopWatching();
    const followed =
      this.#followed?.id === entry.id ? this.#followed : new LiveExercise(this.#workspace, entry);
    this.#followed = followed;
    this.#stopWatching = watchAnswer(
      answerPath(this.#workspace, entry),
      (answer, stamp) => this.#submit({ followed, stamp, answer }),
      { ...options, stamp: () => followed.stamp() },
    );
  }

  close(): void {
    this.#latest = undefined;
    this.#stopWatching();
    clearTimeout(this.#restartTimer);
    this.#judge.close();
  }

  #submit(save: Save): void {
    this.#latest = save;
    if (this.#busy) {
      this.#restartTimer ??= setTimeout(() => {
        this.#judge.close();
        this.#judge = new Judge();
      }, LONGEST_WAIT_MS);
    } else {
      void this.#work();
    }
    this.#listener.onStart?.();
  }

  async #work(): Promise<void> {
    this.#busy = true;
    for (let save = this.#latest; save; save = this.#latest === save ? undefined : this.#latest) {
      try {
        const { followed, stamp, answer } = save;
        const exercise = await followed.at(stamp, (changes) => this.#listener.onUpdate(changes));
        const judge = this.#judge;
        let verdict = await judge.judgeSave(await judge.prepare(exercise), answer);
        if (this.#listener.diagnose)
          verdict = await diagnosed(this.#workspace.pack, { exercise, answer, verdict }, judge);
        // The watcher may not yet have seen a change that was made to the pack during the check.
        if (save === this.#latest && stamp !== followed.stamp())
          this.#latest = { ...save, stamp: followed.stamp() };
        if (save === this.#latest) await this.#report(save, { exercise, answer, verdict });
        if (!verdict.passed && !this.#listener.diagnose)
          await this.#illustrate(save, { exercise, answer, verdict });
      } catch (error) {
        if (save === this.#latest) this.#listener.onError(error);
      }
      clearTimeout(this.#restartTimer);
      this.#restartTimer = undefined;
    }
    this.#busy = false;
  }

  async #illustrate(save: Save, attempt: Attempt): Promise<void> {
    // The pause lets the verdict reach the screen.
    await setImmediate();
    if (save !== this.#latest) return;
    const verdict = await illustrated(this.#workspace.pack, attempt, this.#judge);
    if (save === this.#latest && verdict !== attempt.verdict)
      this.#listener.onPicture?.({ ...attempt, verdict });
  }

  async #report(save: Save, attempt: Attempt): Promise<void> {
    const { exercise, answer, verdict } = attempt;
    try {
      await recordResult(this.#workspace, exercise, answer, verdict);
    } finally {
      // A verdict that the disk would not take is still worth seeing.
      if (save === this.#latest) this.#listener.onVerdict(attempt);
      // This comes after the verdict, for speed. If the runner is killed first, its next start makes the copy.
      if (verdict.passed) keepPassedVersion(this.#workspace, exercise, answer);
      else keepWrongAnswer(this.#workspace, exercise, answer, verdict);
    }
  }
}
