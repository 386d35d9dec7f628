import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { add, Collection, Readings, Samples, scale } from "./scale-collection";

test("any readings are scaled and added value by value", () => {
  const numbers = fc.integer({ min: -99, max: 99 });
  const pairs = fc.array(fc.tuple(numbers, numbers));
  fc.assert(
    fc.property(fc.string(), pairs, numbers, (unit, rows, factor) => {
      const lefts = rows.map(([left]) => left);
      const readings = new Readings(unit, lefts);
      const samples = new Samples(rows.map(([, right]) => right));
      const scaled = scale(readings, factor);
      expect(scaled.values).toEqual(lefts.map((left) => left * factor));
      expect(Reflect.get(scaled, "unit")).toBe(unit);
      expect(add(readings, samples).values).toEqual(rows.map(([a, b]) => a + b));
    }),
    {
      numRuns: 30,
      examples: [
        ["", [], 2],
        [
          "m",
          [
            [0, 3],
            [3, 0],
            [3, -3],
          ],
          0,
        ],
        [
          " M ",
          [
            [0.1, 0.2],
            [2 ** 40, 1e-9],
          ],
          1 / 3,
        ],
        [
          "m",
          [
            [NaN, 1],
            [1, NaN],
            [Infinity, 1],
          ],
          -1,
        ],
      ],
    },
  );
  const sum = add(new Readings("kg", [1]), new Readings("g", [2]));
  expect([Reflect.get(sum, "unit"), sum.values], "kg plus g").toEqual(["kg", [3]]);
});

test("Samples and Readings each have the hook", () => {
  const samples = new Samples([1]).withValues([7, 8]);
  expect(samples).toBeInstanceOf(Samples);
  expect(samples.values).toEqual([7, 8]);
  const readings = new Readings("m", [1]).withValues([]);
  expect([readings.unit, readings.values]).toEqual(["m", []]);
  const values: readonly number[] = [3, 0, 3];
  for (const old of [new Samples([1]), new Readings("", [1])]) {
    for (const given of [values, old.values, []]) {
      const next = old.withValues(given);
      expect(next.constructor).toBe(old.constructor);
      expect(next.values).toEqual(given);
      expect(next === old, "the hook gave the old collection").toBe(false);
    }
    expect(old.values, "the old values").toEqual([1]);
  }
  expect(new Readings("", [1]).withValues(values).unit).toBe("");
  const _calls = (collection: Collection) => {
    collection.withValues(values);
    // @ts-expect-error the hook takes numbers
    collection.withValues(["a"]);
  };
});

test("a class with a private constructor and data can be scaled and added", () => {
  class Track extends Collection {
    readonly #rate: number;
    private constructor(options: { rate: number; values: readonly number[] }) {
      super(options.values);
      this.#rate = options.rate;
    }
    static record(rate: number, values: readonly number[]): Track {
      return new Track({ rate, values });
    }
    withValues(values: readonly number[]): Track {
      return Track.record(this.#rate, values);
    }
    toString(): string {
      return `${this.values.join(" ")} at ${this.#rate}`;
    }
  }
  const track = Track.record(8000, [1, -2]);
  expect(String(scale(track, 0.5))).toBe("0.5 -1 at 8000");
  expect(String(add(track, Track.record(1, [3, 3])))).toBe("4 1 at 8000");
});

test("a hook may return another class, and the result is typed as that class", () => {
  // Shares stop summing to 1 once they are scaled.
  class Shares extends Collection {
    readonly total = 1;
    withValues(values: readonly number[]): Readings {
      return new Readings("parts", values);
    }
  }
  const shares = new Shares([0.25, 0.75]);
  expect(scale(shares, 4)).toBeInstanceOf(Readings);
  expect(add(shares, shares)).toBeInstanceOf(Readings);
  expectTypeOf(scale(shares, 4)).toEqualTypeOf<Readings>();
  expectTypeOf(add(shares, new Samples([1, 1]))).toEqualTypeOf<Readings>();
  const built: Collection[] = [];
  class Logged extends Collection {
    withValues(values: readonly number[]): Samples {
      const result = new Samples(values);
      built.push(result);
      return result;
    }
  }
  for (const values of [[], [0], [1, 2]]) {
    const logged = new Logged(values);
    const zeros = new Samples(values.map(() => 0));
    for (const result of [scale(logged, 1), scale(logged, 0), add(logged, zeros)]) {
      expect(built, `what the hook returned for [${values}]`).toContain(result);
    }
  }
});

test("a subclass of Readings scales and adds by whichever hook it has", () => {
  class Weights extends Readings {
    readonly tare = 0;
    constructor(values: readonly number[]) {
      super("kg", values);
    }
  }
  class Lengths extends Readings {
    readonly straight = true;
    override withValues(values: readonly number[]): Lengths {
      return new Lengths(this.unit, values);
    }
  }
  const [weights, lengths] = [new Weights([1, 2]), new Lengths("m", [1, 2])];
  for (const result of [scale(weights, 2), add(weights, lengths)]) {
    expect(result).toBeInstanceOf(Readings);
    expect([result.unit, result.values]).toEqual(["kg", [2, 4]]);
  }
  expect(scale(lengths, 2)).toBeInstanceOf(Lengths);
  expect(add(lengths, weights)).toBeInstanceOf(Lengths);
  expectTypeOf(scale(weights, 2)).toEqualTypeOf<Readings>();
  expectTypeOf(add(weights, weights)).toEqualTypeOf<Readings>();
  expectTypeOf(scale(lengths, 2)).toEqualTypeOf<Lengths>();
  expectTypeOf(add(lengths, weights)).toEqualTypeOf<Lengths>();
});

test("a subclass without the hook does not compile", () => {
  // @ts-expect-error this class has no withValues
  class _Forgetful extends Collection {}
  expectTypeOf(scale(new Samples([1]), 2).values[0]).toEqualTypeOf<number>();
});

test("different lengths are refused, and the error gives both", () => {
  const zeros = (length: number) => new Samples(Array(length).fill(0));
  for (const [m, n] of [
    [2, 5],
    [0, 3],
    [1, 4],
    [16, 17],
  ]) {
    for (const call of [() => add(zeros(m), zeros(n)), () => add(zeros(n), zeros(m))]) {
      expect(call, `lengths ${m} and ${n} must be refused`).toThrow(RangeError);
      expect(call).toThrow(String(m));
      expect(call).toThrow(String(n));
    }
  }
});

test("scaling and adding leave their inputs as they were", () => {
  const [left, right] = [new Samples([1, 2]), new Samples([3, 4])];
  expect(scale(left, 10).values).toEqual([10, 20]);
  expect(left.values, "the collection that was scaled").toEqual([1, 2]);
  expect(add(left, right).values).toEqual([4, 6]);
  expect([left.values, right.values], "the collections that were added").toEqual([
    [1, 2],
    [3, 4],
  ]);
});
