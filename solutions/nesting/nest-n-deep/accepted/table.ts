import { Wrap } from "./given";

export type Nested<T> = Wrap<Nested<T>> | T;

// Every exact type, listed by depth, so that Nest is a lookup.
type Table<Next, Rows extends unknown[] = []> = Rows["length"] extends 101
  ? Rows
  : Table<Wrap<Next>, [...Rows, Next]>;

// A tuple's own keys are "0", "1" and so on, so the depth is looked up as text.
export type Nest<T, N extends number> = N extends number
  ? `${N}` extends infer Index extends Exclude<keyof Table<0>, keyof []>
    ? Table<T> extends Record<Index, infer Exact>
      ? Exact
      : never
    : Nested<T>
  : never;

// The overload does the work of a cast: the body is not checked against it.
export function nest<T, N extends number>(value: T, depth: N): Nest<T, N>;
export function nest(value: unknown, depth: number): unknown {
  if (!(depth >= 0 && depth % 1 === 0)) throw new RangeError("Bad depth");
  return Array.from({ length: depth }).reduce((inner) => new Wrap(inner), value);
}

export function unwrap<T>(nested: Nested<T>): T {
  let rest = nested;
  while (rest instanceof Wrap) rest = rest.inner;
  return rest;
}
