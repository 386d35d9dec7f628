import fc from "fast-check";
import { cons, empty, LETTERS, type Nat, succ, type Text, zero } from "./given";

// Going on is twelve times as likely as stopping. `withCrossShrink` lets a value shrink
// to the first alternative, which is the base case.
const odds = { maxDepth: 60, depthSize: "max", withCrossShrink: true } as const;

export const { naturals, texts } = fc.letrec<{ naturals: Nat; texts: Text }>((tie) => ({
  naturals: fc.oneof(odds, fc.constant(zero), {
    weight: 12,
    arbitrary: tie("naturals").map(succ),
  }),
  texts: fc.oneof(odds, fc.constant(empty), {
    weight: 12,
    arbitrary: fc
      .tuple(fc.constantFrom(...LETTERS), tie("texts"))
      .map(([first, rest]) => cons(first, rest)),
  }),
}));

export function naturalsUpTo(size: number): Nat[] {
  return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];
}

export function textsUpTo(size: number): Text[] {
  if (size === 0) return [empty];
  const rests = textsUpTo(size - 1);
  return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];
}
