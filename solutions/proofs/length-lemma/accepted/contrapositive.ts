import fc from "fast-check";
import type { Definitions } from "./given";

// Long enough for any cut. A gap of 0 meets the premise, and the others just miss it.
const long = fc.string({ minLength: 34, maxLength: 34 });

export const properties = ({ sameShape, length }: Definitions) => ({
  "different lengths never compare true": fc.property(
    long,
    long,
    fc.integer({ min: 2, max: 32 }),
    fc.integer({ min: -2, max: 2 }),
    (first, second, size, gap) => {
      const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];
      return length(left) === length(right) || !sameShape(left, right);
    },
  ),
});
