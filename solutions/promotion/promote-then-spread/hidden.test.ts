import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Row, type Scalar } from "./given";
import { promote, rowOf } from "./promote-then-spread";

/** A mutable copy, so that a readonly tuple is as good as any other. */
function copy<Cells extends readonly unknown[]>(cells: Cells): [...Cells] {
  return [...cells];
}

const UNRELATED: Scalar[][] = [
  [1, 2n],
  [true, "a"],
  [false, 3, "7"],
  [true, 4n, 0.5],
  ["7", 8n],
  [1, 2, 3, true, 4n, "x"],
  ["", false],
  [0n, 0],
  ["", 0],
  [0n, true, ""],
  [1, 1n, "1"],
  [...Array(40).keys(), "last"],
];

test("promote converts what it can, and otherwise changes nothing", () => {
  expect(promote(true, 2.5, false)).toEqual([1, 2.5, 0]);
  expect(promote(7n, false, true)).toEqual([7n, 0n, 1n]);
  expect(promote(true, false)).toEqual([true, false]);
  expect(promote()).toEqual([]);
  for (const values of UNRELATED) expect(promote(...values)).toEqual(values);
  expect(promote(false, 0)).toEqual([0, 0]);
  expect(promote(0n, true)).toEqual([0n, 1n]);
  expect(promote(NaN, true, -0, Infinity)).toEqual([NaN, 1, -0, Infinity]);
  expect(promote(true, true, 2n ** 64n + 1n)).toEqual([1n, 1n, 2n ** 64n + 1n]);
  const alike: Scalar[][] = [[true], [false, false], ["1", "2", ""], [2, 1], [2n, 1n]];
  for (const values of alike) expect(promote(...values)).toEqual(values);
});

test("cells of one kind, or none at all, make a row as they are", () => {
  const rows: Scalar[][] = [
    [],
    [0],
    ["a", "b"],
    [true, false],
    [1n, 2n, 3n],
    [false],
    [""],
    ["2", "1", "1"],
    [NaN, -0, 0.5, Infinity],
    [0n, 2n ** 64n + 1n],
  ];
  for (const values of rows) {
    expect(rowOf(...values)).toBeInstanceOf(Row);
    expect(rowOf(...values).cells).toEqual(values);
  }
});

test("a row of any length is promoted cell by cell", () => {
  const some = fc.array(fc.oneof(fc.boolean(), fc.integer()));
  fc.assert(
    fc.property(some, fc.integer(), some, (before, middle, after) => {
      const values = [...before, middle, ...after];
      const big = values.map((v) => (typeof v === "number" ? BigInt(v) : v));
      expect(rowOf(...values)).toBeInstanceOf(Row);
      expect(rowOf(...values).cells).toEqual(values.map(Number));
      expect(rowOf(...big).cells).toEqual(values.map(BigInt));
    }),
    {
      numRuns: 30,
      examples: [
        [[false], 0, []],
        [Array(40).fill(true), 2, [false]],
      ],
    },
  );
  expect(rowOf(true, 0.5, NaN).cells).toEqual([1, 0.5, NaN]);
  expect(rowOf(2n ** 64n + 1n, false).cells).toEqual([2n ** 64n + 1n, 0n]);
});

test("every mix with no common kind is refused, and each kind is named", () => {
  for (const values of UNRELATED) {
    const build = () => rowOf(...values);
    expect(build, `a row of ${values.join(", ")} must be refused`).toThrow(TypeError);
    for (const kind of new Set(values.map((value) => typeof value))) {
      expect(build).toThrow(new RegExp(`\\b${kind}s?\\b`));
    }
  }
});

test("the element type is the common kind, wherever that comes in the list", () => {
  expectTypeOf(copy(promote(1n, true))).toEqualTypeOf<[bigint, bigint]>();
  expectTypeOf(copy(promote(true, false, true, false, 5))).toEqualTypeOf<
    [number, number, number, number, number]
  >();
  const numbers = [1, 2, 3];
  expectTypeOf(copy(promote(...numbers))).toEqualTypeOf<number[]>();
  const _types = (flag: boolean, count: number, big: bigint) => {
    const counts = promote(flag, count);
    const bigs = promote(flag, big, flag);
    const long = promote(true, true, true, true, true, true, true, true, true, 1n);
    expectTypeOf(copy(counts)).toEqualTypeOf<[number, number]>();
    expectTypeOf(copy(bigs)).toEqualTypeOf<[bigint, bigint, bigint]>();
    expectTypeOf(long.length).toEqualTypeOf<10>();
    expectTypeOf(long[0]).toEqualTypeOf<bigint>();
  };
});

