import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { type Reading, reading, type seaLevel, series } from "./one-field-record";

const impossible = [-2, -0.25, -Number.MIN_VALUE, 0, -0, Number.NaN, Infinity, -Infinity];

test("any single pressure makes a series of one, however small", () => {
  for (const bar of [1, 2, 1.5, 0.001, Number.MIN_VALUE, 1100, Number.MAX_VALUE]) {
    expect(series(bar), `series(${bar})`).toEqual([{ bar }]);
  }
});

test("a series of none or of several keeps their order", () => {
  expect(series()).toEqual([]);
  const pressure = fc.integer({ min: 1, max: 9 }).map((n) => n / 3);
  const many = Array.from({ length: 1200 }, (_, at) => 1200 - at);
  fc.assert(
    fc.property(fc.array(pressure, { minLength: 2 }), (pressures) => {
      expect(series(...pressures)).toEqual(pressures.map((bar) => ({ bar })));
    }),
    { numRuns: 30, examples: [[[2, 2]], [[3, 1, 3]], [many]] },
  );
});

test("NaN and Infinity are refused", () => {
  for (const bar of [Number.NaN, Infinity, -Infinity]) {
    expect(() => reading({ bar }), `${bar} must be refused`).toThrow(RangeError);
  }
});

test("a refusal mentions bar", () => {
  for (const bar of impossible) {
    const call = () => reading({ bar });
    expect(call, `${bar} must be refused`).toThrow(RangeError);
    expect(call, `the refusal of ${bar}`).toThrow(/bar/i);
  }
});

test("a series refuses a bad pressure wherever it stands", () => {
  const many = new Array<number>(40).fill(1);
  for (const bad of impossible) {
    for (const pressures of [[bad], [bad, 1], [1, bad], [1, bad, 2], [...many, bad]]) {
      const call = () => series(...pressures);
      expect(call, `series(${pressures}) must be refused`).toThrow(RangeError);
      expect(call).toThrow(/bar/i);
    }
  }
});

test("a reading is built by name, and is a record of its own", () => {
  const fields = { bar: 2 };
  const built = reading(fields);
  fields.bar = -2;
  expect(built, "after a change to the object passed in").toEqual({ bar: 2 });
  for (const bar of [1, 1 / 3, Number.MIN_VALUE, Number.MAX_VALUE]) {
    const frozen = Object.freeze({ bar });
    expect(reading(frozen)).toEqual({ bar });
    const records = new Set([frozen, reading(frozen), reading(frozen)]);
    expect(records.size, "different objects, among an argument and two results").toBe(3);
  }
  expect(reading(built) === built, "a reading was given back as it came").toBe(false);
  expectTypeOf(built.bar).toEqualTypeOf<number>();
  // @ts-expect-error a bare number is not a record
  const _bare = () => reading(2);
});

test("seaLevel and series are typed as giving readings", () => {
  expectTypeOf<Reading["bar"]>().toEqualTypeOf<number>();
  expectTypeOf<ReturnType<typeof seaLevel>>().toExtend<Reading>();
  expectTypeOf<ReturnType<typeof series>[number]>().toExtend<Reading>();
});
