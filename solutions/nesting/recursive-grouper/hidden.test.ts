import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import type { Fruit } from "./given";
import { deepen } from "./recursive-grouper";

const untyped = deepen as unknown as <T>(
  grouping: unknown,
  keyOf: (item: T, path: unknown[]) => unknown,
) => unknown;
const map = (...entries: [unknown, unknown][]) => new Map(entries);

/** Maps are equal in any order, so this turns them into lists of pairs. */
function outline(grouping: unknown): unknown {
  if (!(grouping instanceof Map)) return grouping;
  return { map: Array.from(grouping, ([key, below]) => [key, outline(below)]) };
}

test("any number of levels keeps keys and items in order", () => {
  const expected = (items: number[], [divisor, ...rest]: number[]): unknown => {
    if (divisor === undefined) return items;
    const keys = [...new Set(items.map((n) => n % divisor))];
    const part = (key: number) => items.filter((n) => n % divisor === key);
    return new Map(keys.map((key) => [key, expected(part(key), rest)]));
  };
  const levels = fc.array(fc.integer({ min: 2, max: 5 }), { maxLength: 5 });
  fc.assert(
    fc.property(fc.array(fc.nat(30), { maxLength: 6 }), levels, (items, divisors) => {
      let grouping: unknown = [...items];
      for (const divisor of divisors) {
        grouping = untyped(grouping, (n: number) => n % divisor);
      }
      expect(outline(grouping)).toEqual(outline(expected(items, divisors)));
    }),
    {
      numRuns: 30,
      examples: [
        [[], [2, 2]],
        [[7, 0, 7, 2], Array(14).fill(3)],
      ],
    },
  );
});

test("empty arrays and maps are kept, and items are never opened", () => {
  const [row, table] = [[1, 2], map(["x", [3]])];
  const grouping = map(["a", map()], ["b", map([1, []], [2, [table, row]])]);
  expect(untyped(grouping, (item) => item === row)).toEqual(
    map(["a", map()], ["b", map([1, map()], [2, map([false, [table]], [true, [row]])])]),
  );
  expect(untyped(map(), String)).toEqual(map());
  expect(untyped([], String)).toEqual(map());
  expect(untyped(map([1, map([2, map()])]), String)).toEqual(map([1, map([2, map()])]));
  for (const at of [0, 1, 2]) {
    const uneven = (items: unknown) =>
      map(
        ...[0, 1, 2].map((key): [number, unknown] => [
          key,
          key === at ? map([3, map([4, items])]) : map(),
        ]),
      );
    expect(untyped(uneven([row]), String)).toEqual(uneven(map(["1,2", [row]])));
  }
  for (const item of [row, table, [], { id: 1 }, 0, "", null, undefined]) {
    const groups = untyped([item, item], () => "all") as Map<string, unknown[]>;
    expect(groups).toStrictEqual(map(["all", [item, item]]));
    expect(groups.get("all")?.[0], "the very item, not a copy").toBe(item);
  }
});

test("any value can be a key, at an old level, at the new one and in the path", () => {
  const keys = [0, "", false, null, undefined, Number.NaN, 1, "1", "__proto__", [1], [1]];
  const place = (key: unknown) => keys.findIndex((each) => Object.is(each, key));
  const under = (below: (key: unknown) => unknown) =>
    new Map(keys.map((key) => [key, below(key)]));
  expect(outline(untyped([...keys], (key) => key))).toEqual(
    outline(under((key) => [key])),
  );
  const items = ["shared"];
  const deeper = untyped(
    under((key) => map([key, items])),
    (_, path) => path.map(place).join(),
  );
  expect(outline(deeper)).toEqual(
    outline(under((key) => map([key, map([`${place(key)},${place(key)}`, items])]))),
  );
  expect(Array.from((deeper as Map<unknown, unknown>).keys(), place)).toEqual(
    keys.map(place),
  );
});

test("the grouping passed in is left as it was", () => {
  const make = () => map(["odd", [3, 1, 5]], ["none", []], ["even", [2]]);
  const list = [3, 1, 2];
  const grouping = make();
  for (const input of [list, grouping]) {
    untyped(input, (n: number) => n > 1);
    expect(Object.isFrozen(input), "the input was frozen").toBe(false);
  }
  expect(list).toEqual([3, 1, 2]);
  expect(outline(grouping)).toEqual(outline(make()));
  const makeDeep = () => map([2, map([2, make()], [1, map()])], [1, map()]);
  const deep = makeDeep();
  untyped(deep, (n: number) => n > 1);
  expect(outline(deep)).toEqual(outline(makeDeep()));
});

test("a path that keyOf keeps is still right afterwards", () => {
  const paths: Record<string, unknown[]> = {};
  const keep = (item: string, path: unknown[]) => {
    paths[item] = path;
  };
  untyped(["top"], keep);
  untyped(map([1, map([2, ["p"]], [[3, 4], ["q"]])], [5, map([6, ["r"]])]), keep);
  expect(paths).toEqual({ top: [], p: [1, 2], q: [1, [3, 4]], r: [5, 6] });
  const chain = (keys: number[], below: unknown) =>
    keys.reduceRight((inner, key) => map([key, inner]), below);
  untyped(chain([1, 2, 3, 4, 5, 6], map([7, ["s", "t"]], [8, ["u"]])), keep);
  expect([paths.s, paths.t, paths.u]).toEqual(
    [7, 7, 8].map((last) => [1, 2, 3, 4, 5, 6, last]),
  );
});

