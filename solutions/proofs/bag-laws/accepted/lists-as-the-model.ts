import fc from "fast-check";
import { type Bag, type Bags, ITEMS, type Item } from "./given";

const lists = fc.array(fc.constantFrom(...ITEMS), { maxLength: 8 });

/** Throws unless the bag has as many of each item as the list has. */
function demand(bag: Bag, list: readonly Item[]): void {
  for (const item of ITEMS) {
    const count = list.filter((held) => held === item).length;
    if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);
  }
}

export function properties(bags: Bags) {
  function build(list: readonly Item[]): Bag {
    const history = [bags.empty];
    let bag = bags.empty;
    for (const item of list) {
      bag = bags.add(bag, item);
      history.push(bag);
    }
    // Asked only now, so that an `add` which changed an earlier bag is found out.
    for (const [size, old] of history.entries()) demand(old, list.slice(0, size));
    return bag;
  }

  return {
    "a bag counts like a list": fc.property(lists, lists, (first, second) => {
      const [left, right] = [build(first), build(second)];
      demand(bags.union(left, right), [...first, ...second]);
      demand(left, first);
      demand(right, second);
    }),
  };
}
