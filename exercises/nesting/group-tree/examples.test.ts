import { expect, expectTypeOf, test } from "vitest";
import type { Fruit } from "./given";
import { groupAll, itemsOf, regroup, type Tree } from "./group-tree";

const crop: Fruit[] = [
  { kind: "apple", farm: "Hill", grade: 1 },
  { kind: "pear", farm: "Vale", grade: 2 },
  { kind: "apple", farm: "Vale", grade: 1 },
];
const kind = (fruit: Fruit): string => fruit.kind;
const farm = (fruit: Fruit): string => fruit.farm;

const leaf = (...items: Fruit[]) => ({ kind: "leaf", items });
const branch = (children: Record<string, unknown>) => ({
  kind: "branch",
  children: new Map(Object.entries(children)),
});
const byKindAndFarm = branch({
  apple: branch({ Hill: leaf(crop[0]), Vale: leaf(crop[2]) }),
  pear: branch({ Vale: leaf(crop[1]) }),
});

test("with no key functions, the tree is one leaf", () => {
  expect(groupAll(crop, [])).toEqual(leaf(...crop));
});

test("groupAll puts the first key at the top", () => {
  expect(groupAll(crop, [kind, farm])).toEqual(byKindAndFarm);
});

test("regroup splits each leaf of a tree", () => {
  expect(regroup(groupAll(crop, [kind]), farm)).toEqual(byKindAndFarm);
});

test("itemsOf lists the items leaf by leaf", () => {
  expect(itemsOf(groupAll(crop, [kind]))).toEqual([crop[0], crop[2], crop[1]]);
});

test("kind tells a leaf from a branch, whose children are trees again", () => {
  void ((tree: Tree<string, Fruit>) => {
    // @ts-expect-error a branch has no items
    tree.items.length;
    if (tree.kind === "leaf") return expectTypeOf(tree.items[0]).toEqualTypeOf<Fruit>();
    const [[key, child]] = tree.children;
    expectTypeOf(key).toEqualTypeOf<string>();
    expectTypeOf(child).toEqualTypeOf<Tree<string, Fruit>>();
  });
});
