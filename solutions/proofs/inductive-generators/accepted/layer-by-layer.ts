import fc from "fast-check";
import { cons, empty, LETTERS, type Nat, succ, type Text, zero } from "./given";

export function naturalsUpTo(size: number): readonly Nat[] {
  const all = [zero];
  for (let last = zero; all.length <= size; all.push(last)) last = succ(last);
  return all;
}

export function textsUpTo(size: number): readonly Text[] {
  const all = [empty];
  let layer = [empty];
  for (let done = 0; done < size; done++) {
    layer = LETTERS.flatMap((letter) => layer.map((rest) => cons(letter, rest)));
    all.push(...layer);
  }
  return all;
}

/** Texts of exactly this size: a letter, and a text that is one smaller. */
function textsOfSize(size: number): fc.Arbitrary<Text> {
  if (size === 0) return fc.constant(empty);
  return fc
    .tuple(fc.constantFrom(...LETTERS), textsOfSize(size - 1))
    .map(([letter, rest]) => cons(letter, rest));
}

// A shorter list of steps is a smaller number, so it shrinks as an array does.
export const naturals = fc
  .array(fc.constant(succ), { maxLength: 25, size: "max" })
  .map((steps) => steps.reduce((nat, step) => step(nat), zero));

export const texts = fc.nat(25).chain(textsOfSize);
