import { expect, expectTypeOf, test } from "vitest";
import { andGroupBy, itemsAt } from "./and-group-by";
import { type Fruit, groupBy } from "./given";

const crop: Fruit[] = [
  { kind: "apple", farm: "Hill", grade: 1 },
  { kind: "pear", farm: "Vale", grade: 2 },
  { kind: "apple", farm: "Vale", grade: 1 },
  { kind: "apple", farm: "Hill", grade: 2 },
];
const kinds = () => groupBy(crop, (fruit) => fruit.kind);

test("two apples from one farm share a group", () => {
  const farms = andGroupBy(kinds(), (fruit) => fruit.farm);
  expect(farms[0].items.length, "apples in the first group from Hill").toBe(2);
});

test("each group is split in its place, and the new key goes last", () => {
  expect(andGroupBy(kinds(), (fruit) => fruit.farm)).toMatchObject([
    { keys: ["apple", "Hill"], items: [crop[0], crop[3]] },
    { keys: ["apple", "Vale"], items: [crop[2]] },
    { keys: ["pear", "Vale"], items: [crop[1]] },
  ]);
});

test("itemsAt finds a group by its keys", () => {
  const farms = andGroupBy(kinds(), (fruit) => fruit.farm);
  expect(itemsAt(farms, ["pear", "Vale"])).toEqual([crop[1]]);
});

test("the key tuple grows in the type", () => {
  const farms = andGroupBy(kinds(), (fruit) => fruit.farm);
  const [{ keys }] = andGroupBy(farms, (fruit) => fruit.grade);
  expectTypeOf<[...typeof keys]>().toEqualTypeOf<["apple" | "pear", string, number]>();
});
