// Time in the realm is virtual: it starts at the same moment for each check, and timers never really wait.
import type { Clock } from "@sinonjs/fake-timers";
import { TimerQueue } from "./timer-queue.ts";

const START = Date.UTC(2024, 0, 1);
const LONGEST_DELAY_MS = 2 ** 31 - 1;

const { getPrototypeOf, setPrototypeOf } = Object;
const timers = new TimerQueue();
let elapsedMs = 0;
let lastId = 0;

/** What a check has taken into its own hands with `vi`: the date alone, or the timers too. It outlasts the check. */
export const faked: { dateMs?: number; clock?: Clock } = { dateMs: undefined, clock: undefined };

export function resetClock(): void {
  timers.clear();
  elapsedMs = 0;
}

/** Each reading takes a millisecond, so that a loop that waits for the clock ends. */
export function readElapsed(): number {
  return elapsedMs++;
}

export function realNow(): number {
  return START + readElapsed();
}

export function now(): number {
  return faked.clock?.now ?? faked.dateMs ?? realNow();
}

export function performanceNow(): number {
  return faked.clock?.performance.now() ?? readElapsed();
}

/** A timer of the judge's own, which no check can fake. Returns the function that cancels it. */
export function afterVirtual(ms: number, run: () => void): () => void {
  const id = ++lastId;
  timers.add({ id, due: elapsedMs + ms, repeatMs: undefined, run });
  return () => timers.cancel(id);
}

function scheduler(
  repeats: boolean,
): (run: (...args: unknown[]) => void, ms?: number, ...args: unknown[]) => number {
  return (run, ms, ...args) => {
    if (faked.clock)
      return Number(faked.clock[repeats ? "setInterval" : "setTimeout"](run, ms as number, ...args));
    // As in Node.
    const delay = Number(ms) >= 1 && Number(ms) <= LONGEST_DELAY_MS ? Math.trunc(Number(ms)) : 1;
    timers.add({
      id: ++lastId,
      due: elapsedMs + delay,
      repeatMs: repeats ? delay : undefined,
      run: () => run(...args),
    });
    return lastId;
  };
}

function cancel(id: number): void {
  // The fake clock's ids lie far above ours.
  if (id > lastId) faked.clock?.clearTimeout(id as never);
  else timers.cancel(id);
}

export const timerFunctions = {
  setTimeout: scheduler(false),
  setInterval: scheduler(true),
  clearTimeout: cancel,
  clearInterval: cancel,
};

export function hasTimers(): boolean {
  return timers.size > 0;
}

/** Moves the clock to the earliest timer, and returns its callback. */
export function nextTimer(): (() => void) | undefined {
  const timer = timers.take(elapsedMs);
  elapsedMs = timer?.at ?? elapsedMs;
  return timer?.run;
}

export function fixedDate(RealDate: DateConstructor): unknown {
  function FixedDate(this: object, ...args: [number] | []): unknown {
    if (!new.target) return new RealDate(now()).toString();
    const given: [number] = args.length === 0 ? [now()] : args;
    const date = new RealDate(...given);
    // With `Reflect.construct`, V8 would lay out every instance of a subclass afresh, at forty times the cost.
    return new.target === FixedDate ? date : setPrototypeOf(date, getPrototypeOf(this));
  }
  RealDate.now = now;
  Object.assign(RealDate.prototype, { constructor: FixedDate });
  return Object.defineProperties(FixedDate, Object.getOwnPropertyDescriptors(RealDate));
}
