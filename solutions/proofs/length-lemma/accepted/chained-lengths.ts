import fc from "fast-check";
import type { Definitions } from "./given";

const ofLength = (size: number) => fc.string({ minLength: size, maxLength: size });
// One length for both, and a spare character that each side may or may not get.
const pairs = fc
  .tuple(fc.nat(30), fc.nat(1), fc.nat(1))
  .chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(size + b)));

export function properties({ sameShape, length }: Definitions) {
  return {
    "same shape, same length": fc.property(pairs, ([left, right]) => {
      fc.pre(sameShape(left, right));
      return length(left) === length(right);
    }),
  };
}
