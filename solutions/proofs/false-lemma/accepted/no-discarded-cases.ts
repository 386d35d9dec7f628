import fc from "fast-check";
import type { Comparison, Counterexamples } from "./given";

export const counterexamples: Counterexamples = {
  equal: [" ", "!"],
  apart: ["", "0", ""],
  halves: ["", "p", "q", ""],
  // The ligature of f and i, whose upper case is "FI".
  shout: ["\ufb01"],
};

const text = fc.string();
const short = fc.string({ maxLength: 4 });

export const properties = (same: Comparison) => ({
  converse: fc.property(text, text, (a, b) => {
    // Cut to one length, any two strings meet the premise.
    const size = Math.min(a.length, b.length);
    return same(a.slice(0, size), b.slice(0, size));
  }),
  // One direction is enough, as each pair can be drawn in either order.
  symmetric: fc.property(text, text, (a, b) => !same(a, b) || same(b, a)),
  append: fc.property(short, short, text, (a, b, c) => !same(a, b) || same(a + c, b + c)),
});
