import fc from "fast-check";
import type { Comparison, Counterexamples } from "./given";

export const counterexamples: Counterexamples = {
  equal: ["a", "b"],
  apart: ["", "a", ""],
  halves: ["a", "", "", "a"],
  shout: ["ß"],
};

export function properties(same: Comparison) {
  // About one pair in four has equal lengths.
  const short = fc.string({ maxLength: 3 });
  return {
    converse: fc.property(short, short, (a, b) => {
      fc.pre(a.length === b.length);
      return same(a, b);
    }),
    symmetric: fc.property(short, short, (a, b) => same(a, b) === same(b, a)),
    append: fc.property(short, short, short, (a, b, c) => {
      fc.pre(same(a, b));
      return same(a + c, b + c);
    }),
  };
}
