import { expect, test } from "vitest";
import { add, remove, union } from "./function-bag";
import type { Bag } from "./given";

/** The most calls to the old bag that one count makes, once the new bag is built. */
function callsThrough(build: (old: Bag<string>) => Bag<string>): number {
  let calls = 0;
  const bag = build(() => {
    calls++;
    return 2;
  });
  const each = ["fig", "plum"].map((item) => {
    calls = 0;
    bag(item);
    return calls;
  });
  return Math.max(...each);
}

test("add asks an old bag once for each count", () => {
  expect(callsThrough((old) => add(old, "fig"))).toBeLessThan(2);
});

test("remove asks an old bag once for each count", () => {
  expect(callsThrough((old) => remove(old, "fig"))).toBeLessThan(2);
});

test("union asks an old bag once for each count", () => {
  expect(callsThrough((old) => union(old, () => 1))).toBeLessThan(2);
  expect(callsThrough((old) => union(() => 1, old))).toBeLessThan(2);
});
