import { expect, expectTypeOf, test } from "vitest";
import { type Change, FINEST_FIRST, remake, UNITS } from "./given";
import * as answer from "./quantities";
import { add, convert, type Quantity, quantity, scale } from "./quantities";

interface Fields {
  amount: number;
  unit: string;
}

/** The library as untyped code sees it, so that behaviour is judged apart from types. */
const untyped = answer as unknown as {
  quantity(amount: unknown, unit: unknown): Fields;
  convert(value: unknown, unit: unknown): Fields;
  add<Result = Fields>(a: unknown, b: unknown): Result;
  scale<Value>(value: Value, factor: number): Value;
};

const MOST = Number.MAX_SAFE_INTEGER;
const q = (amount: unknown, unit: unknown) => untyped.quantity(amount, unit);
const text = (value: Fields) => `${value.amount} ${value.unit}`;

const PAIRS = FINEST_FIRST.flatMap((a) => FINEST_FIRST.map((b) => [a, b] as const));
const ALIKE = PAIRS.filter(([a, b]) => UNITS[a].kind === UNITS[b].kind);
const UNLIKE = PAIRS.filter(([a, b]) => UNITS[a].kind !== UNITS[b].kind);
const NOT_UNITS = ["yard", "KG", "", "toString", undefined];

/** Assigning may throw or be ignored. */
function tryToAssign(target: object, fields: object): void {
  try {
    Object.assign(target, fields);
  } catch {
    return;
  }
}

test("an amount is a whole number from 0 to the largest safe one", () => {
  for (const unit of FINEST_FIRST) {
    for (const amount of [0, 7, MOST]) {
      expect(q(amount, unit).amount).toBe(amount);
      expect(q(amount, unit).unit).toBe(unit);
    }
  }
  for (const amount of [-1, 0.5, MOST + 1, Infinity, NaN, "3", null]) {
    expect(() => q(amount, "m"), `an amount of ${amount}`).toThrow(RangeError);
  }
});

test("a unit that is not listed is a TypeError", () => {
  expect(text(q(1, "m"))).toBe("1 m");
  for (const unit of NOT_UNITS) {
    expect(() => q(1, unit), `a unit of "${unit}"`).toThrow(TypeError);
  }
});

test("assigning to a quantity changes nothing", () => {
  const rope = q(3, "m");
  tryToAssign(rope, { amount: 4 });
  tryToAssign(rope, { unit: "km" });
  expect(text(rope)).toBe("3 m");
});

test("the type of a quantity has its unit, and lets in nothing else", () => {
  const _calls = () => {
    const rope = quantity(3, "m");
    const _same: Quantity<"m"> = rope;
    expectTypeOf(rope.unit).toEqualTypeOf<"m">();
    expectTypeOf(rope.amount).toExtend<number>();
    // @ts-expect-error metres are not kilometres
    const _other: Quantity<"km"> = rope;
    // @ts-expect-error a look-alike is not a quantity
    const _forged: Quantity<"m"> = { amount: 3, unit: "m" };
    // @ts-expect-error a yard is not listed
    quantity(3, "yard");
    // @ts-expect-error an amount is a number
    quantity("3", "m");
    // @ts-expect-error the amount cannot be assigned
    rope.amount = quantity(4, "m").amount;
    // @ts-expect-error the unit cannot be assigned
    rope.unit = "m";
  };
});

test("convert goes between any two units of a kind, and never rounds", () => {
  for (const [from, to] of ALIKE) {
    for (const times of [0, 7, 49]) {
      const value = q(times * UNITS[to].size, from);
      expect(text(untyped.convert(value, to)), `${text(value)} in ${to}`).toBe(
        `${times * UNITS[from].size} ${to}`,
      );
    }
  }
  expect(() => untyped.convert(q(1001, "g"), "kg")).toThrow(RangeError);
  expect(() => untyped.convert(q(1, "mm"), "km")).toThrow(RangeError);
});

