import fc from "fast-check";
import {
  FARMS,
  FIELDS,
  type Fruit,
  GRADES,
  type GroupBy,
  KINDS,
  type Tree,
} from "./given";

const deliveries = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    farm: fc.constantFrom(...FARMS),
    grade: fc.constantFrom(...GRADES),
  }),
);

const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 4 });
const label = ({ kind, farm, grade }: Fruit): string => `${kind} ${farm} ${grade}`;

/** Each fruit with the keys that lead to it. Throws at a repeated key. */
function shelves(tree: Tree, path: readonly string[]): string[] {
  if (tree.type === "leaf")
    return tree.fruit.map((one) => [...path, label(one)].join("/"));
  return tree.groups.flatMap(({ key, tree: below }, at) => {
    if (tree.groups.findIndex((group) => group.key === key) < at)
      throw new Error(`${key} twice`);
    return shelves(below, [...path, key]);
  });
}

export const properties = (groupBy: GroupBy) => ({
  "each fruit is at its own address": fc.property(
    deliveries,
    fieldLists,
    (fruit, fields) => {
      // A fruit's own fields say where it belongs, so no tree has to be built.
      const wanted = fruit.map((one) =>
        [...fields.map((field) => one[field]), label(one)].join("/"),
      );
      return shelves(groupBy(fruit, fields), []).sort().join() === wanted.sort().join();
    },
  ),
});
