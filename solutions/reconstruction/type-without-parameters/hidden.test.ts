import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Batch, Plan } from "./given";
import { map, register } from "./type-without-parameters";

interface Lazy<A> {
  readonly family: "lazy";
  readonly force: () => A;
}

interface Box<Name, A> {
  readonly family: Name;
  readonly item: A;
}

declare module "./type-without-parameters" {
  interface Families<A> {
    lazy: Lazy<A>;
    twice: Box<"twice", A>;
    orphan: Box<"orphan", A>;
  }
}

test("any plan or batch is rebuilt with its items converted, and nothing else", () => {
  const wrap = (item: unknown) => ({ item });
  fc.assert(
    fc.property(
      fc.string(),
      fc.string(),
      fc.array(fc.nat()),
      fc.nat(),
      (a, b, items, size) => {
        const plan = new Plan(a, b, a);
        expect(map(plan, wrap)).toStrictEqual(new Plan(a, wrap(b), wrap(a)));
        expect(plan, "the old plan").toStrictEqual(new Plan(a, b, a));
        const batch = new Batch([...items], size);
        expect(map(batch, wrap)).toStrictEqual(new Batch(items.map(wrap), size));
        expect(batch, "the old batch").toStrictEqual(new Batch(items, size));
      },
    ),
    { numRuns: 25 },
  );
  for (const item of [0, "", null, undefined, [1, 2]]) {
    const [plan, batch] = [new Plan("", item, item), new Batch([item, item], 0)];
    expect(map(plan, wrap)).toStrictEqual(new Plan("", { item }, { item }));
    expect(map(batch, wrap)).toStrictEqual(new Batch([{ item }, { item }], 0));
    expect(map(new Plan("a", 1, 2), () => item)).toStrictEqual(new Plan("a", item, item));
    expect(map(new Batch([1], 3), () => item)).toStrictEqual(new Batch([item], 3));
  }
  const [plan, batch, empty] = [
    new Plan("a", 2, 1),
    new Batch([2, 1], 1),
    new Batch<number>([], 1),
  ];
  expect(map(plan, (n: number) => n)).toStrictEqual(plan);
  expect(
    map(plan, (n: number) => n),
    "a plan whose items stay",
  ).not.toBe(plan);
  expect(
    map(batch, (n: number) => n),
    "a batch whose items stay",
  ).not.toBe(batch);
  expect(
    map(empty, (n: number) => n),
    "an empty batch",
  ).not.toBe(empty);
  expect(map({ ...plan }, String), "a plain object of the family").toStrictEqual(
    new Plan("a", "2", "1"),
  );
  expect(map({ ...batch }, String), "a plain object of the family").toStrictEqual(
    new Batch(["2", "1"], 1),
  );
});

test("a family need not be a class, nor keep its item in a field", () => {
  register("lazy", (lazy, convert) => ({
    family: "lazy",
    force: () => convert(lazy.force()),
  }));
  const six: Lazy<number> = { family: "lazy", force: () => 6 };
  const text = map(six, (n) => n.toFixed(1));
  expectTypeOf(text).toEqualTypeOf<Lazy<string>>();
  expect(text.force()).toBe("6.0");
});

test("families nest, and each map changes one layer", () => {
  const plans = new Batch([new Plan("doses", 1, 2)], 4);
  const next = map(plans, (plan) => map(plan, (n) => n > 1));
  expectTypeOf(next).toEqualTypeOf<Batch<Plan<boolean>>>();
  expect(next).toStrictEqual(new Batch([new Plan("doses", false, true)], 4));
});

test("map refuses a value of no family, and a convert of the wrong type", () => {
  const _calls = (plan: Plan<number>, mixed: Plan<number | string>) => {
    expectTypeOf(map(plan, (n: number) => [n])).toEqualTypeOf<Plan<number[]>>();
    // @ts-expect-error this plan holds numbers, not strings
    map(plan, (text: string) => text.length);
    // @ts-expect-error this plan may hold strings too
    map(mixed, (n: number) => n + 1);
    // @ts-expect-error an array has no family
    map([1, 2], () => 0);
    // @ts-expect-error "crate" is not listed in Families
    map({ family: "crate" as const, item: 1 }, () => 0);
    map(mixed, (item) => expectTypeOf(item).toEqualTypeOf<number | string>());
    // @ts-expect-error this batch holds numbers, not strings
    map(new Batch([1], 1), (text: string) => text.length);
    // @ts-expect-error this plan may hold other numbers than 1
    map(plan, (one: 1) => one);
    // @ts-expect-error this has the other fields of a plan, but no family
    map({ name: "doses", low: 1, high: 5 }, () => 0);
    // @ts-expect-error this family may be any string
    map({ ...plan, family: String("plan") }, () => 0);
  };
});

