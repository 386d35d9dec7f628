// `vm` starts a thread for each time-out, which takes longer than most checks do. So quick steps share one.
import { interruptible, isTimeout, ProcessorClock, processorMs } from "../../limits/processor-time.ts";
import type { Outcome } from "../protocol/protocol.ts";
import { Untrusted } from "../v8/fast-paths.ts";

export interface Step {
  readonly allowedMs: number;
  readonly work: () => Outcome;
}

/** A step that is `starved` was interrupted before it had had its share of the processor, and must be repeated. */
export type Ending = Outcome | "timeout" | "starved";
/** Work that runs none of an answer's code, and so has no time limit. It always ends well. */
type Preparing = () => Promise<void>;
export type Steps<Result> = Generator<Step | Preparing, Result, Ending>;

/** How long a time-out is open to further steps. It lasts that much longer, so that none of them is cut short. */
const OPEN_MS = 10;

/** Runs each step within its time. Throws Untrusted if a shared time-out strikes between two steps. */
export async function runSteps<Result>(
  steps: Steps<Result>,
  { mayShare }: { readonly mayShare: boolean },
): Promise<Result> {
  const clock = new ProcessorClock();
  let next = steps.next();
  while (!next.done) {
    if (typeof next.value === "function") {
      await next.value();
      next = steps.next({});
      continue;
    }
    const { allowedMs } = next.value;
    const realMs = clock.realMsFor(allowedMs);
    const closesAt = mayShare ? performance.now() + OPEN_MS : 0;
    const joins = (step: Step | Preparing): boolean =>
      typeof step !== "function" &&
      performance.now() < closesAt &&
      step.allowedMs <= allowedMs &&
      step.allowedMs > allowedMs - OPEN_MS;
    let start = processorMs();
    let ending: Ending | undefined;
    let isBetweenSteps = false;

    const runSome = (): void => {
      while (!next.done && typeof next.value !== "function") {
        ending = next.value.work();
        if (performance.now() >= closesAt) return;
        isBetweenSteps = true;
        next = steps.next(ending);
        ending = undefined;
        if (next.done || !joins(next.value)) return;
        start = processorMs();
        isBetweenSteps = false;
      }
    };

    try {
      interruptible(realMs + (mayShare ? OPEN_MS : 0), runSome);
    } catch (error) {
      if (!isTimeout(error)) throw error;
      if (isBetweenSteps) throw new Untrusted();
      ending ??= clock.wasEnough(allowedMs, processorMs() - start) ? "timeout" : "starved";
    }
    if (ending) next = steps.next(ending);
  }
  return next.value;
}
