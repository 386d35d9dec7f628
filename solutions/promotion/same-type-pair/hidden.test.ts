import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Pair } from "./same-type-pair";

const SAMPLES: Record<string, unknown> = {
  number: 0,
  string: "",
  boolean: false,
  bigint: 0n,
  undefined: undefined,
  symbol: Symbol("rain"),
  function: () => 0,
  object: {},
};

test("two objects of different shapes do not compile", () => {
  const pair = new Pair({ celsius: 20 }, { celsius: 25 });
  expectTypeOf(pair.second.celsius).toEqualTypeOf<number>();
  // @ts-expect-error { kelvin } does not fit the type of { celsius }
  const _mixed = () => new Pair({ celsius: 20 }, { kelvin: 293 });
  const [plain, dated] = [{ celsius: 20 }, { celsius: 25, day: 1 }];
  expectTypeOf(new Pair(plain, dated).first).toEqualTypeOf<typeof plain>();
  // @ts-expect-error the second object lacks the day that the first has
  const _fewer = () => new Pair(dated, plain);
  // @ts-expect-error null does not fit the type of { celsius }
  const _null = () => new Pair(plain, null);
});

test("a union in first place sets the type, and one in second place cannot", () => {
  const read = (): number | string => 3;
  expectTypeOf(new Pair(read(), 4).first).toEqualTypeOf<number | string>();
  // @ts-expect-error a number | string does not fit a pair that starts with a number
  const _mixed = () => new Pair(4, read());
  expectTypeOf(new Pair(read(), 4).second).toEqualTypeOf<number | string>();
  const _others = () => {
    // @ts-expect-error undefined does not fit a pair that starts with a number
    new Pair(4, undefined);
    // @ts-expect-error a number does not fit a pair that starts with null
    new Pair(null, 4);
    // @ts-expect-error a number does not fit a pair that starts with a string
    new Pair("four", 4);
    // @ts-expect-error a boolean fits neither member of the union
    new Pair(read(), true);
  };
});

test("two values of one kind are kept in order", () => {
  const twoOf = (values: fc.Arbitrary<unknown>) => fc.tuple(values, values);
  const objects = fc.constantFrom({}, [1], new Date(0), Object.create(null));
  const halves = fc.oneof(
    twoOf(fc.double()),
    twoOf(fc.string()),
    twoOf(fc.bigInt()),
    twoOf(objects),
    twoOf(fc.boolean()),
    twoOf(fc.constant(null)),
    twoOf(fc.constant(undefined)),
  );
  const edges: [unknown, unknown][] = [
    [0, NaN],
    [NaN, -0],
    [1, 0.5],
    [Infinity, 1],
    ["", "a"],
    ["null", "1"],
    [1n, 0n],
    [true, false],
    [null, null],
    [undefined, undefined],
    [Symbol("rain"), Symbol("snow")],
    [() => 0, Date],
    [[1], {}],
    [new Date(0), Object.create(null)],
  ];
  fc.assert(
    fc.property(halves, ([first, second]) => {
      const pair = new Pair<unknown>(first, second);
      expect(pair.first).toBe(first);
      expect(pair.second).toBe(second);
    }),
    { numRuns: 60, examples: edges.map((edge) => [edge]) },
  );
});

test("any two different kinds are refused, and the message names both", () => {
  for (const [firstKind, first] of Object.entries(SAMPLES)) {
    for (const [secondKind, second] of Object.entries(SAMPLES)) {
      if (firstKind === secondKind) continue;
      const build = () => new Pair<unknown>(first, second);
      expect(build, `${firstKind} with ${secondKind} must be refused`).toThrow(TypeError);
      expect(build).toThrow(firstKind);
      expect(build).toThrow(secondKind);
    }
  }
  const lookalikes = [
    [1, "1"],
    [1n, 1],
    [true, 1],
    [NaN, "NaN"],
    [[1], 1],
    ["a", new Date(0)],
    [Object("a"), "a"],
    [Object.create(null), 1],
  ];
  for (const [first, second] of lookalikes) {
    const build = () => new Pair<unknown>(first, second);
    expect(build, `${typeof first} with ${typeof second} must be refused`).toThrow(
      TypeError,
    );
    expect(build).toThrow(typeof first);
    expect(build).toThrow(typeof second);
  }
});

test("null and an object are refused as different kinds", () => {
  const nullFirst = () => new Pair<object | null>(null, {});
  const nullSecond = () => new Pair<object | null>({}, null);
  for (const build of [nullFirst, nullSecond]) {
    expect(build, "null with an object must be refused").toThrow(TypeError);
    expect(build).toThrow("null");
    expect(build).toThrow("object");
  }
  for (const [kind, value] of [...Object.entries(SAMPLES), ["string", "null"]]) {
    for (const [first, second] of [
      [null, value],
      [value, null],
    ]) {
      const build = () => new Pair<unknown>(first, second);
      expect(build, `null with ${kind} must be refused too`).toThrow(TypeError);
      expect(build).toThrow("null");
      expect(build).toThrow(kind);
    }
  }
});
