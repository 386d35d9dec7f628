import fc from "fast-check";
import {
  FARMS,
  FIELDS,
  type Field,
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
const fieldLists = fc.shuffledSubarray([...FIELDS]);

function fruitIn(tree: Tree): readonly Fruit[] {
  return tree.type === "leaf"
    ? tree.fruit
    : tree.groups.flatMap((group) => fruitIn(group.tree));
}

function inventory(fruit: readonly Fruit[]): string {
  return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])).sort());
}

function isFiled(tree: Tree, [field, ...deeper]: readonly Field[]): boolean {
  if (field === undefined) return tree.type === "leaf";
  if (tree.type === "leaf") return false;
  const keys = new Set(tree.groups.map((group) => group.key));
  return (
    keys.size === tree.groups.length &&
    tree.groups.every(
      (group) =>
        fruitIn(group.tree).every((one) => one[field] === group.key) &&
        isFiled(group.tree, deeper),
    )
  );
}

export function properties(groupBy: GroupBy) {
  return {
    "nothing is lost or repeated": fc.property(
      deliveries,
      fieldLists,
      (fruit, fields) =>
        inventory(fruitIn(groupBy(fruit, fields))) === inventory(fruit) &&
        fruitIn(groupBy(fruit, fields)).every((one) => fruit.includes(one)),
    ),
    "everything is in its one place": fc.property(
      deliveries,
      fieldLists,
      (fruit, fields) => isFiled(groupBy(fruit, fields), fields),
    ),
  };
}
