import fc from "fast-check";
import { type Bags, ITEMS, type Item } from "./given";

const items = fc.constantFrom(...ITEMS);
const lists = fc.array(items);

export function properties({ empty, add, union }: Bags) {
  const bagOf = (list: Item[]) => list.reduce((bag, item) => add(bag, item), empty);

  return {
    works: fc.property(lists, lists, items, (first, second, added) => {
      const [left, right] = [bagOf(first), bagOf(second)];
      const [more, both] = [add(left, added), union(left, right)];
      return ITEMS.every(
        (item) =>
          empty(item) === 0 &&
          more(item) === left(item) + (item === added ? 1 : 0) &&
          both(item) === left(item) + right(item),
      );
    }),
  };
}
