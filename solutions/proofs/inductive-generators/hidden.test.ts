import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { expect, expectTypeOf, test } from "vitest";
import { type Nat, spell, type Text, toNumber } from "./given";
import { naturals, naturalsUpTo, texts, textsUpTo } from "./inductive-generators";

const doubling = propertyTrial({
  properties: (double: (n: number) => number) => ({
    "double adds a number to itself": fc.property(
      naturals.map(toNumber),
      (n) => double(n) === n + n,
    ),
  }),
  right: [(n) => 2 * n],
  runs: 600,
});

const backwards = (text: string) => [...text].reverse().join("");

const reversing = propertyTrial({
  properties: (reverse: (text: string) => string) => ({
    "reverse reads backwards": fc.property(
      texts.map(spell),
      (text) => reverse(text) === backwards(text),
    ),
  }),
  right: [backwards],
  runs: 600,
});

/** The size at which shrinking ends, when every size from `bound` upwards fails. */
function shrunkSize(sizes: fc.Arbitrary<number>, bound: number): number {
  // The first failure is above the bound, so only shrinking, not a lucky draw, can reach it.
  // Each bound lets a different number of cases go by, and so starts from another value.
  let [drawn, started] = [0, false];
  const claim = fc.property(sizes, (size) => {
    started ||= ++drawn > bound && size > bound;
    return !started || size < bound;
  });
  const [size] = fc.check(claim, { numRuns: 1000 }).counterexample ?? [];
  if (size === undefined) throw new Error(`No value over size ${bound} was drawn.`);
  return size;
}

const BOUNDS = [...Array(20).keys()];
const sizeOf = (text: Text) => spell(text).length;

/** Size 0 is rare in a wide range, so a fault there is not said to survive without a longer look. */
function unlessZeroIsRare(sizes: fc.Arbitrary<number>, hunt: () => void): void {
  try {
    hunt();
  } catch (survived) {
    const neverZero = fc.property(sizes, (size) => size > 0);
    if (!fc.check(neverZero, { numRuns: 3000 }).failed) throw survived;
  }
}

test("catches faults at zero and at the empty text", () => {
  unlessZeroIsRare(naturals.map(toNumber), () =>
    doubling.catches((n) => 2 * n || 1, "Is `zero` itself ever drawn?"),
  );
  unlessZeroIsRare(texts.map(sizeOf), () =>
    reversing.catches((text) => backwards(text) || "a", "Is `empty` itself ever drawn?"),
  );
});

test("catches faults that show only at sizes from 3 to 9", () => {
  const isMiddling = (size: number) => size >= 3 && size <= 9;
  doubling.catches((n) => (isMiddling(n) ? n : 2 * n), "Your naturals skip those sizes.");
  reversing.catches(
    (text) => (isMiddling(text.length) ? "" : backwards(text)),
    "Your texts skip those sizes.",
  );
});

test("catches a double that is wrong for large numbers", () => {
  doubling.catches((n) => (2 * n) % 40, "It is right below 20.");
});

test("catches a reverse that loses the end of a long text", () => {
  reversing.catches(
    (text) => backwards(text.slice(0, 19)),
    "It is right below 20 letters.",
  );
});

test("naturals shrink to the smallest that fails", () => {
  for (const bound of BOUNDS) {
    expect(
      shrunkSize(naturals.map(toNumber), bound),
      "shrinking ended at another size",
    ).toBe(bound);
  }
});

test("texts shrink to the shortest that fails", () => {
  const sizes = texts.map(sizeOf);
  for (const bound of BOUNDS) {
    expect(shrunkSize(sizes, bound), "shrinking ended at another size").toBe(bound);
  }
});

test("naturalsUpTo gives each natural once, in order", () => {
  for (const size of [0, 1, 2, 6, 50, 201, 5]) {
    expect(naturalsUpTo(size).map(toNumber)).toEqual([...Array(size + 1).keys()]);
  }
});

test("textsUpTo gives each text once", () => {
  for (const size of [0, 1, 2, 4, 7, 11, 5]) {
    const spelt = textsUpTo(size).map(spell);
    expect(
      spelt.filter((text) => text.length > size),
      "texts that are too long",
    ).toEqual([]);
    expect(new Set(spelt).size, `different texts up to size ${size}`).toBe(
      2 ** (size + 1) - 1,
    );
    expect(spelt.length - new Set(spelt).size, "repeated texts").toBe(0);
  }
});

test("textsUpTo puts shorter texts first", () => {
  const sizes = textsUpTo(4).map(sizeOf);
  expect(sizes, "the sizes, in your order").toEqual(sizes.toSorted((a, b) => a - b));
  expect(sizes.at(-1), "the size of the last text").toBe(4);
  for (const size of [1, 2, 3, 9]) {
    const all = textsUpTo(size).map(sizeOf);
    const late = all.findIndex((one, at) => one < all[at - 1]);
    expect(late, `up to size ${size}, the place of a text after a longer one`).toBe(-1);
  }
});

test("the generators have the stated types, and stay within size 200", () => {
  expectTypeOf(fc.sample(naturals, 1)[0]).toExtend<Nat | undefined>();
  expectTypeOf(fc.sample(texts, 1)[0]).toExtend<Text | undefined>();
  const sizes = [
    ...fc.sample(naturals, 1000).map(toNumber),
    ...fc.sample(texts, 600).map(sizeOf),
  ];
  expect(Math.max(...sizes), "the largest size drawn").toBeLessThanOrEqual(200);
});
