import type { Bag } from "./given";

/** Private, because with a negative `times` it is a correction, and no bag. */
function only<T>(item: T, times: number): Bag<T> {
  return (asked) => (asked === item ? times : 0);
}

export function empty<T>(): Bag<T> {
  return () => 0;
}

export const count = <T>(bag: Bag<T>, item: NoInfer<T>): number => bag(item);

export const add = <T>(bag: Bag<T>, item: NoInfer<T>): Bag<T> =>
  union(bag, only<T>(item, 1));

export const remove = <T>(bag: Bag<T>, item: NoInfer<T>): Bag<T> =>
  bag(item) > 0 ? union(bag, only<T>(item, -1)) : bag;

export function union<T>(...bags: Bag<T>[]): Bag<T> {
  return (asked) => bags.reduce((sum, bag) => sum + bag(asked), 0);
}
