import fc from "fast-check";
import { expect, test } from "vitest";
import type { Layer } from "./given";
import { properties } from "./induction-step";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

function partOf(layer: Layer, name: "base" | "step"): fc.IRawProperty<unknown> {
  const parts: Record<string, fc.IRawProperty<unknown>> = { ...properties(layer) };
  return parts[name];
}

test("both parts try many different strings", async () => {
  for (const name of ["base", "step"] as const) {
    const seen = new Set<string>();
    const noting: Layer = (left, right) => {
      seen.add(right);
      return left.length === right.length;
    };
    await fc.check(partOf(noting, name), RUNS);
    expect(seen.size).toBeGreaterThan(10);
  }
});
