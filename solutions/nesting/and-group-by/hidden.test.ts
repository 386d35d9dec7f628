import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { andGroupBy, itemsAt } from "./and-group-by";
import { type Fruit, type Group, groupBy } from "./given";

const fields = (groups: readonly Group<readonly unknown[], unknown>[]) =>
  groups.map(({ keys, items }) => ({ keys, items }));

test("three levels file any numbers in the stated order", () => {
  const keyOfs = [2, 3, 5].map((divisor) => (n: number) => n % divisor);
  const expected = (items: number[], keys: number[]): unknown[] => {
    const keyOf = keyOfs.at(keys.length);
    if (!keyOf) return [{ keys, items }];
    return [...new Set(items.map(keyOf))].flatMap((key) =>
      expected(
        items.filter((item) => keyOf(item) === key),
        [...keys, key],
      ),
    );
  };
  fc.assert(
    fc.property(fc.array(fc.nat(40), { maxLength: 12 }), (numbers) => {
      const twice = andGroupBy(groupBy(numbers, keyOfs[0]), keyOfs[1]);
      expect(fields(andGroupBy(twice, keyOfs[2]))).toEqual(expected(numbers, []));
    }),
    { numRuns: 40, examples: [[[]], [Array.from({ length: 70 }, (_, n) => 70 - n)]] },
  );
});

test("keys that only look alike stay apart", () => {
  const falsy = [0, "", false, null, undefined];
  const words = ["1", "a", "A", "null", "constructor", "__proto__"];
  const values = [
    ...falsy,
    ...words,
    1,
    { id: 1 },
    { id: 1 },
    [1],
    [1],
    Symbol(),
    Symbol(),
  ];
  const parts = andGroupBy(
    groupBy(values, () => "all"),
    (value) => value,
  );
  expect(parts.map(({ items }) => items)).toEqual(values.map((value) => [value]));
  const byOldKey = andGroupBy(
    groupBy(values, (value) => value),
    () => "all",
  );
  expect(byOldKey.map(({ items }) => items)).toEqual(values.map((value) => [value]));
});

test("an array can be a key, and counts as one", () => {
  const shelf = [3, 4];
  const parts = andGroupBy(
    groupBy(["x", "y"], () => shelf),
    () => shelf,
  );
  expect(fields(parts)).toEqual([{ keys: [shelf, shelf], items: ["x", "y"] }]);
});

test("any key gathers its items, and neither keys nor items are copied", () => {
  const [first, second] = [{ id: 1 }, { id: 2 }];
  for (const key of [
    0,
    "",
    false,
    null,
    undefined,
    "__proto__",
    { id: 1 },
    [],
    Symbol(),
  ]) {
    const groups: Group<[1, 2, 3, 4, unknown], object>[] = [
      { keys: [1, 2, 3, 4, key], items: [first, second] },
    ];
    const parts = andGroupBy(groups, () => key);
    expect(fields(parts)).toEqual([
      { keys: [1, 2, 3, 4, key, key], items: [first, second] },
    ]);
    expect(parts[0].keys[4]).toBe(key);
    expect(parts[0].keys[5]).toBe(key);
    expect(parts[0].items[0]).toBe(first);
  }
  const zeros = andGroupBy(
    groupBy([0, -0], () => "all"),
    (zero) => zero,
  );
  expect(zeros.length, "parts for 0 and -0, which are ===").toBe(1);
});

test("an empty group has no parts", () => {
  const groups: Group<[string], number>[] = [
    { keys: ["none"], items: [] },
    { keys: ["some"], items: [4, 4] },
    { keys: ["none again"], items: [] },
  ];
  expect(fields(andGroupBy(groups, (n) => n))).toEqual([
    { keys: ["some", 4], items: [4, 4] },
  ]);
});

test("groups with the same keys are split apart, each in its own place", () => {
  const groups: Group<[string], number>[] = [
    { keys: ["x"], items: [4, 4] },
    { keys: ["y"], items: [4] },
    { keys: ["x"], items: [4] },
  ];
  expect(fields(andGroupBy(groups, (n) => n))).toEqual([
    { keys: ["x", 4], items: [4, 4] },
    { keys: ["y", 4], items: [4] },
    { keys: ["x", 4], items: [4] },
  ]);
});

test("the groups passed in are left as they were", () => {
  const make = (): Group<[string], string>[] => [
    { keys: ["o"], items: ["owl", "ox", "orc"] },
    { keys: ["n"], items: [] },
    { keys: ["e"], items: ["elk"] },
    { keys: ["a"], items: ["asp", "ant"] },
  ];
  const groups = make();
  andGroupBy(groups, (word) => word.length);
  expect(groups).toEqual(make());
  const objects = [
    groups,
    ...groups.flatMap((group) => [group, group.keys, group.items]),
  ];
  expect(objects.some(Object.isFrozen), "part of the input was frozen").toBe(false);
});

