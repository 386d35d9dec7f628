import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import {
  type Float,
  float,
  floatWithRatio,
  type Int,
  int,
  intWithRatio,
  type Ratio,
  ratio,
  type Tagged,
} from "./given";
import { registry } from "./promotion-rules";

/** A registry as plain JavaScript sees it, for calls that the types may refuse. */
interface Untyped {
  add(left: string, right: string, convert: (a: never, b: never) => unknown): Untyped;
  promote(a: Tagged, b: Tagged): readonly unknown[];
}

const untyped = () => registry() as unknown as Untyped;

interface Imaginary {
  readonly kind: "imaginary";
  readonly im: number;
}

interface Complex {
  readonly kind: "complex";
  readonly re: number;
  readonly im: number;
}

const imaginary = (im: number): Imaginary => ({ kind: "imaginary", im });
const complex = (re: number, im: number): Complex => ({ kind: "complex", re, im });

const standard = () =>
  registry()
    .add("int", "ratio", intWithRatio)
    .add("float", "ratio", floatWithRatio)
    .add("imaginary", "int", (a: Imaginary, b: Int) => [
      complex(0, a.im),
      complex(b.value, 0),
    ]);

function expectNamed(action: () => unknown, type: unknown, ...kinds: string[]): void {
  expect(action, `${kinds.join(" with ")} must be refused`).toThrow(type);
  for (const kind of kinds) expect(action).toThrow(kind);
}

test("a new kind's rule is called once for each promotion, in either order", () => {
  let calls = 0;
  const rules = untyped().add("imaginary", "float", (a: Imaginary, b: Float) => {
    calls++;
    return [complex(0, a.im), complex(b.value, 0)];
  });
  const [i, x] = [imaginary(2), float(7)];
  expect(rules.promote(i, x)).toEqual([complex(0, 2), complex(7, 0)]);
  expect(rules.promote(x, i)).toEqual([complex(7, 0), complex(0, 2)]);
  expect(calls, "calls of the rule").toBe(2);
  rules.promote(i, x);
  rules.promote(x, i);
  expect(calls, "calls of the rule, after the same two promotions again").toBe(4);

  const pair = [complex(0, 2), complex(7, 0)];
  const [fromI, fromX] = pair;
  const seen: Tagged[] = [];
  const remembering = untyped().add("imaginary", "float", (a: Tagged, b: Tagged) => {
    seen.push(a, b);
    return pair;
  });
  for (const time of ["first", "second"]) {
    const results = remembering.promote(x, i);
    const label = `the ${time} time that a rule returns one and the same array`;
    expect(results, label).toEqual([fromX, fromI]);
    expect(results[0], label).toBe(fromX);
    expect(results[1], label).toBe(fromI);
  }
  expect(remembering.promote(i, x)[0]).toBe(fromI);
  expect(remembering.promote(i, x)[1]).toBe(fromX);
  expect(
    seen.every((value) => value === i || value === x),
    "the rule got the values themselves",
  ).toBe(true);

  let failures = 0;
  const failing = untyped().add("imaginary", "float", () => {
    failures++;
    throw new RangeError("too large");
  });
  expect(() => failing.promote(i, x)).toThrow(RangeError);
  expect(() => failing.promote(x, i)).toThrow(RangeError);
  expect(failures, "calls of a rule that throws").toBe(2);
});

test("two values of one kind come back as they are, with no rule", () => {
  const pairs = [
    [ratio(1, 2), ratio(3, 4)],
    [int(0), int(0)],
    [imaginary(2), imaginary(1)],
    [{ kind: "" }, { kind: "" }],
  ];
  for (const rules of [untyped(), untyped().add("int", "ratio", intWithRatio)]) {
    for (const [a, b] of pairs) {
      const results = rules.promote(a, b);
      expect(results).toHaveLength(2);
      expect(results[0]).toBe(a);
      expect(results[1]).toBe(b);
    }
  }
});

test("kinds with no rule of their own throw a TypeError that names both", () => {
  const rules = untyped()
    .add("int", "ratio", intWithRatio)
    .add("float", "ratio", floatWithRatio);
  expectNamed(() => rules.promote(int(1), float(2)), TypeError, "int", "float");
  expectNamed(() => rules.promote(imaginary(1), int(2)), TypeError, "imaginary", "int");
  expectNamed(() => rules.promote(float(1), int(2)), TypeError, "float", "int");
  const [yard, euro] = [{ kind: "yard" }, { kind: "euro" }];
  expectNamed(() => rules.promote(ratio(1, 2), euro), TypeError, "ratio", "euro");
  expectNamed(() => rules.promote(yard, euro), TypeError, "yard", "euro");
  expectNamed(() => untyped().promote(euro, yard), TypeError, "euro", "yard");
});

