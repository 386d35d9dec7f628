import fc from "fast-check";
import { expect, test } from "vitest";
import type { GroupBy } from "./given";
import { properties } from "./grouping-laws";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

function lawsAbout(subject: GroupBy): fc.IRawProperty<unknown>[] {
  const laws: Record<string, fc.IRawProperty<unknown>> = { ...properties(subject) };
  return Object.values(laws);
}

const grouped: GroupBy = (fruit, [field, ...deeper]) => {
  if (field === undefined) return { type: "leaf", fruit };
  const groups = [...new Set(fruit.map((one) => one[field]))].map((key) => {
    const part = fruit.filter((one) => one[field] === key);
    return { key, tree: grouped(part, deeper) };
  });
  return { type: "branch", groups };
};

/** How many different values the laws give `groupBy` as one of its arguments. */
async function varietyOf(argument: 0 | 1): Promise<number> {
  const seen = new Set<string>();
  const noting: GroupBy = (...given) => {
    seen.add(JSON.stringify(given[argument]));
    return grouped(...given);
  };
  for (const law of lawsAbout(noting)) await fc.check(law, RUNS);
  return seen.size;
}

test("many different deliveries are tried", async () => {
  expect(await varietyOf(0)).toBeGreaterThan(25);
});

test("many different lists of fields are tried", async () => {
  expect(await varietyOf(1)).toBeGreaterThan(8);
});

test("there are several laws", () => {
  expect(lawsAbout(grouped).length).toBeGreaterThan(1);
});
