// `vm` starts a thread for each time-out, which takes longer than most checks do. So quick tasks share one.
import { interruptible, isTimeout, ProcessorClock, processorMs } from "../../limits/processor-time.ts";
import type { Outcome } from "../protocol/protocol.ts";
import { Untrusted } from "../v8/fast-paths.ts";

export interface Task {
  readonly allowedMs: number;
  readonly work: () => Outcome;
}

/** A task that is `starved` was interrupted before it had had its share of the processor, and must be repeated. */
export type Ending = Outcome | "timeout" | "starved";
/** Work that runs none of an answer's code, and so has no time limit. It always ends well. */
type Preparing = () => Promise<void>;
export type Tasks<Result> = Generator<Task | Preparing, Result, Ending>;

/** How long a time-out is open to further tasks. It lasts that much longer, so that none of them is cut short. */
const OPEN_MS = 10;

/** Runs each task within its time. Throws Untrusted if a shared time-out strikes between two tasks. */
export async function runTasks<Result>(
  tasks: Tasks<Result>,
  { mayShare }: { readonly mayShare: boolean },
): Promise<Result> {
  const clock = new ProcessorClock();
  let next = tasks.next();
  while (!next.done) {
    if (typeof next.value === "function") {
      await next.value();
      next = tasks.next({});
      continue;
    }
    const { allowedMs } = next.value;
    const realMs = clock.realMsFor(allowedMs);
    const closesAt = mayShare ? performance.now() + OPEN_MS : 0;
    const joins = (task: Task | Preparing): boolean =>
      typeof task !== "function" &&
      performance.now() < closesAt &&
      task.allowedMs <= allowedMs &&
      task.allowedMs > allowedMs - OPEN_MS;
    let start = processorMs();
    let ending: Ending | undefined;
    let isBetweenTasks = false;

    const runSome = (): void => {
      while (!next.done && typeof next.value !== "function") {
        ending = next.value.work();
        if (performance.now() >= closesAt) return;
        isBetweenTasks = true;
        next = tasks.next(ending);
        ending = undefined;
        if (next.done || !joins(next.value)) return;
        start = processorMs();
        isBetweenTasks = false;
      }
    };

    try {
      interruptible(realMs + (mayShare ? OPEN_MS : 0), runSome);
    } catch (error) {
      if (!isTimeout(error)) throw error;
      if (isBetweenTasks) throw new Untrusted();
      ending ??= clock.wasEnough(allowedMs, processorMs() - start) ? "timeout" : "starved";
    }
    if (ending) next = tasks.next(ending);
  }
  return next.value;
}
