import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Comparison } from "./given";
import { properties } from "./two-definitions";

const nested: Comparison = (left, right) => {
  if (left === "") return right === "";
  return right === "" ? false : nested(left.slice(1), right.slice(1));
};

const flat: Comparison = (left, right) =>
  left !== "" && right !== "" ? flat(left.slice(1), right.slice(1)) : left === right;

// The fault below shows on two rows of the table, so half of the 1,000 cases are enough.
const trial = propertyTrial({
  properties,
  right: [{ nested, flat }],
  runs: 500,
});

test("your properties hold when both definitions are right", () => {
  trial.holds();
});

test("catches a flat definition that stops as soon as either string ends", () => {
  const hasty: Comparison = (left, right) =>
    left === "" || right === "" || hasty(left.slice(1), right.slice(1));
  trial.catches({ nested, flat: hasty }, "It is right whenever the lengths are equal.");
});
