import { expect, test } from "vitest";
import { add, Collection, scale } from "./scale-collection";

class Counted extends Collection {
  readonly calls: (readonly number[])[] = [];

  withValues(values: readonly number[]): Counted {
    this.calls.push(values);
    return this;
  }
}

test("scale calls the hook once", () => {
  const counted = new Counted([1, 2, 3]);
  scale(counted, 2);
  expect(counted.calls).toHaveLength(1);
});

test("add calls the hook once", () => {
  const counted = new Counted([1, 2, 3]);
  add(counted, counted);
  expect(counted.calls).toHaveLength(1);
});
