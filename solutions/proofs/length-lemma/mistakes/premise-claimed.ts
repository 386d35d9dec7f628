import fc from "fast-check";
import type { Definitions } from "./given";

const ofLength = (n: number) => fc.string({ minLength: n, maxLength: n });
const pairs = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.constantFrom(0, 0, 1, -1))
  .chain(([n, d]) => fc.tuple(ofLength(n), ofLength(n + d)));

export function properties({ sameShape, length }: Definitions) {
  return {
    lemma: fc.property(pairs, ([left, right]) => {
      return sameShape(left, right) === (length(left) === length(right));
    }),
  };
}
