import type { Knot } from "./given";

function refuse(): never {
  throw new TypeError("a knot is read-only");
}

export function knot<T>(value: T): Knot<T> {
  return ring([value]);
}

export function ring<T>(values: readonly T[]): Knot<T> {
  if (values.length === 0) throw new RangeError("a ring cannot be empty");
  // A getter reads `knots` only when it is called, and by then the array is complete.
  const knots: Knot<T>[] = values.map((value, position) => ({
    get value() {
      return value;
    },
    set value(_) {
      refuse();
    },
    get next() {
      return knots[(position + 1) % knots.length];
    },
    set next(_) {
      refuse();
    },
  }));
  return knots[0];
}

export function show(start: Knot<unknown>): string {
  const passed = new Set<Knot<unknown>>();
  let text = "";
  let at = start;
  for (; !passed.has(at); at = at.next) {
    passed.add(at);
    text += `${String(at.value)} -> `;
  }
  return `${text}#${[...passed].indexOf(at)}`;
}
