import { expect, expectTypeOf, test } from "vitest";
import { Wrap } from "./given";
import { type Nest, type Nested, nest, unwrap } from "./nest-n-deep";

/** The number of layers and the core, so that no deep type has to be compared whole. */
type Measure<W, Layers extends unknown[] = []> = Layers["length"] extends 110
  ? "too many layers"
  : [W] extends [Wrap<infer Inner>]
    ? Measure<Inner, [...Layers, unknown]>
    : [Layers["length"], W];

test("depths of 0, 1 and 2 are exact", () => {
  const date = new Date(0);
  expectTypeOf(nest(date, 0)).toEqualTypeOf<Date>();
  expectTypeOf(nest(date, 1)).toEqualTypeOf<Wrap<Date>>();
  expectTypeOf(nest(date, 2)).toEqualTypeOf<Wrap<Wrap<Date>>>();
  // @ts-expect-error there are only two layers
  void (() => nest(date, 2).inner.inner.inner);
});

test("depths of 37, 99 and 100 are exact", () => {
  expectTypeOf<Measure<Nest<Date, 37>>>().toEqualTypeOf<[37, Date]>();
  expectTypeOf<Measure<Nest<null, 99>>>().toEqualTypeOf<[99, null]>();
  expectTypeOf<Measure<Nest<Date, 4>>>().toEqualTypeOf<[4, Date]>();
  expectTypeOf<Measure<Nest<Date, 10>>>().toEqualTypeOf<[10, Date]>();
  expectTypeOf<Measure<Nest<Date, 64>>>().toEqualTypeOf<[64, Date]>();
  const deepest = nest(Math.PI, 100);
  expectTypeOf<Measure<typeof deepest>>().toEqualTypeOf<[100, number]>();
});

test("a union of depths gives a union of nests", () => {
  expectTypeOf<Nest<number, 0 | 3>>().toEqualTypeOf<number | Wrap<Wrap<Wrap<number>>>>();
  void ((depth: 1 | 2) => {
    expectTypeOf(nest(Math.PI, depth).inner).toEqualTypeOf<number | Wrap<number>>();
  });
  type Each<W> = W extends unknown ? Measure<W> : never;
  expectTypeOf<Each<Nest<Date, 1 | 4 | 37>>>().toEqualTypeOf<
    [1, Date] | [4, Date] | [37, Date]
  >();
  expectTypeOf<[Nest<Date, 2 | 101>]>().toExtend<[Nested<Date>]>();
  expectTypeOf<[Nested<Date>]>().toExtend<[Nest<Date, 2 | 101>]>();
});

test("a value of a union type stays in one piece", () => {
  expectTypeOf<[Nest<string | null, 3>]>().toEqualTypeOf<
    [Wrap<Wrap<Wrap<string | null>>>]
  >();
  expectTypeOf<[Nest<boolean, 1 | 2>]>().toEqualTypeOf<
    [Wrap<boolean> | Wrap<Wrap<boolean>>]
  >();
  type Maybe = string | undefined;
  expectTypeOf<[Nested<Maybe>]>().toEqualTypeOf<[Maybe | Wrap<Nested<Maybe>>]>();
  expectTypeOf<[Nest<Maybe, number>]>().toEqualTypeOf<[Nested<Maybe>]>();
  expectTypeOf<[Nest<Maybe, 101>]>().toEqualTypeOf<[Nested<Maybe>]>();
  void ((maybe: Maybe) => {
    const once = nest(maybe, 1);
    expectTypeOf<[typeof once]>().toEqualTypeOf<[Wrap<Maybe>]>();
  });
});

// An answer that counts without a limit spends most of a second on each depth that it never
// reaches. With more than three, the compiler runs out of time before it can say so.
test("any other literal depth gives a Nested", () => {
  expectTypeOf<Nest<string, 101>>().toEqualTypeOf<Nested<string>>();
  expectTypeOf<Nest<string, 1e21>>().toEqualTypeOf<Nested<string>>();
  expectTypeOf<Nest<string, -1>>().toEqualTypeOf<Nested<string>>();
  expectTypeOf<Nest<string, 1.5>>().toEqualTypeOf<Nested<string>>();
  expectTypeOf<Nest<string, 101>>().toExtend<string | Wrap<unknown>>();
  void ((word: string) => expectTypeOf(nest(word, 500)).toEqualTypeOf<Nested<string>>());
});

test("a value that is already wrapped gains more layers", () => {
  const wrapped = new Wrap(5);
  expect(nest(wrapped, 0)).toBe(wrapped);
  expect(nest(wrapped, 1)).toStrictEqual(new Wrap(new Wrap(5)));
  expect(nest(wrapped, 2).inner.inner).toBe(wrapped);
  expectTypeOf(nest(wrapped, 1)).toEqualTypeOf<Wrap<Wrap<number>>>();
});

test("any value gets exactly its layers, and unwrap leaves them on", () => {
  const peel = (nested: unknown) => {
    let [core, layers] = [nested, 0];
    for (; core instanceof Wrap; layers++) core = core.inner;
    return { core, layers };
  };
  for (const core of [0, "", false, null, undefined, { inner: 1 }, [1], () => 1]) {
    for (const depth of [0, 1, 3, 101]) {
      const nested: unknown = nest(core, depth);
      expect(unwrap<unknown>(nested)).toBe(core);
      expect(peel(nested).layers).toBe(depth);
      expect(peel(nested).core).toBe(core);
    }
  }
});

test("a negative or fractional depth is refused with a RangeError that mentions depth", () => {
  for (const depth of [
    -1,
    -7,
    -0.5,
    0.5,
    1e-20,
    1.5,
    100.5,
    Number.NaN,
    -Infinity,
    Infinity,
  ]) {
    expect(() => nest(Symbol(), depth), `at ${depth}`).toThrow(RangeError);
    expect(() => nest(Symbol(), depth), `at ${depth}`).toThrow(/depth/i);
  }
});

test("100,000 layers can be put on and taken off", () => {
  const depth: number = 100_000;
  const deep: unknown = nest(5, depth);
  let layers = 0;
  for (let at = deep; at instanceof Wrap; at = at.inner) layers++;
  expect(layers).toBe(100_000);
  expect(unwrap<unknown>(deep) === 5, "unwrap did not reach the core").toBe(true);
});

test("unwrap stops at anything that is not a Wrap", () => {
  const namesake = new (class Wrap {
    inner = 1;
  })();
  for (const core of [
    0,
    null,
    undefined,
    { inner: 1 },
    { inner: new Wrap(1) },
    [new Wrap(1)],
    namesake,
  ]) {
    expect(unwrap<unknown>(core)).toBe(core);
    expect(unwrap<unknown>(new Wrap(core))).toBe(core);
  }
  class Gift extends Wrap<unknown> {
    ribbon = "red";
  }
  expect(unwrap<unknown>(new Gift(new Gift(1))), "a subclass of Wrap is a Wrap").toBe(1);
});

test("unwrap takes exact and inexact nests, and gives the type of the core", () => {
  void ((some: Nested<Date>, three: Wrap<Wrap<Wrap<Date>>>) => {
    expectTypeOf(unwrap<Date>(some)).toEqualTypeOf<Date>();
    expectTypeOf(unwrap<Date>(three)).toEqualTypeOf<Date>();
    expectTypeOf(unwrap<Date | null>(three)).toEqualTypeOf<Date | null>();
    // @ts-expect-error the core is a Date, not a string
    unwrap<string>(three);
  });
});
