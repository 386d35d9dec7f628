import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Series } from "./array-subclass";

const lists = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 5 });

function contents(series: readonly unknown[]) {
  return { unit: Reflect.get(series, "unit"), values: [...series] };
}

test("a series is a real array of its values, however many there are", () => {
  for (const values of [
    [],
    [0],
    [2.5],
    [-1],
    [1, 2],
    ["a"],
    [undefined],
    [[1, 2]],
    [null, "", 0, 0, NaN, undefined],
    [...Array(40).keys()],
  ]) {
    const series = new Series<unknown>("m", values);
    expect(Array.isArray(series)).toBe(true);
    expect(contents(series)).toEqual({ unit: "m", values });
  }
  expect(new Series("m").length, "the length with the values left out").toBe(0);
  expect(contents(new Series(""))).toEqual({ unit: "", values: [] });
});

test("map and filter agree with a plain array, index included, and keep any unit", () => {
  const convert = (value: number, index: number) => value + 10 * index;
  const keep = (value: number, index: number) => value > index;
  fc.assert(
    fc.property(fc.string(), lists, (unit, values) => {
      const series = new Series(unit, values);
      expect(contents(series.map(convert))).toEqual({
        unit,
        values: values.map(convert),
      });
      expect(contents(series.filter(keep))).toEqual({
        unit,
        values: values.filter(keep),
      });
      expect(contents(series), "the old series").toEqual({ unit, values });
    }),
    {
      numRuns: 12,
      examples: [
        ["", []],
        ["m", [3]],
        [" M ", [0, 5, 5, 0, 5]],
      ],
    },
  );
  const values = [0, "", undefined, [1, 2], null, "a"];
  const mixed = new Series("m", values);
  for (const same of [mixed.map((x) => x), mixed.filter(() => true)]) {
    expect(contents(same)).toEqual({ unit: "m", values });
    expect(same === mixed, "the result is the series itself").toBe(false);
    expect(same[3], "an item that is an object").toBe(values[3]);
  }
  expect(contents(mixed.filter((x) => x))).toEqual({ unit: "m", values: [[1, 2], "a"] });
  const visited: number[] = [];
  mixed.map((_, index) => visited.push(index));
  mixed.filter((_, index) => visited.push(index));
  expect(visited, "the indexes that map and then filter visit").toEqual([
    ...values.keys(),
    ...values.keys(),
  ]);
});

test("slice takes the same bounds as on a plain array, and gives a new series", () => {
  const values = [5, 6, 7, 8];
  const series = new Series("s", values);
  const bounds: [number?, number?][] = [
    [],
    [1],
    [-1],
    [1, -1],
    [0, 0],
    [3, 1],
    [2, 9],
    [0],
    [0, 4],
    [-9, 2],
    [-3, -1],
    [1, -9],
    [9],
    [undefined, 2],
    [1, undefined],
    [0.5, 2.5],
  ];
  for (const range of bounds) {
    const part = series.slice(...range);
    expect(contents(part), `slice(${range})`).toEqual({
      unit: "s",
      values: values.slice(...range),
    });
    expect(part === series, "slice gave the series itself").toBe(false);
  }
  expect([...series], "the old series").toEqual(values);
  const mixed = [0, undefined, [1, 2]];
  expect(contents(new Series("", mixed).slice())).toEqual({ unit: "", values: mixed });
});

test("a subclass comes back as that subclass, built by its constructor", () => {
  class Counted<T> extends Series<T> {
    readonly count = this.length;
  }
  const series = new Counted("g", [1, 2, 3]);
  for (const next of [series.map(String), series.filter((x) => x > 1), series.slice(1)]) {
    expect(next).toBeInstanceOf(Counted);
    expect(Reflect.get(next, "unit")).toBe("g");
    expect(Reflect.get(next, "count"), "a field set to the length").toBe(next.length);
  }
  class Recounted<T> extends Counted<T> {}
  for (const values of [[], [4]]) {
    const heir = new Recounted("g", values);
    const results = [
      heir.map(String),
      heir.filter(() => false),
      heir.filter(() => true),
      heir.slice(),
      heir.slice(2),
      heir.slice().map(String),
    ];
    for (const next of results) {
      expect(next.constructor, `the class of a result from [${values}]`).toBe(Recounted);
      expect(next === heir, "the result is the series itself").toBe(false);
    }
  }
});

test("every other method that makes an array makes a plain one", () => {
  class Rainfall extends Series<number> {}
  for (const series of [new Series("m", [1, 2]), new Rainfall("mm", [1, 2])]) {
    const results = [
      series.concat(),
      series.slice(0, 1).concat(series.slice(1)),
      series.flatMap((x) => [x]),
      series.flat(),
      series.toSorted(),
      series.toReversed().toReversed(),
      series.toSpliced(0, 0),
      series.with(0, 1),
      series.splice(0, 2, 9),
    ];
    for (const result of results) {
      expect(result instanceof Series, "the result is a Series").toBe(false);
      expect("unit" in result, "the result has a unit").toBe(false);
      expect(result).toStrictEqual([1, 2]);
    }
    expect(
      series.flatMap(() => []),
      "a flatMap that keeps nothing",
    ).toStrictEqual([]);
    expect([...series], "the series after splice(0, 2, 9)").toEqual([9]);
  }
  expect(Series.from, "the static from").toBe(Array.from);
  expect(Series.of, "the static of").toBe(Array.of);
});

test("filter and slice are typed as series, and a type guard narrows", () => {
  const series = new Series("m", [1, null, 3]);
  const isNumber = (value: number | null): value is number => value !== null;
  expectTypeOf(series.filter(isNumber)).toEqualTypeOf<Series<number>>();
  expectTypeOf(series.filter((_, index) => index > 0)).toEqualTypeOf<typeof series>();
  expectTypeOf(series.slice(1)).toEqualTypeOf<Series<number | null>>();
  expectTypeOf(series.slice().unit).toBeString();
  expectTypeOf(series.slice(0, 1).unit).toBeString();
});

test("callbacks are checked against the items, and plain results have no unit", () => {
  const series = new Series("m", [1, 2]);
  expectTypeOf(series.map((x) => x > 1).unit).toEqualTypeOf<string>();
  const _calls = () => {
    // @ts-expect-error the items are numbers, not strings
    series.map((x: string) => x.length);
    // @ts-expect-error concat gives a plain array
    series.concat([3]).unit;
    // @ts-expect-error the items are numbers for filter too
    series.filter((x: string) => x.length > 0);
    // @ts-expect-error flatMap gives a plain array
    series.flatMap((x) => [x]).unit;
    // @ts-expect-error splice gives a plain array
    series.splice(0, 1).unit;
    series.map((_, index) => expectTypeOf(index).toEqualTypeOf<number>());
    series.filter((_, index) => expectTypeOf(index).toEqualTypeOf<number>());
    // @ts-expect-error a type guard has to take every item, and these may be null
    new Series("m", [1, null]).filter((x: number): x is number => x > 0);
  };
});
