import fc from "fast-check";
import { expect, test } from "vitest";
import type { Definitions } from "./given";
import { properties } from "./two-definitions";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

function lawsAbout(subject: Definitions): fc.IRawProperty<unknown>[] {
  const laws: Record<string, fc.IRawProperty<unknown>> = { ...properties(subject) };
  return Object.values(laws);
}

test("many different pairs are tried", async () => {
  const seen = new Set<string>();
  const noting = (left: string, right: string) => {
    seen.add(JSON.stringify([left, right]));
    return left.length === right.length;
  };
  for (const law of lawsAbout({ nested: noting, flat: noting }))
    await fc.check(law, RUNS);
  expect(seen.size).toBeGreaterThan(30);
});

test("two definitions that agree are accepted", async () => {
  const longer = (left: string, right: string) => left.length > right.length;
  for (const law of lawsAbout({ nested: longer, flat: longer })) {
    expect((await fc.check(law, RUNS)).counterexample).toBeNull();
  }
});
