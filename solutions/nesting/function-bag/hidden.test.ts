import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { add, count, empty, remove, union } from "./function-bag";
import type { Bag } from "./given";

test("removing what is not there leaves no debt", () => {
  const emptied = remove(remove(empty<string>(), "nut"), "nut");
  expect(count(add(emptied, "nut"), "nut")).toBe(1);
  expect(emptied("nut"), "the bag, called directly").toBe(0);
});

test("remove leaves the other items alone", () => {
  for (const held of [3, 0, 2 ** 40, Number.POSITIVE_INFINITY]) {
    const bag = remove<string>(() => held, "nut");
    expect(count(bag, "date")).toBe(held);
  }
});

test("items are the same only when === says so", () => {
  const falsy = [0, -0, Number.NaN, "", false, null, undefined];
  const others = [
    1,
    "1",
    "nut",
    "Nut",
    "constructor",
    { id: 1 },
    { id: 1 },
    [1],
    Symbol(),
  ];
  const items: unknown[] = [...falsy, ...others];
  const twoOfEach: Bag<unknown> = () => 2;
  const counts = (bag: Bag<unknown>) => items.map((asked) => count(bag, asked));
  for (const item of items) {
    const ones = items.map((asked) => (asked === item ? 1 : 0));
    const only: Bag<unknown> = (asked) => (asked === item ? 1 : 0);
    const name = fc.stringify(item);
    expect(counts(add(empty<unknown>(), item)), `adding ${name}`).toEqual(ones);
    expect(counts(remove(twoOfEach, item)), `removing ${name}`).toEqual(
      ones.map((n) => 2 - n),
    );
    expect(counts(union(only, only)), `a union of ${name}`).toEqual(
      ones.map((n) => 2 * n),
    );
  }
});

test("a bag may be any function, even one with no end of items", () => {
  const byLength: Bag<string> = (word) => word.length;
  const bag = add(
    union(byLength, () => 10),
    "pear",
  );
  expect(["", "pear", "lime", "cherry"].map((word) => bag(word))).toEqual([
    10, 15, 14, 16,
  ]);
  const vast: Bag<string> = () => 2 ** 40;
  const changed = [add(vast, "nut"), remove(vast, "nut"), union(byLength, vast)];
  expect(changed.map((each) => count(each, "nut") - 2 ** 40)).toEqual([1, -1, 3]);
  expect(changed.map((each) => count(each, "date") - 2 ** 40)).toEqual([0, 0, 4]);
  expect(count(union(vast, byLength), "nut") - 2 ** 40).toBe(3);
});

test("after any adds and removes, every bag on the way still has its own counts", () => {
  const items = [0, 1, 2];
  const step = fc.tuple(fc.constantFrom("add", "remove"), fc.constantFrom(...items));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      let bag = empty<number>();
      const tally = [0, 0, 0];
      const [bags, tallies] = [[bag], [[...tally]]];
      for (const [action, item] of steps) {
        bag = action === "add" ? add(bag, item) : remove(bag, item);
        tally[item] = Math.max(tally[item] + (action === "add" ? 1 : -1), 0);
        bags.push(bag);
        tallies.push([...tally]);
      }
      expect(bags.map((old) => items.map((item) => count(old, item)))).toEqual(tallies);
    }),
    { numRuns: 40, examples: [[Array(40).fill(["add", 1])]] },
  );
});

test("a union leaves both of its bags as they were", () => {
  const [left, right] = [add(empty<string>(), "nut"), add(empty<string>(), "date")];
  const bags = [union(left, right), left, right];
  expect(bags.map((bag) => count(bag, "nut"))).toEqual([1, 1, 0]);
  expect(bags.map((bag) => count(bag, "date"))).toEqual([1, 0, 1]);
});

test("any bag, old or new, can be added to, removed from or joined to another", () => {
  const items = [0, 1, 2];
  const action = fc.constantFrom("add", "remove", "union");
  const step = fc.tuple(action, fc.nat(11), fc.nat(11), fc.constantFrom(...items));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), (steps) => {
      const bags: Bag<number>[] = [empty<number>(), (item) => item];
      const tallies = [
        [0, 0, 0],
        [0, 1, 2],
      ];
      for (const [action, first, second, item] of steps) {
        const [one, other] = [first % bags.length, second % bags.length];
        const tally = [...tallies[one]];
        if (action === "union") {
          bags.push(union(bags[one], bags[other]));
          tallies.push(tally.map((held, at) => held + tallies[other][at]));
        } else {
          bags.push(action === "add" ? add(bags[one], item) : remove(bags[one], item));
          tallies.push(
            tally.with(item, Math.max(tally[item] + (action === "add" ? 1 : -1), 0)),
          );
        }
      }
      expect(bags.map((bag) => items.map((item) => bag(item)))).toEqual(tallies);
    }),
    { numRuns: 50 },
  );
});

test("a bag keeps its item type, and refuses other items", () => {
  void ((words: Bag<string>, numbers: Bag<number>, mixed: Bag<string | number>) => {
    expectTypeOf(empty<string>()).toEqualTypeOf<Bag<string>>();
    expectTypeOf(add(words, "nut")).toEqualTypeOf<Bag<string>>();
    expectTypeOf(remove(numbers, 1)).toEqualTypeOf<Bag<number>>();
    expectTypeOf(union(words, words)).toEqualTypeOf<Bag<string>>();
    expectTypeOf(count(words, "nut")).toEqualTypeOf<number>();
    expectTypeOf(add(mixed, "nut")).toEqualTypeOf<Bag<string | number>>();
    expectTypeOf(remove(mixed, 1)).toEqualTypeOf<Bag<string | number>>();
    // @ts-expect-error a bag of strings cannot be asked about a number
    count(words, 1);
    // @ts-expect-error a number cannot go into a bag of strings
    add(words, 1);
    // @ts-expect-error a string cannot come out of a bag of numbers
    remove(numbers, "nut");
    // @ts-expect-error bags of different items have no union
    union(words, numbers);
  });
});
