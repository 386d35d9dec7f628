export const sumList = (numbers: Iterable<number>): number => {
  let total = 0;
  for (const n of numbers) total += n;
  return total;
};

// `Next` is on the inner function, so each call of a chain chooses it afresh.
export const chain =
  <Held>(value: Held) =>
  <Next>(next: (value: Held) => Next) =>
    next(value);

export const stop = <Held>(value: Held) => value;
export const start = chain(0);
export const collect = chain<readonly []>([]);

export const add = (n: number) => (total: number) => chain(total + n);

export const item =
  <Value>(value: Value) =>
  <Items extends readonly unknown[]>(items: Items) =>
    chain<readonly [...Items, Value]>([...items, value]);

// A chain is a value like any other, so `reduce` can carry it along.
export const sum = (...numbers: readonly number[]): number =>
  numbers.reduce((soFar, n) => soFar(add(n)), start)(stop);
