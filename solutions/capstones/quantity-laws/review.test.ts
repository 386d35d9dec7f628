import { expect, test } from "vitest";
import type { Library } from "./given";
import { properties } from "./quantity-laws";

const library: Library = {
  plus: (a) => a,
  times: (pile) => pile,
  total: () => ({ count: 0, unit: "inch" }),
};

test("there is at least a property for each function", () => {
  expect(Object.keys(properties(library)).length).toBeGreaterThanOrEqual(3);
});