test("values that stay as they are keep their own kinds, widened", () => {
  // Named first: written inside copy(...), a call has its literals widened for it.
  const flags = promote(true, false);
  const words = promote("a", "b");
  const mixed = promote(true, 2, "a");
  const numeric = promote(1, 2n);
  expectTypeOf(copy(flags)).toEqualTypeOf<[boolean, boolean]>();
  expectTypeOf(copy(words)).toEqualTypeOf<[string, string]>();
  expectTypeOf(copy(mixed)).toEqualTypeOf<[boolean, number, string]>();
  expectTypeOf(copy(numeric)).toEqualTypeOf<[number, bigint]>();
  const [flag, counts, bigs] = [promote(true), promote(1, 2), promote(1n, 2n)];
  expectTypeOf(copy(flag)).toEqualTypeOf<[boolean]>();
  expectTypeOf(copy(counts)).toEqualTypeOf<[number, number]>();
  expectTypeOf(copy(bigs)).toEqualTypeOf<[bigint, bigint]>();
  const flagAndWord = promote(false, "a");
  const wordAndCount = promote("a", 1);
  const withBoth = promote(true, 1n, 2);
  const withWord = promote(1n, true, "a");
  expectTypeOf(copy(flagAndWord)).toEqualTypeOf<[boolean, string]>();
  expectTypeOf(copy(wordAndCount)).toEqualTypeOf<[string, number]>();
  expectTypeOf(copy(withBoth)).toEqualTypeOf<[boolean, bigint, number]>();
  expectTypeOf(copy(withWord)).toEqualTypeOf<[bigint, boolean, string]>();
});

test("a row's cells have the promoted tuple type", () => {
  const bigs = rowOf(false, 5n);
  const counts = rowOf(1, true, 3);
  const word = rowOf("a");
  const flags = rowOf(true, false);
  const alike = rowOf(1, 2);
  const spread = rowOf(...Array.of(1, 2));
  expectTypeOf(copy(bigs.cells)).toEqualTypeOf<[bigint, bigint]>();
  expectTypeOf(copy(counts.cells)).toEqualTypeOf<[number, number, number]>();
  expectTypeOf(copy(word.cells)).toEqualTypeOf<[string]>();
  expectTypeOf(copy(flags.cells)).toEqualTypeOf<[boolean, boolean]>();
  expectTypeOf(copy(alike.cells)).toEqualTypeOf<[number, number]>();
  expectTypeOf(copy(spread.cells)).toEqualTypeOf<number[]>();
  expectTypeOf(rowOf().cells.length).toEqualTypeOf<0>();
});

test("a forgotten spread does not compile", () => {
  expectTypeOf(rowOf(...promote(true, 2)).cells).toExtend<readonly unknown[]>();
  // @ts-expect-error an array is not a Scalar, so rowOf(promote(...)) must not compile
  const _row = () => rowOf(promote(true, 2));
  // @ts-expect-error an array is not a Scalar, so promote([true, 2]) must not compile
  const _values = () => promote([true, 2]);
  // @ts-expect-error null is not a Scalar
  const _null = () => rowOf(1, null);
  const _others = () => {
    // @ts-expect-error null is not a Scalar
    promote(1, null);
    // @ts-expect-error undefined is not a Scalar
    promote(undefined, 1);
    // @ts-expect-error undefined is not a Scalar
    rowOf(undefined, 1);
    // @ts-expect-error a symbol is not a Scalar
    promote(Symbol());
    // @ts-expect-error a symbol is not a Scalar
    rowOf(Symbol());
    // @ts-expect-error an object is not a Scalar
    promote(1, 2, {});
    // @ts-expect-error an object is not a Scalar
    rowOf(1, 2, {});
    // @ts-expect-error an array is not a Scalar in a later place either
    promote(1, [2]);
    // @ts-expect-error an array is not a Scalar in a later place either
    rowOf(1, [2]);
  };
});
