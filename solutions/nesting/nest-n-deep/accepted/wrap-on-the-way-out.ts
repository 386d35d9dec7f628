import { Wrap } from "./given";

export type Nested<T> = T | Wrap<Nested<T>>;

// The union 0 | 1 | ... | 100.
type UpTo100<Seen extends number[] = []> = Seen["length"] extends 101
  ? Seen[number]
  : UpTo100<[...Seen, Seen["length"]]>;

// It needs no limit, as it is only ever given a depth that it will reach.
type Exact<T, N, Count extends 0[] = []> = N extends Count["length"]
  ? T
  : Wrap<Exact<T, N, [0, ...Count]>>;

export type Nest<T, N extends number> = N extends UpTo100 ? Exact<T, N> : Nested<T>;

export function nest<T, N extends number>(value: T, depth: N): Nest<T, N> {
  if (!Number.isInteger(depth) || depth < 0) {
    throw new RangeError(`depth must be a whole number from 0 up, but is ${depth}`);
  }
  let nested: Nested<T> = value;
  for (let layer = 0; layer < depth; layer++) nested = new Wrap(nested);
  return nested as Nest<T, N>;
}

export function unwrap<T>(nested: Nested<T>): T {
  let rest = nested;
  while (rest instanceof Wrap) rest = rest.inner;
  return rest;
}
