export interface Timer {
  readonly id: number;
  readonly due: number;
  readonly repeatMs: number | undefined;
  readonly run: () => void;
}

/** Timers in the order in which they fire: by time, and then as they were set. */
export class TimerQueue {
  /** The next to fire is last. */
  #timers: Timer[] = [];
  readonly #live = new Set<number>();

  get size(): number {
    return this.#live.size;
  }

  add(timer: Timer): void {
    let [low, high] = [0, this.#timers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#timers[middle]?.due ?? 0) > timer.due) low = middle + 1;
      else high = middle;
    }
    this.#timers.splice(low, 0, timer);
    this.#live.add(timer.id);
  }

  cancel(id: number): void {
    this.#live.delete(id);
  }

  clear(): void {
    this.#timers = [];
    this.#live.clear();
  }

  /** Removes the first timer, or sets it again if it repeats. `now` is the time before it fires. */
  take(now: number): { readonly at: number; readonly run: () => void } | undefined {
    let timer = this.#timers.pop();
    while (timer && !this.#live.has(timer.id)) timer = this.#timers.pop();
    if (!timer) return undefined;
    const at = Math.max(now, timer.due);
    if (timer.repeatMs === undefined) this.cancel(timer.id);
    else this.add({ ...timer, due: at + timer.repeatMs });
    return { at, run: timer.run };
  }
}