test("register refuses an unknown name, another family and an unconverted item", () => {
  const _calls = () => {
    register("plan", (plan, convert) => {
      expectTypeOf(plan.name).toEqualTypeOf<string>();
      return new Plan(plan.name, convert(plan.low), convert(plan.high));
    });
    const unfinished = (): never => {
      throw new Error("never called");
    };
    // @ts-expect-error "crate" is not listed in Families
    register("crate", unfinished);
    // @ts-expect-error the mapper of plans returns a batch
    register("plan", (plan, convert) => new Batch([convert(plan.low)], 1));
    // @ts-expect-error high is left unconverted
    register("plan", (plan, convert) => new Plan("", convert(plan.low), plan.high));
    // @ts-expect-error the plan comes back with nothing converted
    register("plan", (plan) => plan);
    // @ts-expect-error the items of the batch are left unconverted
    register("batch", (batch) => new Batch(batch.items, batch.size));
    // @ts-expect-error the item of the box is left unconverted
    register("twice", (box) => ({ family: "twice", item: box.item }));
    // @ts-expect-error the box has the same fields, but is of another family
    register("twice", (box, convert) => ({ family: "orphan", item: convert(box.item) }));
    register("plan", (plan, convert) => {
      // @ts-expect-error convert takes an item, and the name is not one
      convert(plan.name);
      return new Plan(plan.name, convert(plan.low), convert(plan.high));
    });
  };
});

test("a family with no mapper is refused with a TypeError that names it", () => {
  const box: Box<"orphan", number> = { family: "orphan", item: 1 };
  expect(() => map(box, String)).toThrow(TypeError);
  expect(() => map(box, String)).toThrow(/orphan/);
});

test("a second registration is refused by name, and the first stays", () => {
  register("twice", (box, convert) => ({ family: "twice", item: convert(box.item) }));
  const second = () =>
    register("twice", () => {
      throw new Error("the second mapper was used");
    });
  expect(second).toThrow(/twice/);
  const box: Box<"twice", number> = { family: "twice", item: 1 };
  expect(map(box, String)).toEqual({ family: "twice", item: "1" });
  const mapper = () => "from the mapper";
  Reflect.apply(register, undefined, ["again", mapper]);
  for (const name of ["again", "plan", "batch"]) {
    expect(() => Reflect.apply(register, undefined, [name, mapper])).toThrow(name);
  }
  expect(map(new Plan("a", 1, 2), String)).toStrictEqual(new Plan("a", "1", "2"));
});

test("a family may have a name that every object inherits", () => {
  for (const family of ["valueOf", "constructor", "__proto__", "", "Plan"]) {
    const box = { family, item: 1 };
    const call = () => Reflect.apply(map, undefined, [box, String]);
    expect(call, `"${family}" has no mapper yet`).toThrow(TypeError);
    expect(call).toThrow(new RegExp(family));
    let result: unknown;
    const add = () => Reflect.apply(register, undefined, [family, () => result]);
    add();
    for (result of ["from the mapper", { family: "another" }, undefined]) {
      expect(call(), `what the mapper of "${family}" returns`).toBe(result);
    }
    expect(add, `"${family}" is registered already`).toThrow(new RegExp(family));
  }
});

test("convert gets the item and nothing else", () => {
  const batch = map(new Batch(["10", "10", "10"], 2), Number.parseInt);
  expect(Reflect.get(batch, "items"), "three times 10, through parseInt").toEqual([
    10, 10, 10,
  ]);
  const count = (...args: unknown[]) => args.length;
  expect(map(new Plan("a", 5, 6), count), "the numbers of arguments").toEqual(
    new Plan("a", 1, 1),
  );
  expect(map(new Batch([5, 6], 2), count), "the numbers of arguments").toEqual(
    new Batch([1, 1], 2),
  );
});
