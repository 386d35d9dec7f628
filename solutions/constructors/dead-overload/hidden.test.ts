import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { picture } from "./dead-overload";
import { Greyscale, Stencil } from "./given";

// Behaviour is checked whatever the overloads say.
const build = (rows: unknown): unknown => Reflect.apply(picture, undefined, [rows]);

const matrixOf = <Cell>(cell: fc.Arbitrary<Cell>) =>
  fc
    .array(fc.array(cell, { maxLength: 6 }), { minLength: 1, maxLength: 6 })
    .filter((rows) => rows.flat().length > 0);

/** A matrix of 40 by 40 cells, all `usual` but for the last. */
function endingIn(usual: unknown, last: unknown): unknown[][] {
  const rows = Array.from({ length: 40 }, () => new Array<unknown>(40).fill(usual));
  rows[39][39] = last;
  return rows;
}

test("all numbers, even ones and zeros, make a Greyscale", () => {
  fc.assert(
    fc.property(
      matrixOf(fc.constantFrom(0, 1, 0.25, -3, 1 / 3, 1000, Number.NaN)),
      (rows) => {
        expect(build(structuredClone(rows))).toStrictEqual(new Greyscale(rows));
      },
    ),
    {
      numRuns: 40,
      examples: [
        [[[1, 0]]],
        [[[Number.NaN]]],
        [[[0]]],
        [[[], [-0, Infinity, -Infinity], [], [1 / 3, 1000, -3], []]],
      ],
    },
  );
});

test("any Booleans make a Stencil, and are left as they were", () => {
  fc.assert(
    fc.property(matrixOf(fc.boolean()), (rows) => {
      const argument = structuredClone(rows);
      const pixels = rows.map((row) => row.map((cell) => (cell ? 1 : 0)));
      expect(build(argument)).toStrictEqual(new Stencil(pixels));
      expect(argument, "the argument, after the call").toEqual(rows);
    }),
    { numRuns: 40, examples: [[[[false]]], [[[true], [], [false, true], []]]] },
  );
});

test("a mix of numbers and Booleans gives undefined", () => {
  for (const rows of [[[1, true]], [[false, 0]], [[1], [true]], [[true], [true, 2]]]) {
    expect(build(rows), JSON.stringify(rows)).toBeUndefined();
  }
  expect(build(endingIn(1, true)), "many numbers, then a Boolean").toBeUndefined();
  expect(build(endingIn(true, 1)), "many Booleans, then a number").toBeUndefined();
  expect(build([[], [1, 1, 1], [1, false, 1], [1]]), "one in the middle").toBeUndefined();

  const changing: unknown[][] = [[1]];
  build(changing);
  changing[0].push(true);
  expect(build(changing), "a matrix that has become mixed").toBeUndefined();
});

test("a cell that could only be converted to a number gives undefined", () => {
  for (const rows of [[["1"]], [[null]], [[0.5, ""]], [[[1]]], [[true], ["true"]]]) {
    expect(build(rows), JSON.stringify(rows)).toBeUndefined();
  }
  for (const cell of [
    undefined,
    null,
    "",
    "1",
    1n,
    [],
    [true],
    Object(1),
    Object(true),
  ]) {
    const what = `a cell of type ${typeof cell} (${cell})`;
    expect(build([[cell]]), `${what}, alone`).toBeUndefined();
    expect(build([[1], [0, cell]]), `${what}, after numbers`).toBeUndefined();
    expect(build([[cell, true], [false]]), `${what}, before Booleans`).toBeUndefined();
  }
});

test("a cell that cannot even be converted gives undefined", () => {
  expect(build([[Symbol("dot")]]), "a symbol").toBeUndefined();
  expect(build([[1, Object.create(null)]]), "an object with no methods").toBeUndefined();
});

test("what is not a matrix gives undefined", () => {
  for (const value of ["a cat", "", 3, null, undefined, {}, [1, 2], [[1], 2]]) {
    expect(build(value), JSON.stringify(value)).toBeUndefined();
  }
  for (const value of [[[], 2], [[], null], [[true], true], [""], [undefined], false]) {
    expect(build(value), JSON.stringify(value)).toBeUndefined();
  }
  expect(build({ 0: [1], length: 1 }), "an object with a length").toBeUndefined();
  expect(build(new Set([[1]])), "a Set of rows").toBeUndefined();
  expect(build([new Float64Array(2)]), "a row that is no array").toBeUndefined();
});

test("rows that are all empty are refused, but one cell is enough", () => {
  expect(() => build([[]])).toThrow(RangeError);
  expect(() => build([[], []])).toThrow(RangeError);
  expect(() => build([[], [], [], [], [], []])).toThrow(RangeError);
  expect(build([[], [true]])).toStrictEqual(new Stencil([[], [1]]));
});

test("only a matrix of one kind is promised a class", () => {
  type Unsure = Greyscale | Stencil | undefined;
  void ((flags: boolean[][], mixed: (number | boolean)[][], words: string[][]) => {
    expectTypeOf(picture(flags)).toEqualTypeOf<Stencil>();
    expectTypeOf(picture(mixed)).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(words)).toEqualTypeOf<Unsure>();
    // @ts-expect-error a Stencil has no brightest pixel
    picture(flags).brightest;
  });
  void ((shades: number[][], gaps: (number | undefined)[][], cells: unknown[][]) => {
    expectTypeOf(picture(shades)).toEqualTypeOf<Greyscale>();
    expectTypeOf(picture(gaps)).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(cells)).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(shades[0])).toEqualTypeOf<Unsure>();
    expectTypeOf(picture([shades])).toEqualTypeOf<Unsure>();
    expectTypeOf(picture([true, false])).toEqualTypeOf<Unsure>();
    expectTypeOf(picture([[true, null]])).toEqualTypeOf<Unsure>();
    expectTypeOf(picture("a cat")).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(3)).toEqualTypeOf<Unsure>();
    expectTypeOf(picture({})).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(null)).toEqualTypeOf<Unsure>();
    expectTypeOf(picture(undefined)).toEqualTypeOf<Unsure>();
  });
});