test("adding a rule leaves the old registry as it was", () => {
  const base = untyped().add("int", "ratio", intWithRatio);
  const inexact = base.add("float", "ratio", floatWithRatio);
  const [x, half] = [float(2), ratio(1, 2)];
  expect(
    () => base.promote(x, half),
    "the old registry must not have the new rule",
  ).toThrow(TypeError);
  expect(
    () => base.promote(half, x),
    "the old registry must not have the new rule",
  ).toThrow(TypeError);
  expect(
    () => untyped().promote(int(1), half),
    "a new registry must have no rules",
  ).toThrow(TypeError);
  const exact = base.add("float", "ratio", (a: Float, b: Ratio) => [
    ratio(a.value, 1),
    b,
  ]);
  expect(exact.promote(x, half)).toEqual([ratio(2, 1), half]);
  expect(inexact.promote(x, half)).toEqual([x, float(0.5)]);
  expect(base.promote(half, int(3))).toEqual([half, ratio(3, 1)]);
  const empty = untyped();
  empty.add("int", "ratio", intWithRatio);
  expect(() => empty.promote(int(1), half), "an empty registry must stay empty").toThrow(
    TypeError,
  );
  base.add("int", "float", (a: Int, b: Float) => [float(a.value), b]);
  expect(
    () => base.promote(int(1), x),
    "the old registry must not have the new rule",
  ).toThrow(TypeError);
});

test("a second rule for two kinds, or a rule for one kind, is refused by name", () => {
  const rules = untyped()
    .add("int", "ratio", intWithRatio)
    .add("float", "ratio", floatWithRatio);
  const keep = (a: Tagged, b: Tagged) => [a, b];
  expectNamed(() => rules.add("int", "ratio", keep), Error, "int", "ratio");
  expectNamed(() => rules.add("ratio", "int", keep), Error, "ratio", "int");
  expectNamed(() => rules.add("float", "float", keep), Error, "float");
  expectNamed(() => rules.add("int", "ratio", intWithRatio), Error, "int", "ratio");
  expectNamed(() => rules.add("ratio", "float", keep), Error, "ratio", "float");
  expect(rules.promote(int(3), ratio(1, 2)), "the first rule stays").toEqual([
    ratio(3, 1),
    ratio(1, 2),
  ]);
  expect(rules.promote(ratio(1, 2), int(3)), "the first rule stays").toEqual([
    ratio(1, 2),
    ratio(3, 1),
  ]);
  expectNamed(() => untyped().add("yard", "yard", keep), Error, "yard");
  const lengths = untyped().add("yard", "metre", keep);
  expectNamed(() => lengths.add("yard", "metre", keep), Error, "yard", "metre");
  expectNamed(() => lengths.add("metre", "yard", keep), Error, "yard", "metre");
});

test("any string can be a kind", () => {
  const mark = () => [int(1), int(2)];
  for (const joint of [
    "",
    "-",
    ":",
    ",",
    "|",
    "/",
    " ",
    "+",
    "_",
    ".",
    "\0",
    ";",
    "&",
    "#",
    "~",
    ">",
    "->",
    "=>",
    "::",
    "\n",
  ]) {
    const rules = untyped().add(`a${joint}b`, "c", mark);
    expect(rules.promote({ kind: `a${joint}b` }, { kind: "c" })).toEqual(mark());
    const other = () => rules.promote({ kind: "a" }, { kind: `b${joint}c` });
    expect(other, `"a" with "b${joint}c" must have no rule`).toThrow(TypeError);
  }
  const rules = untyped().add("constructor", "name", mark).add("__proto__", "", mark);
  expect(rules.promote({ kind: "constructor" }, { kind: "name" })).toEqual(mark());
  expect(rules.promote({ kind: "__proto__" }, { kind: "" })).toEqual(mark());
  for (const [left, right] of [
    ["constructor", "name"],
    ["__proto__", "toString"],
    ["", "length"],
    ["int", "Int"],
    ["int", " int"],
    ["int", "int8"],
    ["1", "01"],
    ["\u00e9", "e\u0301"],
  ]) {
    for (const [a, b] of [
      [left, right],
      [right, left],
    ]) {
      const label = `"${a}" with "${b}"`;
      expect(() => untyped().promote({ kind: a }, { kind: b }), label).toThrow(TypeError);
      const one = untyped().add(a, b, mark).add("other", a, mark);
      expect(one.promote({ kind: a }, { kind: b }), label).toEqual([int(1), int(2)]);
      expect(one.promote({ kind: b }, { kind: a }), label).toEqual([int(2), int(1)]);
      expect(() => one.promote({ kind: "other" }, { kind: b }), label).toThrow(TypeError);
      expect(() => one.add(b, a, mark), `a second rule for ${label}`).toThrow(Error);
      expect(() => one.add(a, a, mark), `a rule for "${a}" alone`).toThrow(Error);
    }
  }
});

