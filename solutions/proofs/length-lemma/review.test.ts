import fc from "fast-check";
import { expect, test } from "vitest";
import type { Definitions } from "./given";
import { properties } from "./length-lemma";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

function lawsAbout(subject: Definitions): fc.IRawProperty<unknown>[] {
  const laws: Record<string, fc.IRawProperty<unknown>> = { ...properties(subject) };
  return Object.values(laws);
}

/** Lengths never agree here, so `sameShape` is asked however the implication is written. */
async function pairsDrawn(): Promise<[string, string][]> {
  const pairs: [string, string][] = [];
  let [calls, room] = [0, 0];
  const sameShape = (left: string, right: string) => {
    // A filter on `sameShape` would otherwise wait for ever.
    if (room-- <= 0) throw new Error("That is enough.");
    pairs.push([left, right]);
    return false;
  };
  for (const law of lawsAbout({ sameShape, length: () => calls++ })) {
    room = 200;
    try {
      await fc.check(law, { ...RUNS, numRuns: 200 });
    } catch (error) {
      if (room >= 0) throw error;
    }
  }
  return pairs;
}

test("the premise is often met", async () => {
  const pairs = await pairsDrawn();
  const met = pairs.filter(([left, right]) => left.length === right.length);
  expect(met.length * 10).toBeGreaterThanOrEqual(pairs.length);
});

test("many lengths are drawn", async () => {
  const lengths = (await pairsDrawn()).flat().map((text) => text.length);
  expect(new Set(lengths).size).toBeGreaterThan(10);
});

test("some strings mix their characters", async () => {
  expect((await pairsDrawn()).flat().some((text) => new Set(text).size > 2)).toBe(true);
});

test("short strings are drawn", async () => {
  expect((await pairsDrawn()).flat().some((text) => text.length < 5)).toBe(true);
});
