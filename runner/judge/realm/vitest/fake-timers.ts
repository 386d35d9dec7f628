// The timers of `vi`. Time in the realm is virtual already, so faking it only means that a check moves the clock.
import { afterVirtual, fakeClock as clock, realNow } from "../globals/clock.ts";
import { TimerQueue } from "../globals/timer-queue.ts";

const MOST_TIMERS = 10_000;

type Time = number | string | Date;

function queue(): TimerQueue {
  if (!clock.timers) throw new Error("The timers are not faked. Call vi.useFakeTimers() first.");
  return clock.timers;
}

function moveTo(elapsedMs: number): void {
  if (elapsedMs <= clock.elapsedMs) return;
  clock.dateMs = (clock.dateMs ?? 0) + elapsedMs - clock.elapsedMs;
  clock.elapsedMs = elapsedMs;
}

/** Each of these yields the timers to fire, so that one description serves the plain and the async form. */
type Firing = Generator<() => void, void>;

function* until(endMs: number | undefined): Firing {
  if (endMs === undefined) return;
  for (let count = 0; (queue().firstDue ?? Number.NaN) <= endMs; count++) {
    if (count === MOST_TIMERS && endMs === Infinity)
      throw new Error(`${count} timers have fired, and more are waiting.`);
    const timer = queue().take(clock.elapsedMs);
    moveTo(timer?.at ?? 0);
    if (timer) yield timer.run;
  }
  if (endMs !== Infinity) moveTo(endMs);
}

const ADVANCES: Record<string, (ms: number) => Firing> = {
  advanceTimersByTime: (ms) => until(clock.elapsedMs + ms),
  advanceTimersToNextTimer: () => until(queue().firstDue),
  runOnlyPendingTimers: () => until(queue().lastDue),
  runAllTimers: () => until(Infinity),
};

/** A real timer fires only once every promise has gone as far as it can. */
const promisesSettled = (): Promise<void> => new Promise((resolve) => afterVirtual(0, resolve));

/** `vi` is what most of them return, so that calls can be chained. */
export function fakeTimers(vi: () => object): object {
  const chained =
    <A extends unknown[]>(work: (...args: A) => void) =>
    (...args: A): object => {
      work(...args);
      return vi();
    };
  const setSystemTime = (time: Time): void => void Object.assign(clock, { dateMs: new Date(time).getTime() });
  const advances = Object.entries(ADVANCES).flatMap(([name, firing]) => {
    function atOnce(ms: number): void {
      for (const fire of firing(ms)) fire();
    }
    async function betweenPromises(ms: number): Promise<object> {
      await promisesSettled();
      for (const fire of firing(ms)) {
        fire();
        await promisesSettled();
      }
      return vi();
    }
    return [
      [name, chained(atOnce)],
      [`${name}Async`, betweenPromises],
    ];
  });
  return {
    ...Object.fromEntries(advances),
    useFakeTimers: chained(({ now = clock.dateMs ?? realNow() }: { now?: Time } = {}) => {
      Object.assign(clock, { timers: new TimerQueue(), elapsedMs: 0 });
      setSystemTime(now);
    }),
    useRealTimers: chained(() => Object.assign(clock, { timers: undefined, dateMs: undefined })),
    isFakeTimers: () => clock.timers !== undefined,
    getTimerCount: () => queue().size,
    clearAllTimers: chained(() => clock.timers?.clear()),
    setSystemTime: chained(setSystemTime),
    getMockedSystemTime: () => (clock.dateMs === undefined ? null : new Date(clock.dateMs)),
    getRealSystemTime: realNow,
  };
}
