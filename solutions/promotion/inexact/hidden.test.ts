import fc from "fast-check";
import { expect, test } from "vitest";
import { InexactError, type Numeric } from "./given";
import { toFloat32, toFloat64, toInt32 } from "./inexact";

type Convert = (values: readonly Numeric[]) => Iterable<number>;

function expectRefused(convert: Convert, value: Numeric): void {
  expect(() => convert([value]), `${value} must be refused`).toThrow(InexactError);
}

function blamed(convert: Convert, values: readonly Numeric[]): Numeric | undefined {
  try {
    convert(values);
  } catch (error) {
    if (error instanceof InexactError) return error.value;
    throw error;
  }
}

test("an int32 holds both ends of its range, and nothing beyond", () => {
  const [min, max] = [-(2 ** 31), 2 ** 31 - 1];
  const stored = toInt32([min, max, BigInt(min), BigInt(max)]);
  expect([...stored]).toEqual([min, max, min, max]);
  for (const value of [
    min - 1,
    max + 1,
    2n ** 31n,
    BigInt(min) - 1n,
    2n ** 32n + 5n,
    max - 0.5,
  ]) {
    expectRefused(toInt32, value);
  }
});

test("an int32 takes -0 as 0, but no other negative above -1", () => {
  expect([...toInt32([-0])]).toEqual([0]);
  for (const value of [-0.5, -1e-300]) expectRefused(toInt32, value);
});

test("a float32 takes just the numbers that it need not round", () => {
  for (const value of [0.1, 16_777_217, 16_777_219n, 1e-60, 1e39]) {
    expectRefused(toFloat32, value);
  }
  fc.assert(
    fc.property(fc.array(fc.float({ noNaN: true })), (values) => {
      expect(blamed(toFloat32, values), "a value that fits was refused").toBeUndefined();
    }),
    { numRuns: 20 },
  );
});

test("floats keep NaN and the infinities, and an int32 refuses them", () => {
  const special = [NaN, Infinity, -Infinity];
  expect([...toFloat32(special)]).toEqual(special);
  expect([...toFloat64(special)]).toEqual(special);
  for (const value of special) expectRefused(toInt32, value);
});

test("a large bigint is kept if it is exact, and its neighbours are not", () => {
  const powers = fc.bigInt({ min: 55n, max: 120n });
  fc.assert(
    fc.property(powers, fc.constantFrom(1n, -1n), (power, sign) => {
      const value = sign * 2n ** power;
      for (const convert of [toFloat32, toFloat64]) {
        expect([...convert([value])]).toEqual([Number(value)]);
        expectRefused(convert, value + 1n);
        expectRefused(convert, value - 1n);
      }
    }),
    { numRuns: 20 },
  );
});

test("a bigint too large for a float is refused with an InexactError", () => {
  expectRefused(toFloat32, 2n ** 128n);
  expectRefused(toFloat64, 2n ** 1024n);
  expectRefused(toFloat64, -(2n ** 1024n));
  expectRefused(toFloat32, -(2n ** 128n));
  expectRefused(toFloat32, 2n ** 1024n);
  expectRefused(toInt32, 2n ** 1024n);
});

test("the error holds the first value that would change, as it was passed", () => {
  const odd = 2n ** 53n + 1n;
  expect(blamed(toInt32, [4, 7.25, 5, 8.5])).toBe(7.25);
  expect(blamed(toInt32, [2n ** 40n, 0.5])).toBe(2n ** 40n);
  expect(blamed(toFloat32, [0.5, 0.3, odd])).toBe(0.3);
  expect(blamed(toFloat64, [0.3, odd, odd + 2n])).toBe(odd);
  expect(blamed(toInt32, [0.5, odd])).toBe(0.5);
  expect(blamed(toInt32, [1, NaN, 0.5])).toBe(NaN);
  expect(blamed(toInt32, [2 ** 31, 0.5, NaN])).toBe(2 ** 31);
  expect(blamed(toFloat32, [NaN, 16_777_217n, 0.3])).toBe(16_777_217n);
  expect(blamed(toFloat32, [0.3, 1e39])).toBe(0.3);
  expect(blamed(toFloat64, [odd, 2n ** 1024n])).toBe(odd);
});

/** Whether a float with so many binary digits, and a range below 2 ** `limit`, holds `n`. */
function floatHolds(n: bigint, digits: number, limit: number): boolean {
  const binary = (n < 0n ? -n : n).toString(2);
  return binary.length <= limit && binary.lastIndexOf("1") < digits;
}

const KINDS = [
  {
    convert: toInt32,
    Class: Int32Array,
    fits: (v: Numeric) => v >= -(2 ** 31) && v < 2 ** 31 && Number.isInteger(Number(v)),
  },
  {
    convert: toFloat32,
    Class: Float32Array,
    fits: (v: Numeric) =>
      typeof v === "bigint" ? floatHolds(v, 24, 128) : Object.is(Math.fround(v), v),
  },
  {
    convert: toFloat64,
    Class: Float64Array,
    fits: (v: Numeric) => typeof v === "number" || floatHolds(v, 53, 1024),
  },
];

const EDGES = [
  ...[0, 1, 0.1, 1 + 2 ** -52, 2 ** 24 + 1, 2 ** 24 + 2, 2 ** 32, 2 ** 53 + 2, 1e21],
  ...[
    2 ** -149,
    2 ** -150,
    2 ** 128 - 2 ** 104,
    2 ** 128,
    Number.MIN_VALUE,
    Number.MAX_VALUE,
    Infinity,
    NaN,
  ],
  ...[
    0n,
    2n ** 24n + 1n,
    2n ** 53n - 1n,
    2n ** 64n + 1n,
    3n * 2n ** 60n,
    10n ** 22n,
    10n ** 23n,
  ],
  ...[
    2n ** 128n - 2n ** 104n,
    2n ** 128n,
    BigInt(Number.MAX_VALUE),
    BigInt(Number.MAX_VALUE) + 1n,
  ],
].flatMap((value) => [value, -value]);

test("any list is stored in order if every value fits, and refused if one does not", () => {
  // Adding 0 turns -0 into 0, which is the same number.
  const numbers = (values: Iterable<Numeric>) => Array.from(values, (v) => Number(v) + 0);
  const lists = fc.array(
    fc.oneof(
      fc.integer(),
      fc.float(),
      fc.double(),
      fc.bigInt(),
      fc.constantFrom(...EDGES),
    ),
  );
  fc.assert(
    fc.property(lists, (values) => {
      for (const { convert, Class, fits } of KINDS) {
        const fitting = values.filter(fits);
        const stored = convert(fitting);
        convert(fitting.map(() => 7));
        expect(stored).toBeInstanceOf(Class);
        expect(numbers(stored)).toEqual(numbers(fitting));
        const misfits = values.filter((value) => !fits(value));
        expect(
          misfits.filter((value) => blamed(convert, [value]) === undefined),
          `values that ${Class.name} let in`,
        ).toEqual([]);
        expect(blamed(convert, [...fitting, ...misfits])).toBe(misfits[0]);
      }
    }),
    { numRuns: 15, examples: [[EDGES], [[]], [[...Array(300).keys(), 2n ** 53n + 1n]]] },
  );
});
