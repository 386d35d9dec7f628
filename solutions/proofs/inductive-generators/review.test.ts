import fc from "fast-check";
import { expect, test } from "vitest";
import { spell } from "./given";
import { texts } from "./inductive-generators";

test("texts of one size vary", () => {
  const drawn = new Set(fc.sample(texts, { numRuns: 300, seed: 1 }).map(spell));
  const sizes = new Set([...drawn].map((text) => text.length));
  expect(drawn.size).toBeGreaterThan(Math.min(sizes.size * 2, 150));
});