test("a sum comes in the finer unit, on whichever side that is", () => {
  for (const [a, b] of ALIKE) {
    const finer = UNITS[a].size < UNITS[b].size ? a : b;
    for (const [x, y] of [
      [2, 3],
      [0, 1000],
      [60, 0],
    ]) {
      const [left, right] = [q(x, a), q(y, b)];
      const amount = (x * UNITS[a].size + y * UNITS[b].size) / UNITS[finer].size;
      expect(text(untyped.add(left, right)), `${x} ${a} + ${y} ${b}`).toBe(
        `${amount} ${finer}`,
      );
      expect([text(left), text(right)]).toEqual([`${x} ${a}`, `${y} ${b}`]);
    }
  }
});

test("large amounts stay exact, and too large a result is a RangeError", () => {
  for (let less = 1; less <= 12; less++) {
    const large = q(MOST - less, "km");
    expect(untyped.convert(large, "km").amount).toBe(MOST - less);
    expect(untyped.add(large, q(less, "km")).amount).toBe(MOST);
    const hours = Math.floor(MOST / 60) - less;
    expect(untyped.convert(q(hours, "h"), "min").amount).toBe(hours * 60);
    expect(untyped.convert(q(hours * 60, "min"), "h").amount).toBe(hours);
    expect(() => untyped.convert(q(hours * 60 + 1, "min"), "h")).toThrow(RangeError);
  }
  expect(() => untyped.convert(q(MOST, "kg"), "g")).toThrow(RangeError);
  expect(() => untyped.add(q(MOST, "s"), q(1, "s"))).toThrow(RangeError);
});

test("mixing kinds is a TypeError", () => {
  expect(text(untyped.add(q(1, "g"), q(1, "g")))).toBe("2 g");
  for (const [a, b] of UNLIKE) {
    expect(() => untyped.add(q(0, a), q(1, b)), `${a} + ${b}`).toThrow(TypeError);
    expect(() => untyped.convert(q(1, a), b), `${a} in ${b}`).toThrow(TypeError);
  }
  for (const unit of NOT_UNITS) {
    expect(() => untyped.convert(q(1, "m"), unit), `m in "${unit}"`).toThrow(TypeError);
  }
});

test("the type of a result has just the unit that it comes in", () => {
  const _calls = (mm: Quantity<"mm">, cm: Quantity<"cm">, m: Quantity<"m">) => {
    const [km, h, min] = [quantity(1, "km"), quantity(1, "h"), quantity(1, "min")];
    expectTypeOf(add(mm, km).unit).toEqualTypeOf<"mm">();
    expectTypeOf(add(m, cm).unit).toEqualTypeOf<"cm">();
    expectTypeOf(add(cm, m).unit).toEqualTypeOf<"cm">();
    expectTypeOf(add(km, m).unit).toEqualTypeOf<"m">();
    expectTypeOf(add(km, km).unit).toEqualTypeOf<"km">();
    expectTypeOf(add(h, min).unit).toEqualTypeOf<"min">();
    expectTypeOf(add(quantity(1, "s"), h).unit).toEqualTypeOf<"s">();
    expectTypeOf(convert(mm, "km").unit).toEqualTypeOf<"km">();
    expectTypeOf(convert(h, "s").unit).toEqualTypeOf<"s">();
    const _sum: Quantity<"cm"> = add(add(km, cm), m);
    const _converted: Quantity<"m"> = convert(add(cm, mm), "m");
  };
});

test("mixing kinds does not compile", () => {
  const _calls = (m: Quantity<"m">, kg: Quantity<"kg">, s: Quantity<"s">) => {
    add(kg, convert(kg, "g"));
    // @ts-expect-error a length and a mass have no sum
    add(m, kg);
    // @ts-expect-error a time and a length have no sum
    add(s, m);
    // @ts-expect-error a mass cannot become a time
    convert(kg, "min");
    // @ts-expect-error a time cannot become a length
    convert(s, "mm");
    // @ts-expect-error a yard is not listed
    convert(m, "yard");
  };
});

