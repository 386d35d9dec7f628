import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { type Fruit, groupBy } from "./given";
import { groupAll, itemsOf, regroup, type Tree } from "./group-tree";

const leaf = (...items: number[]) => ({ kind: "leaf", items }) as Tree<number, number>;
const branch = (...children: [number, Tree<number, number>][]) =>
  ({ kind: "branch", children: new Map(children) }) as unknown as Tree<number, number>;
const uneven = () =>
  branch([9, leaf(1, 2)], [8, branch([7, branch([6, leaf(4, 3, 6)])])]);
const parity = (n: number) => n % 2;

/** Maps are equal in any order, so this turns them into lists of pairs. */
function outline(tree: unknown): unknown {
  const { children } = tree as { children?: unknown };
  if (![Object.prototype, null].includes(Object.getPrototypeOf(tree)))
    return "not a plain object";
  if (!(children instanceof Map)) return tree;
  return {
    ...(tree as object),
    children: Array.from(children, ([key, child]) => [key, outline(child)]),
  };
}

/** The plan of a tree: the items of a leaf, or what is below a branch. */
type Shape = number[] | { below: Shape[] };

const shapes = (depth: number): fc.Arbitrary<Shape> => {
  const leaves = fc.array(fc.nat(5), { maxLength: 4 });
  if (depth === 0) return leaves;
  const below = fc.array(shapes(depth - 1), { maxLength: 3 });
  return fc.oneof(leaves, {
    arbitrary: below.map((list) => ({ below: list })),
    weight: 2,
  });
};
const tall = (depth: number): Shape => ({
  below: depth === 0 ? [] : [[1], tall(depth - 1), [0, 3, 0]],
});
const anyShape = { numRuns: 30, examples: [[tall(12)]] satisfies [Shape][] };

function treeOf(
  shape: Shape,
  atLeaf = (items: number[]) => leaf(...items),
): Tree<number, number> {
  if (Array.isArray(shape)) return atLeaf(shape);
  return branch(
    ...shape.below.map((child, at): [number, Tree<number, number>] => [
      2 - at,
      treeOf(child, atLeaf),
    ]),
  );
}

test("any number of levels keeps keys and items in order", () => {
  const keyOfs = [2, 3, 4, 5].map((divisor) => (n: number) => n % divisor);
  const expected = (items: number[], [keyOf, ...rest]: typeof keyOfs): unknown => {
    if (keyOf === undefined) return leaf(...items);
    const part = (key: number) => items.filter((n) => keyOf(n) === key);
    const keys = [...new Set(items.map(keyOf))];
    return {
      kind: "branch",
      children: keys.map((key) => [key, expected(part(key), rest)]),
    };
  };
  const numbers = fc.array(fc.nat(30), { minLength: 1, maxLength: 8 });
  const divisors = fc.array(fc.integer({ min: 2, max: 5 }), { maxLength: 4 });
  fc.assert(
    fc.property(numbers, divisors, (items, levels) => {
      const chosen = levels.map((divisor) => keyOfs[divisor - 2]);
      expect(outline(groupAll([...items], [...chosen]))).toEqual(expected(items, chosen));
    }),
    {
      numRuns: 30,
      examples: [
        [[3, 0, 3], []],
        [[7, 0, 7, 2], Array(12).fill(2)],
      ],
    },
  );
});

test("regroup reaches every leaf, at whatever depth", () => {
  const deepest = branch([0, leaf(4, 6)], [1, leaf(3)]);
  const whole = branch(
    [9, branch([1, leaf(1)], [0, leaf(2)])],
    [8, branch([7, branch([6, deepest])])],
  );
  expect(outline(regroup(uneven(), parity))).toEqual(outline(whole));
  const split = (items: number[]) =>
    branch(
      ...Array.from(
        groupBy(items, parity),
        ([key, part]): [number, Tree<number, number>] => [key, leaf(...part)],
      ),
    );
  fc.assert(
    fc.property(shapes(3), (shape) => {
      expect(outline(regroup(treeOf(shape), parity))).toEqual(
        outline(treeOf(shape, split)),
      );
    }),
    anyShape,
  );
});

test("regroup leaves the old tree as it was", () => {
  for (const make of [
    uneven,
    () => leaf(3, 2, 1),
    () => treeOf(tall(4)),
    () => branch([1, leaf()]),
  ]) {
    const tree = make();
    regroup(tree, parity);
    expect(outline(tree)).toEqual(outline(make()));
    expect(Object.isFrozen(tree), "the old tree was frozen").toBe(false);
  }
});

test("splitting no items gives a branch with no children", () => {
  const none: number[] = [];
  expect(groupAll(none, [])).toEqual(leaf());
  expect(groupAll(none, [parity, parity])).toEqual(branch());
  expect(regroup(branch([5, leaf()]), parity)).toEqual(branch([5, branch()]));
  expect(regroup(leaf(), parity)).toEqual(branch());
  expect(groupAll(none, [parity])).toEqual(branch());
});

