import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Definitions } from "./given";
import { properties } from "./length-lemma";

const claimsAbout = (pair: Definitions): Record<string, fc.IRawProperty<unknown>> => ({
  ...properties(pair),
});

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
  "a `sameShape` that always says true, with a `length` that is always a half": {
    sameShape: () => true,
    length: () => 0.5,
  },
  "a `sameShape` and a `length` that both tell strings apart by how they start": {
    sameShape: (left, right) =>
      left.length === right.length && startsLow(left) === startsLow(right),
    length: (text) => (startsLow(text) ? -text.length : text.length),
  },
};

/** Only a counterexample counts: how often these pairs meet the premise is not the answer's doing. */
async function brokenBy(pair: Definitions, numRuns: number): Promise<string | undefined> {
  for (const [name, claim] of Object.entries(claimsAbout(pair))) {
    const limits = { numRuns, maxSkipsPerRun: 2, endOnFailure: true };
    if ((await fc.check(claim, limits)).counterexample) return name;
  }
  return undefined;
}

async function expectNoMoreThanTheLemma(): Promise<void> {
  for (const [pair, definitions] of Object.entries(ODD_PAIRS)) {
    const name = await brokenBy(definitions, 40);
    if (name === undefined) continue;
    throw new Error(
      `"${name}" says more than the lemma. It breaks on ${pair}, although the lemma is true there.`,
    );
  }
}

/** The printable ASCII characters that `sameShape` and `length` are never given. */
async function neverDrawn(): Promise<string> {
  const unseen = new Set(
    Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)),
  );
  const length = (text: string) => {
    for (const character of text) unseen.delete(character);
    if (unseen.size === 0) throw new Error("There is no need to go on.");
    return text.length;
  };
  await brokenBy(
    { sameShape: (left, right) => length(left) === length(right), length },
    2000,
  );
  return [...unseen].join("");
}

const trialOf = (right: Definitions, runs: number) =>
  propertyTrial({ properties: claimsAbout, right: [right], runs });

const quick = trialOf(inBits, 200);
const patient = trialOf(inBits, 1000);

/** A fault that survives 200 cases gets more, so that a rare kind of pair is not left to luck. */
const trial = {
  catches(faulty: Definitions, clue: string): void {
    try {
      quick.catches(faulty, clue);
    } catch {
      quick.holds();
      patient.catches(faulty, clue);
    }
  },
};

const inSixteens = (text: string) => text.length / 16;
const isLong = (text: string) => text.length > 16;
const skipping = (text: string) =>
  [...text].filter((character, at) => (character.charCodeAt(0) + at) % 3 !== 0).length;

test("your lemma holds in any unit of length, and breaks on a checksum", async () => {
  quick.holds();
  if ((await brokenBy(wary, 100)) !== undefined) trialOf(wary, 100).holds();
  const length = (text: string) =>
    [...text].reduce((sum, character) => sum + character.charCodeAt(0), 0);
  trial.catches({ sameShape: () => true, length }, "Any two different strings will do.");
  await expectNoMoreThanTheLemma();
});

test("catches a comparison that forgives one more character on the right", () => {
  trial.catches(
    {
      sameShape: (left, right) => [0, 1].includes(right.length - left.length),
      length: inSixteens,
    },
    "Is `right` ever longer by exactly one?",
  );
});

test("catches a comparison that forgives one more character on the left", () => {
  trial.catches(
    {
      sameShape: (left, right) => [0, 1].includes(left.length - right.length),
      length: inSixteens,
    },
    "Is `left` ever longer by exactly one?",
  );
});

test("catches a comparison that gives up on long strings", () => {
  const seen = (text: string) => Math.min(text.length, 17);
  trial.catches(
    { ...inBits, sameShape: (left, right) => seen(left) === seen(right) },
    "Where both strings are over 16 characters, it assumes that the rest will match.",
  );
});

test("catches a length that skips some characters", async () => {
  trial.catches(
    { ...inBits, length: skipping },
    "Two strings of one shape must differ in what they hold.",
  );
  const missed = await neverDrawn();
  if (missed)
    throw new Error(
      `This fault survived. Clue: It skips only these: ${JSON.stringify(missed)}`,
    );
});

test("catches a length that goes wrong on long strings", () => {
  trial.catches(
    { ...inBits, length: (text) => (isLong(text) ? skipping(text) : text.length) },
    "It needs two strings of one shape, over 16 characters long, that differ in what they hold.",
  );
});