test("a registry has just the rules that were added to it, however many", () => {
  const kinds = ["a", "b", "c", "d", "e", "f"];
  const pairs = kinds.flatMap((a, i) => kinds.slice(i + 1).map((b) => [a, b]));
  const outcome = (rules: Untyped, a: string, b: string) => {
    try {
      return rules.promote({ kind: a }, { kind: b }).join(" ");
    } catch (error) {
      return error instanceof TypeError ? "no rule" : error;
    }
  };
  fc.assert(
    fc.property(fc.shuffledSubarray(pairs), fc.nat(), (chosen, flips) => {
      let rules = untyped();
      const expected = new Map<string, string>();
      for (const [index, pair] of chosen.entries()) {
        const [a, b] = (flips >> index) & 1 ? pair.toReversed() : pair;
        const result = (from: Tagged) => ({
          kind: "z",
          toString: () => from.kind + index,
        });
        rules = rules.add(a, b, (x: Tagged, y: Tagged) => [result(x), result(y)]);
        expected.set(a + b, `${a}${index} ${b}${index}`);
        expected.set(b + a, `${b}${index} ${a}${index}`);
      }
      const asked = pairs.flatMap((pair) => [pair, pair.toReversed()]);
      expect(asked.map(([a, b]) => outcome(rules, a, b))).toEqual(
        asked.map(([a, b]) => expected.get(a + b) ?? "no rule"),
      );
    }),
    { numRuns: 4, examples: [[pairs, 0]] },
  );
});

test("the opposite order has the same type, which may be a third one", () => {
  const _types = () => {
    expectTypeOf(standard().promote(ratio(1, 2), int(3))[0]).toExtend<Ratio>();
    expectTypeOf(standard().promote(ratio(1, 2), float(3))[0]).toExtend<Float>();
    const [a, b] = standard().promote(int(3), imaginary(1));
    expectTypeOf(a).toExtend<Complex>();
    expectTypeOf(b).toExtend<Complex>();
    const [c, d] = standard().promote(imaginary(1), int(3));
    expectTypeOf(c).toExtend<Complex>();
    expectTypeOf(d).toExtend<Complex>();
    expectTypeOf(standard().promote(ratio(1, 2), int(3))[1]).toExtend<Ratio>();
    expectTypeOf(standard().promote(ratio(1, 2), float(3))[1]).toExtend<Float>();
    const longer = standard()
      .add("complex", "int", (z: Complex, n: Int) => [z, complex(n.value, 0)] as const)
      .add("int", "float", (n: Int, x: Float) => [float(n.value), x]);
    expectTypeOf(longer.promote(int(3), ratio(1, 2))[0]).toExtend<Ratio>();
    expectTypeOf(longer.promote(int(3), complex(1, 2))[0]).toExtend<Complex>();
    expectTypeOf(longer.promote(float(3), int(1))[1]).toExtend<Float>();
  };
});

test("two values of one kind keep their type", () => {
  const _types = () => {
    expectTypeOf(registry().promote(int(1), int(2))[0]).toExtend<Int>();
    expectTypeOf(standard().promote(float(1), float(2))[1]).toExtend<Float>();
    expectTypeOf(standard().promote(int(1), int(2))[0]).toExtend<Int>();
    expectTypeOf(standard().promote(int(1), int(2))[1]).toExtend<Int>();
    expectTypeOf(standard().promote(complex(1, 2), complex(3, 4))[1]).toExtend<Complex>();
  };
});

test("the types know only this registry's rules, and do not chain them", () => {
  type Of<Kind> = { readonly kind: Kind };
  const _types = (
    a: Of<"a">,
    bc: Of<"b-c">,
    rule: (x: Of<"a-b">, y: Of<"c">) => [Int, Int],
  ) => {
    expectTypeOf(standard().promote(int(1), ratio(1, 2))[0]).toExtend<Ratio>();
    // @ts-expect-error an empty registry has no rule for an int and a ratio
    registry().promote(int(1), ratio(1, 2));
    // @ts-expect-error float and int each have a rule with ratio, but none together
    standard().promote(float(1), int(2));
    // @ts-expect-error int and float have no rule in this order either
    standard().promote(int(2), float(1));
    // @ts-expect-error imaginary has a rule with int, and int with ratio, but rules do not chain
    standard().promote(imaginary(1), ratio(1, 2));
    // @ts-expect-error complex is the result of a rule, but has no rule of its own
    standard().promote(complex(1, 2), int(2));
    // @ts-expect-error complex has no rule as the second value either
    standard().promote(imaginary(2), complex(1, 2));
    const hyphenated = registry().add("a-b", "c", rule);
    // @ts-expect-error a rule for "a-b" and "c" is none for "a" and "b-c"
    hyphenated.promote(a, bc);
  };
});

