import fc from "fast-check";
import type { Comparison, Counterexamples } from "./given";

export const counterexamples = {
  equal: ["1", "2"],
  apart: ["", "-", ""],
  halves: ["", "-", "-", ""],
  shout: ["ß"],
} as const satisfies Counterexamples;

interface TrueClaims {
  readonly converse: fc.IProperty<[string, string]>;
  readonly symmetric: fc.IProperty<[string, string]>;
  readonly append: fc.IProperty<[string, string, string]>;
}

const text = fc.string({ maxLength: 2 });

// "If p, then q" is written as "not p, or q".
export function properties(same: Comparison): TrueClaims {
  return {
    converse: fc.property(text, text, (a, b) => a.length !== b.length || same(a, b)),
    symmetric: fc.property(text, text, (a, b) => same(b, a) === same(a, b)),
    append: fc.property(text, text, text, (a, b, c) => same(a + c, b + c) || !same(a, b)),
  };
}
