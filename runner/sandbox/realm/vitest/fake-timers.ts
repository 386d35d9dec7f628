// The timers of `vi`, on the library that Vitest uses. globals/clock.ts passes calls on to the clock that is made here.
import { type Clock, withGlobal } from "@sinonjs/fake-timers";
import { afterVirtual, faked, now, realNow } from "../globals/clock.ts";

/** Vitest's default. */
const MOST_TIMERS = 10_000;

type Time = number | string | Date;

// The library waits for a real timer wherever promises must first go as far as they can.
const { createClock } = withGlobal({
  Date,
  Promise,
  performance: { now: realNow },
  setImmediate: (run: () => void) => afterVirtual(0, run),
});

function clock(): Clock {
  if (!faked.clock) throw new Error("The timers are not faked. Call vi.useFakeTimers() first.");
  return faked.clock;
}

/** `vi` is what most of them return, so that calls can be chained. */
export function fakeTimers(vi: () => object): object {
  const chained =
    <A extends unknown[]>(work: (...args: A) => unknown) =>
    (...args: A): object => {
      work(...args);
      return vi();
    };
  const awaited =
    <A extends unknown[]>(work: (...args: A) => Promise<unknown>) =>
    async (...args: A): Promise<object> => {
      await work(...args);
      return vi();
    };
  return {
    advanceTimersByTime: chained((ms: number) => clock().tick(ms)),
    advanceTimersByTimeAsync: awaited((ms: number) => clock().tickAsync(ms)),
    // The tick of no length fires the other timers that are due at the same moment.
    advanceTimersToNextTimer: chained(() => [clock().next(), clock().tick(0)]),
    advanceTimersToNextTimerAsync: awaited(async () => [await clock().nextAsync(), clock().tick(0)]),
    runOnlyPendingTimers: chained(() => clock().runToLast()),
    runOnlyPendingTimersAsync: awaited(() => clock().runToLastAsync()),
    runAllTimers: chained(() => clock().runAll()),
    runAllTimersAsync: awaited(() => clock().runAllAsync()),
    useFakeTimers: chained(({ now: start = now() }: { now?: Time } = {}) =>
      Object.assign(faked, { clock: createClock(new Date(start), MOST_TIMERS), dateMs: undefined }),
    ),
    useRealTimers: chained(() => Object.assign(faked, { clock: undefined, dateMs: undefined })),
    isFakeTimers: () => faked.clock !== undefined,
    getTimerCount: () => clock().countTimers(),
    clearAllTimers: chained(() => faked.clock?.reset()),
    setSystemTime: chained((time: Time) => {
      if (faked.clock) faked.clock.setSystemTime(new Date(time));
      else faked.dateMs = new Date(time).getTime();
    }),
    getMockedSystemTime: () => (faked.clock || faked.dateMs !== undefined ? new Date(now()) : null),
    getRealSystemTime: realNow,
  };
}