test("a union compiles only if every combination can be promoted", () => {
  const _types = (some: Int | Float, exact: Int | Ratio, real: Int | Ratio | Float) => {
    const rules = standard();
    const half = ratio(1, 2);
    expectTypeOf(rules.promote(some, half)[0].kind).toEqualTypeOf<"ratio" | "float">();
    expectTypeOf(rules.promote(half, some)[1].kind).toEqualTypeOf<"ratio" | "float">();
    expectTypeOf(rules.promote(exact, exact)[0].kind).toEqualTypeOf<"int" | "ratio">();
    // @ts-expect-error the first value may be an int, which has no rule with a float
    rules.promote(exact, float(1));
    // @ts-expect-error the second value may be a float, which has no rule with an imaginary
    rules.promote(imaginary(1), some);
    expectTypeOf(rules.promote(some, half)[1].kind).toEqualTypeOf<"ratio" | "float">();
    expectTypeOf(rules.promote(half, some)[0].kind).toEqualTypeOf<"ratio" | "float">();
    expectTypeOf(rules.promote(real, half)[0]).toExtend<Ratio | Float>();
    expectTypeOf(rules.promote(half, real)[1]).toExtend<Ratio | Float>();
    expectTypeOf(rules.promote(int(1), exact)[0].kind).toEqualTypeOf<"int" | "ratio">();
    expectTypeOf(rules.promote(exact, int(1))[1].kind).toEqualTypeOf<"int" | "ratio">();
    expectTypeOf(rules.promote(half, exact)[1].kind).toEqualTypeOf<"ratio">();
    expectTypeOf(rules.promote(exact, half)[0].kind).toEqualTypeOf<"ratio">();
    // @ts-expect-error the second value may be an int, but it may be a float
    rules.promote(int(1), some);
    // @ts-expect-error the first value may be an int, but it may be a float
    rules.promote(some, int(1));
    // @ts-expect-error one value may be an int while the other is a float
    rules.promote(some, some);
    // @ts-expect-error of these six combinations, an int with a float has no rule
    rules.promote(exact, real);
    // @ts-expect-error an empty registry has no rule for an int with a ratio
    registry().promote(exact, exact);
  };
});

test("a rule must match its names, and give two results of one type", () => {
  const _types = () => {
    const rules = registry().add("int", "ratio", intWithRatio);
    expectTypeOf(rules.promote(int(1), ratio(1, 2))[0]).toExtend<Ratio>();
    // @ts-expect-error the function's first parameter is an int, not a float
    registry().add("float", "ratio", intWithRatio);
    // @ts-expect-error the function's second parameter is a ratio, not a float
    registry().add("int", "float", intWithRatio);
    const lazy = (a: Int, b: Ratio): [Int, Ratio] => [a, b];
    // @ts-expect-error an Int and a Ratio are not of one type
    registry().add("int", "ratio", lazy);
    // @ts-expect-error the names are the wrong way round for the function
    registry().add("ratio", "int", intWithRatio);
    // @ts-expect-error the second name is the kind of the first parameter
    registry().add("int", "int", intWithRatio);
    // @ts-expect-error the first name is the kind of the second parameter
    registry().add("ratio", "ratio", intWithRatio);
    // @ts-expect-error the function's first parameter is a float, not a ratio
    registry().add("ratio", "imaginary", (a: Float, _b: Imaginary) => [a, a]);
    // @ts-expect-error the names are checked in a later rule too
    rules.add("float", "imaginary", floatWithRatio);
    // @ts-expect-error an Int and a Float are not of one type, though they have the same fields
    rules.add("int", "float", (a: Int, b: Float) => [a, b]);
    // @ts-expect-error a Complex and an Imaginary are not of one type
    rules.add("int", "imaginary", (a: Int, b: Imaginary) => [complex(a.value, 0), b]);
    // @ts-expect-error an Imaginary and a Complex are not of one type
    rules.add("imaginary", "int", (a: Imaginary, b: Int) => [a, complex(b.value, 0)]);
  };
});
