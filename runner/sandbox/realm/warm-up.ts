// V8 learns afresh in each context how the libraries are used. This lets it do so before an answer is waiting.
import fc from "fast-check";
import { expect } from "./vitest/expect.ts";

const ROUNDS = 12;

function refuse(): never {
  throw new RangeError("refused");
}

/** The commonest matchers and generators, on values of its own. It leaves nothing that a check could read. */
export function warmUp(): void {
  const sample = (n: number): object => ({ items: [1, n], table: new Map([[1, n]]) });
  const numbers = fc.record({ items: fc.array(fc.integer()), n: fc.nat() });
  const property = fc.property(numbers, ({ n }) => {
    expect(sample(n)).toEqual(sample(n));
    expect(sample(n)).toStrictEqual(sample(n));
    expect(n).toBe(n);
    expect(refuse).toThrow(RangeError);
  });
  fc.assert(property, { numRuns: ROUNDS, seed: 1 });
}
