import type { Knot } from "./given";

/** It asks for the next knot only when `next` is read, and by then that one exists. */
class Seat<T> {
  readonly #value: T;
  readonly #following: () => Knot<T>;

  constructor(value: T, following: () => Knot<T>) {
    this.#value = value;
    this.#following = following;
  }

  get value(): T {
    return this.#value;
  }

  get next(): Knot<T> {
    return this.#following();
  }
}

export const knot = <T>(value: T): Knot<T> => ring([value]);

export function ring<T>(values: readonly T[]): Knot<T> {
  if (!values.length) throw new RangeError("Empty list");
  const seats: Knot<T>[] = values.map(
    (value, index) => new Seat(value, () => seats[index + 1] ?? seats[0]),
  );
  return seats[0];
}

// Two walkers, one twice as fast, find the cycle without remembering any knot.
export function show(start: Knot<unknown>): string {
  let [slow, fast] = [start.next, start.next.next];
  while (slow !== fast) [slow, fast] = [slow.next, fast.next.next];
  let text = "";
  let position = 0;
  // From the start and from where they met, it is equally far to the cycle's first knot.
  for (slow = start; slow !== fast; position++) {
    text += `${String(slow.value)} -> `;
    [slow, fast] = [slow.next, fast.next];
  }
  do {
    text += `${String(slow.value)} -> `;
    slow = slow.next;
  } while (slow !== fast);
  return `${text}#${position}`;
}