test("a scaled quantity keeps its unit, and must still be a quantity", () => {
  expect(text(untyped.scale(q(250, "g"), 4))).toBe("1000 g");
  expect(text(untyped.scale(q(6, "h"), 0.5))).toBe("3 h");
  expect(text(untyped.scale(q(6, "h"), 0))).toBe("0 h");
  expect(text(untyped.scale(untyped.scale(q(1, "m"), 2), 3))).toBe("6 m");
  for (const factor of [0.5, -1, NaN, MOST]) {
    expect(() => untyped.scale([q(3, "m")], factor), `3 m times ${factor}`).toThrow(
      RangeError,
    );
  }
});

test("scale reaches every depth, and leaves its argument as it was", () => {
  const plan = { days: [[{ run: q(5, "km") }], []], rest: { nap: q(20, "min") } };
  const more = untyped.scale(plan, 3);
  expect(more.days.map((day) => day.map(({ run }) => text(run)))).toEqual([
    ["15 km"],
    [],
  ]);
  expect(text(more.rest.nap)).toBe("60 min");
  expect(Object.keys(more).sort()).toEqual(["days", "rest"]);
  const noted = Object.defineProperty({}, "note", { value: q(1, "g") });
  expect(Object.keys(untyped.scale(noted, 3)), "an unlisted key is no field").toEqual([]);
  expect(Object.getPrototypeOf(more.rest) === Object.prototype, "it is plain").toBe(true);
  expect([text(plan.days[0][0].run), text(plan.rest.nap)]).toEqual(["5 km", "20 min"]);
});

test("scale leaves alone whatever is not a quantity", () => {
  class Tin {
    readonly holds = q(1, "kg");
  }
  const others = [4, "4 g", null, undefined, new Date(0), new Tin(), () => 1];
  for (const other of [...others, Object.create(null)]) {
    expect(untyped.scale(other, 2)).toBe(other);
    expect(untyped.scale({ list: [other] }, 2).list[0]).toBe(other);
  }
  expect(untyped.scale({ amount: 2, unit: "kg" }, 3), "a look-alike").toEqual({
    amount: 2,
    unit: "kg",
  });
});

test("a remake method is called once, even on an array or a plain object", () => {
  let calls = 0;
  class Box<Item> {
    constructor(readonly item: Item) {}
    [remake](change: Change): Box<Item> {
      calls++;
      return new Box(change(this.item));
    }
  }
  const boxes = untyped.scale(new Box({ inner: [new Box(q(2, "g"))] }), 5);
  expect(text(boxes.item.inner[0].item)).toBe("10 g");
  expect(calls, "the calls for two boxes").toBe(2);
  const method = { [remake]: () => "remade" };
  expect(untyped.scale({ ...method }, 2)).toBe("remade");
  expect(untyped.scale(Object.assign([q(1, "g")], method), 2)).toBe("remade");
});

test("a scaled value keeps its type", () => {
  const _calls = (recipe: {
    name: string;
    steps: readonly Quantity<"min">[];
    on: Date;
  }) => {
    const more = scale(recipe, 2);
    const _same: typeof recipe = more;
    expectTypeOf(more.steps[0].unit).toEqualTypeOf<"min">();
    expectTypeOf(scale(quantity(1, "kg"), 2).unit).toEqualTypeOf<"kg">();
    // @ts-expect-error a factor is a number
    scale(recipe, "2");
  };
});

test("bundles are added at every depth, and left as they were", () => {
  type Trip = { legs: { far: Fields }[][]; load: Fields; none: object };
  const a = { legs: [[{ far: q(1, "km") }, { far: q(2, "cm") }], []], load: q(1, "g") };
  const b = { load: q(1, "kg"), legs: [[{ far: q(5, "m") }, { far: q(3, "m") }], []] };
  const far = (trip: Pick<Trip, "legs">) =>
    trip.legs.map((leg) => leg.map((part) => text(part.far)));
  const sum = untyped.add<Trip>({ ...a, none: {} }, { none: {}, ...b });
  expect(far(sum)).toEqual([["1005 m", "302 cm"], []]);
  expect(text(sum.load)).toBe("1001 g");
  expect(sum.none).toStrictEqual({});
  expect(Object.keys(sum).sort()).toEqual(["legs", "load", "none"]);
  expect(far(a)).toEqual([["1 km", "2 cm"], []]);
  expect(far(b)).toEqual([["5 m", "3 m"], []]);
  const named = { amount: q(1, "g"), unit: q(2, "s") };
  expect(text(untyped.add<typeof named>(named, named).unit)).toBe("4 s");
});