test("itemsAt needs every key to match, in its own position", () => {
  const groups: Group<[unknown, unknown], string>[] = [
    { keys: [1, 2], items: ["a"] },
    { keys: [2, 1], items: ["b", "c"] },
    { keys: [1, "2"], items: ["d"] },
  ];
  expect(itemsAt(groups, [2, 1])).toEqual(["b", "c"]);
  expect(itemsAt(groups, [1, "2"])).toEqual(["d"]);
  expect(itemsAt(groups, [1, 1])).toEqual([]);
  const long: Group<[number, number, number, number, number], string>[] = [];
  expect(itemsAt(long, [0, 0, 0, 0, 0])).toEqual([]);
  long.push({ keys: [0, 0, 0, 0, 0], items: ["e", "e", ""] });
  expect(itemsAt(long, [0, 0, 0, 0, 0])).toEqual(["e", "e", ""]);
  for (const position of [0, 1, 2, 3, 4]) {
    const keys: [number, number, number, number, number] = [0, 0, 0, 0, 0];
    keys[position] = 1;
    expect(itemsAt(long, keys), `at [${keys}]`).toEqual([]);
  }
});

test("itemsAt compares each key with ===", () => {
  const [shelf, twin] = [{ row: 1 }, { row: 1 }];
  const keys = [shelf, twin, null, undefined, 0];
  const groups = keys.map(
    (key, at): Group<[unknown], number> => ({ keys: [key], items: [at] }),
  );
  expect(itemsAt(groups, [twin]), "the second of two look-alike objects").toEqual([1]);
  expect(itemsAt(groups, [undefined]), "undefined is not null").toEqual([3]);
  expect(itemsAt(groups, [-0]), "-0 === 0").toEqual([4]);
  const alike = [shelf, twin, [1], [1], 1, "1", "a", "A", 0, "", false, null, undefined];
  const pairs = alike.flatMap((key, at): Group<[unknown, unknown], number>[] => [
    { keys: [key, "last"], items: [at] },
    { keys: ["first", key], items: [at] },
  ]);
  const places = alike.map((_, at) => [at]);
  expect(alike.map((key) => itemsAt(pairs, [key, "last"]))).toEqual(places);
  expect(alike.map((key) => itemsAt(pairs, ["first", key]))).toEqual(places);
});

test("the tuple grows past three keys, and the items keep their type", () => {
  void ((groups: Group<[1, 2, 3, 4, 5], Date>[], tags: string[]) => {
    const six = andGroupBy(groups, (date) => date.getDay() > 4);
    const [{ keys, items }] = andGroupBy(six, () => tags);
    expectTypeOf<[...typeof keys]>().toEqualTypeOf<[1, 2, 3, 4, 5, boolean, string[]]>();
    expectTypeOf(items[0]).toEqualTypeOf<Date>();
    // @ts-expect-error these items are dates, not fruit
    andGroupBy(groups, (fruit: Fruit) => fruit.farm);
  });
  type Six = [1, 2, 3, 4, 5, 6];
  void ((
    groups: Group<[...Six, ...Six, ...Six], Date | null>[],
    key: "a" | null | undefined,
  ) => {
    const [{ keys, items }] = andGroupBy(groups, () => key);
    expectTypeOf<[...typeof keys]>().toEqualTypeOf<
      [...Six, ...Six, ...Six, typeof key]
    >();
    expectTypeOf(items[0]).toEqualTypeOf<Date | null>();
  });
});

test("itemsAt refuses keys of the wrong type, order or number", () => {
  void ((groups: Group<[Fruit["kind"], number], Fruit>[], word: string) => {
    expectTypeOf(itemsAt(groups, ["pear", 1])[0]).toEqualTypeOf<Fruit>();
    // @ts-expect-error the keys are in the wrong order
    itemsAt(groups, [1, "pear"]);
    // @ts-expect-error a key is missing
    itemsAt(groups, ["pear"]);
    // @ts-expect-error there is one key too many
    itemsAt(groups, ["pear", 1, 1]);
    // @ts-expect-error a plum is not a kind of fruit here
    itemsAt(groups, ["plum", 1]);
    // @ts-expect-error not every string is a kind
    itemsAt(groups, [word, 1]);
    // @ts-expect-error the second key is a number
    itemsAt(groups, ["pear", "1"]);
    // @ts-expect-error undefined does not stand in for a key
    itemsAt(groups, ["pear", undefined]);
    // @ts-expect-error both keys are missing
    itemsAt(groups, []);
  });
  void ((one: Group<[string], Date>[], five: Group<[1, 2, 3, 4, 5], Date>[]) => {
    expectTypeOf(itemsAt(five, [1, 2, 3, 4, 5])[0]).toEqualTypeOf<Date>();
    // @ts-expect-error the last two keys are in the wrong order
    itemsAt(five, [1, 2, 3, 5, 4]);
    // @ts-expect-error the fifth key is missing
    itemsAt(five, [1, 2, 3, 4]);
    // @ts-expect-error there is only one level
    itemsAt(one, ["a", "b"]);
  });
});