test("eight calls in a row keep eight key types", () => {
  void ((words: string[], key: [1, 2, 3, 4, 5, 6, 7, 8]) => {
    const one = deepen(words, () => key[0]);
    const two = deepen(one, () => key[1]);
    const three = deepen(two, () => key[2]);
    const four = deepen(three, () => key[3]);
    const five = deepen(four, () => key[4]);
    const six = deepen(five, () => key[5]);
    const seven = deepen(six, () => key[6]);
    const eight = deepen(seven, () => key[7]);
    const bottom = eight.get(1)?.get(2)?.get(3)?.get(4)?.get(5)?.get(6)?.get(7);
    expectTypeOf(bottom).toEqualTypeOf<Map<8, string[]> | undefined>();
    // @ts-expect-error the key of the third level is 3
    eight.get(1)?.get(2)?.get(4);
    const more = deepen(
      deepen(
        deepen(eight, () => key[0]),
        () => key[1],
      ),
      () => key[2],
    );
    const eighth = more.get(1)?.get(2)?.get(3)?.get(4)?.get(5)?.get(6)?.get(7)?.get(8);
    expectTypeOf(eighth?.get(1)?.get(2)).toEqualTypeOf<Map<3, string[]> | undefined>();
  });
});

test("item and path have their exact types", () => {
  void ((crop: Fruit[], deep: Map<string, Map<boolean, Map<Date, Fruit[]>>>) => {
    deepen(crop, (_, path) => expectTypeOf(path.length).toEqualTypeOf<0>());
    deepen(deep, (item, path) => {
      expectTypeOf(item).toEqualTypeOf<Fruit>();
      expectTypeOf<[...typeof path]>().toEqualTypeOf<[string, boolean, Date]>();
    });
    // @ts-expect-error these items are fruit, not dates
    deepen(deep, (date: Date) => date.getDay());
    deepen(crop, (item) => expectTypeOf(item).toEqualTypeOf<Fruit>());
  });
  type Four<Below> = Map<1, Map<2, Map<3, Map<4, Below>>>>;
  void ((one: Map<string[] | null, Fruit[]>, twelve: Four<Four<Four<Fruit[]>>>) => {
    deepen(one, (item, path) => {
      expectTypeOf(item).toEqualTypeOf<Fruit>();
      expectTypeOf<[...typeof path]>().toEqualTypeOf<[string[] | null]>();
    });
    deepen(twelve, (item, path) => {
      expectTypeOf(item).toEqualTypeOf<Fruit>();
      expectTypeOf<[...typeof path]>().toEqualTypeOf<
        [1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4]
      >();
    });
  });
});

test("the types stop at the first array too", () => {
  type Table = Map<string, number[]>;
  void ((tables: Map<1, Map<2, Table[]>>, rows: number[][], mixed: (string | null)[]) => {
    const bySize = deepen(tables, (table) => table.size);
    expectTypeOf(bySize).toEqualTypeOf<Map<1, Map<2, Map<number, Table[]>>>>();
    expectTypeOf(deepen(rows, (row) => row.length)).toEqualTypeOf<
      Map<number, number[][]>
    >();
    const byPresence = deepen(mixed, (word) => word === null);
    expectTypeOf(byPresence).toEqualTypeOf<Map<boolean, (string | null)[]>>();
  });
});

test("read-only maps and arrays are accepted", () => {
  void ((frozen: ReadonlyMap<string, ReadonlyMap<Date, readonly Fruit[]>>) => {
    const grades = deepen(frozen, (fruit) => fruit.grade);
    expectTypeOf(grades).toEqualTypeOf<Map<string, Map<Date, Map<number, Fruit[]>>>>();
  });
  type Row = readonly number[];
  void ((rows: readonly Row[], pairs: ReadonlyMap<string, readonly [Date, Date]>) => {
    expectTypeOf(deepen(rows, (row) => row.at(0))).toEqualTypeOf<
      Map<number | undefined, Row[]>
    >();
    const days = deepen(pairs, (date, path) => {
      expectTypeOf(date).toEqualTypeOf<Date>();
      expectTypeOf<[...typeof path]>().toEqualTypeOf<[string]>();
      return date.getDay();
    });
    expectTypeOf(days).toEqualTypeOf<Map<string, Map<number, Date[]>>>();
  });
});

test("only a grouping can be deepened", () => {
  void ((
    fine: Map<1, Map<2, Date[]>>,
    counts: Map<1, Map<2, number>>,
    set: Set<Date>,
  ) => {
    expectTypeOf(deepen(fine, String).size).toEqualTypeOf<number>();
    // @ts-expect-error these maps end in a number, not in an array of items
    deepen(counts, String);
    // @ts-expect-error a set is not a grouping
    deepen(set, String);
    // @ts-expect-error a string is not a grouping
    deepen("fruit", String);
  });
  // @ts-expect-error this map holds strings, not arrays of items
  void ((words: Map<1, string>) => deepen(words, String));
  // @ts-expect-error this map holds sets, not arrays of items
  void ((sets: Map<1, Set<Date>>) => deepen(sets, String));
  // @ts-expect-error these four maps end in a number
  void ((deep: Map<1, Map<2, Map<3, Map<4, number>>>>) => deepen(deep, String));
  // @ts-expect-error a plain object is not a grouping
  void ((record: Record<string, Date[]>) => deepen(record, String));
  // @ts-expect-error null is not a grouping
  void (() => deepen(null, String));
  // @ts-expect-error undefined is not a grouping
  void (() => deepen(undefined, String));
});
