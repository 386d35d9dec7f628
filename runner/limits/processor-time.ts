import { types } from "node:util";
import { type Context, createContext, Script } from "node:vm";
import { LIMITS } from "./limits.ts";
import { stalled } from "./machine-failure.ts";

export function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function isTimeout(error: unknown): boolean {
  return types.isNativeError(error) && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
}

let stopwatch: Context | undefined;
const callWork = new Script("work()", { filename: "stopwatch.js" });

/** Only `vm` can interrupt code. This throws its time-out error after `realMs`. */
export function interruptible<T>(realMs: number, work: () => T): T {
  stopwatch ??= createContext();
  stopwatch.work = work;
  try {
    return callWork.runInContext(stopwatch, { timeout: realMs, displayErrors: false });
  } finally {
    stopwatch.work = undefined;
  }
}

/**
 * Turns `vm`'s time-out, which is real time, into a limit on processor time. An attempt that timed out
 * without having had its share of the processor is made again with more real time.
 */
export class ProcessorClock {
  /** Real milliseconds per millisecond of processor time, as last seen. */
  #slowdown = 1;

  realMsFor(allowedMs: number): number {
    return Math.ceil(allowedMs * this.#slowdown);
  }

  /** For an attempt that has timed out after using `usedMs`: whether it had its share. If not, the next gets longer. */
  wasEnough(allowedMs: number, usedMs: number): boolean {
    const realMs = this.realMsFor(allowedMs);
    this.#slowdown = Math.max(1, Math.min(realMs / Math.max(usedMs, 1), this.#slowdown * 8));
    if (usedMs >= allowedMs * 0.7) return true;
    if (realMs > LIMITS.stalledMs) throw stalled("judge");
    return false;
  }

  /** `attempt` must start afresh each time, and throw `vm`'s time-out error after `realMs`. */
  limit<T>(allowedMs: number, attempt: (realMs: number) => T): { value: T } | "timeout" {
    for (;;) {
      const start = processorMs();
      try {
        return { value: attempt(this.realMsFor(allowedMs)) };
      } catch (error) {
        if (!isTimeout(error)) throw error;
      }
      if (this.wasEnough(allowedMs, processorMs() - start)) return "timeout";
    }
  }
}

/** For work on an answer's text that may never end. Undefined if it throws, or takes more than `allowedMs`. */
export function withinTime<T>(allowedMs: number, work: () => T): T | undefined {
  function attempt(): T | undefined {
    try {
      return work();
    } catch {
      return undefined;
    }
  }
  const result = new ProcessorClock().limit(allowedMs, (realMs) => interruptible(realMs, attempt));
  return result === "timeout" ? undefined : result.value;
}
