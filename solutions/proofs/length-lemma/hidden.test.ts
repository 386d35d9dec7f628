import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Definitions } from "./given";
import { properties } from "./length-lemma";

const inBits: Definitions = {
  sameShape: (left, right) => left.length === right.length,
  length: (text) => 16 * text.length,
};

/** It turns down one in five of the pairs that it could accept, which the lemma allows. */
const wary: Definitions = {
  sameShape: (left, right) =>
    left.length === right.length && (left.charCodeAt(0) + right.charCodeAt(0)) % 5 !== 1,
  length: (text) => `${text}$`.length,
};

const startsLow = (text: string) => text < "P";

/** The lemma is true of each of these, and little else is. */
const ODD_PAIRS: Record<string, Definitions> = {
  "a `sameShape` that says false for some pairs, but not when they are swapped": {
    sameShape: (left, right) => left.length === right.length && left < right,
    length: (text) => text.length,
  },
  "a `sameShape` and a `length` that both count in whole pairs of characters": {
    sameShape: (left, right) => left.length >> 1 === right.length >> 1,
    length: (text) => text.length >> 1,
  },
  "a `sameShape` and a `length` that both tell strings apart by how they start": {
    sameShape: (left, right) =>
      left.length === right.length && startsLow(left) === startsLow(right),
    length: (text) => (startsLow(text) ? -text.length : text.length),
  },
};

/** Only a counterexample counts: how often these pairs meet the premise is not the answer's doing. */
async function expectNoMoreThanTheLemma(): Promise<void> {
  for (const [pair, definitions] of Object.entries(ODD_PAIRS)) {
    const claims: Record<string, fc.IRawProperty<unknown>> = properties(definitions);
    for (const [name, claim] of Object.entries(claims)) {
      const { counterexample } = await fc.check(claim, {
        numRuns: 40,
        maxSkipsPerRun: 2,
      });
      if (!counterexample) continue;
      throw new Error(
        `"${name}" says more than the lemma. It breaks on ${pair}, although the lemma is true there.`,
      );
    }
  }
}

const trial = propertyTrial({ properties, right: [inBits], runs: 200 });

test("your lemma holds in any unit of length, and breaks on a checksum", async () => {
  trial.holds();
  propertyTrial({ properties, right: [wary], runs: 100 }).holds();
  const length = (text: string) =>
    [...text].reduce((sum, character) => sum + character.charCodeAt(0), 0);
  trial.catches({ sameShape: () => true, length }, "Any two different strings will do.");
  await expectNoMoreThanTheLemma();
});

test("catches a comparison that forgives one more character on the right", () => {
  trial.catches(
    {
      ...inBits,
      sameShape: (left, right) => [0, 1].includes(right.length - left.length),
    },
    "Is `right` ever longer by exactly one?",
  );
});

test("catches a comparison that forgives one more character on the left", () => {
  trial.catches(
    {
      ...inBits,
      sameShape: (left, right) => [0, 1].includes(left.length - right.length),
    },
    "Is `left` ever longer by exactly one?",
  );
});

test("catches a comparison that gives up on long strings", () => {
  const seen = (text: string) => Math.min(text.length, 13);
  trial.catches(
    { ...inBits, sameShape: (left, right) => seen(left) === seen(right) },
    "After a dozen characters it assumes that the rest will match.",
  );
});

test("catches a length that skips some characters", () => {
  trial.catches(
    { ...inBits, length: (text) => text.replace(/[^a-z]/gi, "").length },
    "It counts only letters. Two strings of one shape must differ in what they hold.",
  );
});

test("catches a length that goes wrong late in a string", () => {
  const length = (text: string) =>
    text.slice(0, 12).length + text.slice(12).replace(/[^a-z]/gi, "").length;
  trial.catches(
    { ...inBits, length },
    "It needs two long strings of one shape that differ after the twelfth character.",
  );
});
