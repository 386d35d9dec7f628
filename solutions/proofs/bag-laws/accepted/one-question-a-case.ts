import fc from "fast-check";
import { type Bags, ITEMS } from "./given";

export function properties({ empty, add, union }: Bags) {
  const items = fc.constantFrom(...ITEMS);
  const bags = fc
    .array(items)
    .map((list) => list.reduce((bag, item) => add(bag, item), empty));

  // Each law draws the item that it asks about. Over many runs, all are asked.
  return {
    empty: fc.property(items, (item) => empty(item) === 0),
    added: fc.property(bags, items, (bag, item) => {
      const before = bag(item);
      return add(bag, item)(item) === before + 1 && bag(item) === before;
    }),
    others: fc.property(bags, items, items, (bag, added, other) => {
      fc.pre(added !== other);
      return add(bag, added)(other) === bag(other);
    }),
    union: fc.property(bags, bags, items, (a, b, item) => {
      const [x, y] = [a(item), b(item)];
      return union(a, b)(item) === x + y && a(item) === x && b(item) === y;
    }),
  };
}
