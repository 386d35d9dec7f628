import { expect, test } from "vitest";
import { ring } from "./tie-the-knot";

test("an assignment to a knot throws", () => {
  const first = ring(["a", "b"]);
  expect(() => Object.assign(first, { next: first })).toThrow();
});
