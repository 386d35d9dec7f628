import fc from "fast-check";
import { expect, test } from "vitest";
import type { Promote } from "./given";
import { properties } from "./promotion-laws";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

test("exact catches int16 kept in int8", async () => {
  const cramped: Promote = (a, b) =>
    [a, b].every((kind) => kind === "int8" || kind === "int16") ? "int8" : "float64";
  const laws: Record<string, fc.IRawProperty<unknown>> = { ...properties(cramped) };
  expect((await fc.check(laws.exact, { ...RUNS, numRuns: 1000 })).failed).toBe(true);
});