test("bundles that differ anywhere, or are not bundles, are a TypeError", () => {
  const g = q(1, "g");
  class Tin {
    readonly x = g;
  }
  const cases: [string, unknown, unknown][] = [
    ["different kinds", g, q(1, "s")],
    ["an extra key", { x: g }, { x: g, y: g }],
    ["different keys", { x: g }, { y: g }],
    ["different lengths", [g], [g, g]],
    ["an array and an object", [g], { 0: g }],
    ["an array and an object, both empty", [], {}],
    ["a quantity and an array", g, [g]],
    ["a quantity and an object", g, {}],
    ["a quantity and a look-alike", g, { amount: 1, unit: "g" }],
    ["numbers", 1, 1],
    ["strings", "", ""],
    ["an empty array and a string", [], ""],
    ["nulls", null, null],
    ["instances", new Tin(), new Tin()],
    ["an instance and a plain object", new Tin(), { x: g }],
  ];
  expect(text(untyped.add<Fields[]>([g], [g])[0])).toBe("2 g");
  for (const [what, a, b] of cases) {
    expect(() => untyped.add(a, b), what).toThrow(TypeError);
    expect(() => untyped.add({ in: [b] }, { in: [a] }), what).toThrow(TypeError);
  }
});

interface Plan {
  readonly load: Quantity<"kg">;
  readonly days: readonly { readonly far: Quantity<"m">; laps: Quantity<"h">[] }[];
}

interface Extra {
  days: { far: Quantity<"km">; laps: readonly Quantity<"s">[] }[];
  load: Quantity<"g">;
}

test("the type of a sum of bundles has the unit in each place", () => {
  const _calls = (plan: Plan, extra: Extra) => {
    const sum = add(plan, extra);
    const _load: Quantity<"g"> = sum.load;
    expectTypeOf(sum.days[0].far.unit).toEqualTypeOf<"m">();
    expectTypeOf(sum.days[0].laps[0].unit).toEqualTypeOf<"s">();
    expectTypeOf(add(extra.days, plan.days)[0].far.unit).toEqualTypeOf<"m">();
    expectTypeOf(add(sum, plan).load.unit).toEqualTypeOf<"g">();
    const _days: readonly { far: Quantity<"m"> }[] = sum.days;
  };
});

test("bundles that differ anywhere do not compile", () => {
  const _calls = (g: Quantity<"g">, s: Quantity<"s">, list: Quantity<"g">[]) => {
    const [one, two] = [{ in: { x: g } }, { in: { x: g, y: g } }] as const;
    const lookAlike = { amount: 1, unit: "g" } as const;
    const times = [s];
    add(two, two);
    add({ x: list }, { x: list });
    // @ts-expect-error the second has an extra key
    add(one, two);
    // @ts-expect-error the first has an extra key
    add(two, one);
    // @ts-expect-error y is a mass in one, and a time in the other
    add(two, { in: { x: g, y: s } });
    // @ts-expect-error the items are of different kinds
    add({ x: list }, { x: times });
    // @ts-expect-error an array and a quantity have no sum
    add(list, g);
    // @ts-expect-error a quantity and an object have no sum
    add(g, one);
    // @ts-expect-error an object and an array have no sum
    add(one, list);
    // @ts-expect-error a number is not a bundle
    add({ x: g, count: 1 }, { x: g, count: 1 });
    // @ts-expect-error a string is not a bundle
    add("1 g", "1 g");
    // @ts-expect-error a look-alike is not a quantity
    add(lookAlike, lookAlike);
  };
});
