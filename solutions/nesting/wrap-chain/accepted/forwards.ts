export type Chain<T> = null | Readonly<{ value: T; inner: Chain<T> }>;

/** A link that can still be written to. Callers see it only as a `Chain`. */
class Draft<T> {
  constructor(
    readonly value: T,
    public inner: Chain<T>,
  ) {}
}

function* walk<T>(chain: Chain<T>): Generator<T> {
  let rest = chain;
  while (rest) {
    yield rest.value;
    rest = rest.inner;
  }
}

function build<T>(values: Iterable<T>, end: Chain<T>): Chain<T> {
  // The holder stands before the first link, so that one needs no case of its own.
  const holder = { inner: end };
  let last = holder;
  for (const value of values) {
    const link = new Draft(value, end);
    last.inner = link;
    last = link;
  }
  return holder.inner;
}

export const fromArray = <T>(values: readonly T[]): Chain<T> => build(values, null);
export const toArray = <T>(chain: Chain<T>): readonly T[] => [...walk(chain)];
export const append = <T>(front: Chain<T>, back: Chain<T>): Chain<T> =>
  build(walk(front), back);
