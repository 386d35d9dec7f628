import fc from "fast-check";
import { expect, test } from "vitest";
import { properties } from "./bag-laws";
import { type Bag, type Bags, ITEMS, type Item } from "./given";

const RUNS = { numRuns: 100, seed: 1, endOnFailure: true };

function lawsAbout(subject: Bags): fc.IRawProperty<unknown>[] {
  const laws: Record<string, fc.IRawProperty<unknown>> = { ...properties(subject) };
  return Object.values(laws);
}

/** A right library, which notes each bag that it makes, and each question. */
function watched() {
  const log = { made: new Set<string>(), questions: 0 };
  const contents = new Map<Bag, readonly Item[]>();
  const bagOf = (list: readonly Item[]): Bag => {
    const bag: Bag = (item) => {
      log.questions++;
      return list.filter((held) => held === item).length;
    };
    contents.set(bag, list);
    return bag;
  };
  const listOf = (bag: Bag) => contents.get(bag) ?? [];
  const bags: Bags = {
    empty: bagOf([]),
    add: (bag, item) => bagOf([...listOf(bag), item]),
    union: (left, right) => {
      for (const list of [listOf(left), listOf(right)]) {
        log.made.add(
          ITEMS.map((item) => list.filter((held) => held === item).length).join(),
        );
      }
      return bagOf([...listOf(left), ...listOf(right)]);
    },
  };
  return { bags, log };
}

test("every law asks a bag something", async () => {
  const { bags, log } = watched();
  for (const law of lawsAbout(bags)) {
    log.questions = 0;
    await fc.check(law, { ...RUNS, numRuns: 10 });
    expect(log.questions).toBeGreaterThan(0);
  }
});

test("many different bags are made", async () => {
  const { bags, log } = watched();
  for (const law of lawsAbout(bags)) await fc.check(law, RUNS);
  expect(log.made.size).toBeGreaterThan(15);
});

test("there are several laws", () => {
  expect(lawsAbout(watched().bags).length).toBeGreaterThan(1);
});