test("itemsOf gathers from every depth, and from nothing", () => {
  expect(itemsOf(uneven())).toEqual([1, 2, 4, 3, 6]);
  expect(itemsOf(branch())).toEqual([]);
  const twice = leaf(1, 2);
  expect(itemsOf(branch([0, twice], [1, twice]))).toEqual([1, 2, 1, 2]);
  const inOrder = (shape: Shape): number[] =>
    Array.isArray(shape) ? shape : shape.below.flatMap(inOrder);
  fc.assert(
    fc.property(shapes(3), (shape) => {
      const tree = treeOf(shape);
      expect(itemsOf(tree)).toEqual(inOrder(shape));
      expect(itemsOf(tree), "a second call").toEqual(inOrder(shape));
    }),
    anyShape,
  );
});

test("items that are arrays stay whole", () => {
  const size = (row: number[]) => row.length;
  const tree = groupAll([[1, 2], [], [3, 4]], [size, size]);
  expect(itemsOf(tree)).toEqual([[1, 2], [3, 4], []]);
});

test("any value can be a key or an item, and none is copied", () => {
  const falsy = [0, "", false, null, undefined, Number.NaN];
  const values: unknown[] = [
    ...falsy,
    1,
    "1",
    "__proto__",
    { id: 1 },
    { id: 1 },
    leaf(1),
  ];
  const itself = (value: unknown) => value;
  const oneEach = (below: (value: unknown) => unknown) => ({
    kind: "branch",
    children: values.map((value) => [value, below(value)]),
  });
  const only = (value: unknown) => ({ kind: "leaf", items: [value] });
  const once = groupAll([...values], [itself]);
  const twice = regroup(once, itself);
  expect(outline(once)).toEqual(oneEach(only));
  expect(outline(twice)).toEqual(
    oneEach((value) => ({ kind: "branch", children: [[value, only(value)]] })),
  );
  expect(itemsOf(twice)).toStrictEqual(values);
  expect(itemsOf(twice).at(-1)).toBe(values.at(-1));
  expect(
    twice.kind === "branch" && values.every((key) => twice.children.has(key)),
    "every key is found",
  ).toBe(true);
});

test("a tree has one of just two shapes", () => {
  void ((
    accept: (tree: Tree<string, Fruit | null>) => void,
    tree: Tree<string, Fruit>,
    crop: Fruit[],
  ) => {
    expectTypeOf(tree.kind).toEqualTypeOf<"leaf" | "branch">();
    if (tree.kind === "leaf") expectTypeOf(tree.items).toExtend<readonly Fruit[]>();
    else expectTypeOf(tree.children).toExtend<ReadonlyMap<string, unknown>>();
    accept({ kind: "leaf", items: [] });
    accept({ kind: "leaf", items: [crop[0], null] });
    accept({ kind: "branch", children: new Map() });
    // @ts-expect-error a leaf has items
    accept({ kind: "leaf" });
    // @ts-expect-error a branch has children
    accept({ kind: "branch" });
    // @ts-expect-error a leaf has no children
    accept({ kind: "leaf", items: [], children: new Map() });
    // @ts-expect-error a branch has no items
    accept({ kind: "branch", items: [], children: new Map() });
  });
});

/** The key and child types of a result, which may be declared as a tree or as a branch. */
type Below<Result> = Result extends { children: ReadonlyMap<infer K, infer Child> }
  ? [K, Child]
  : never;

test("the functions keep the key and item types, and refuse others", () => {
  void ((
    crop: Fruit[],
    tree: Tree<string, Fruit>,
    mixed: Tree<string | number, Fruit>,
  ) => {
    const grade = (fruit: Fruit) => fruit.grade;
    const grades = groupAll(crop, [grade, grade]);
    const kinds = regroup(tree, (fruit) => fruit.kind);
    const stillMixed = regroup(mixed, grade);
    expectTypeOf(grades).toExtend<Tree<number, Fruit>>();
    expectTypeOf(kinds).toExtend<typeof tree>();
    expectTypeOf<Below<typeof grades>>().toEqualTypeOf<[number, Tree<number, Fruit>]>();
    expectTypeOf<Below<typeof kinds>>().toEqualTypeOf<[string, typeof tree]>();
    expectTypeOf<Below<typeof stillMixed>>().toEqualTypeOf<
      [string | number, typeof mixed]
    >();
    expectTypeOf(itemsOf(tree)[0]).toEqualTypeOf<Fruit>();
    // @ts-expect-error this tree's keys are strings, and a grade is a number
    regroup(tree, grade);
    // @ts-expect-error these items are fruit, not numbers
    groupAll(crop, [parity]);
    // @ts-expect-error this tree's items are fruit, not numbers
    regroup(mixed, parity);
  });
});

test("a key function cannot widen the tree's key type", () => {
  void ((tree: Tree<Fruit["kind"], Fruit>) => {
    expectTypeOf(regroup(tree, (fruit) => fruit.kind)).toExtend<typeof tree>();
    // @ts-expect-error this tree's keys are kinds, and a farm may be any string
    regroup(tree, (fruit) => fruit.farm);
    // @ts-expect-error undefined is not a kind
    regroup(tree, (fruit) => (fruit.grade > 1 ? fruit.kind : undefined));
  });
});
