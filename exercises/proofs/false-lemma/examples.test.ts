import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { expect, test } from "vitest";
import { counterexamples, properties } from "./false-lemma";
import { type Claim, type Comparison, type Counterexamples, sameShape } from "./given";

const claimsAbout = (same: Comparison): Record<string, fc.IRawProperty<unknown>> => ({
  ...properties(same),
});

function counterexampleTo(claim: Claim): readonly string[] | undefined {
  const all: Counterexamples = counterexamples;
  return all[claim];
}

const trial = propertyTrial({ properties: claimsAbout, right: [sameShape], runs: 200 });

function expectOneAnswer(claim: Claim): void {
  const answers = [claimsAbout(sameShape)[claim], counterexampleTo(claim)];
  expect(
    answers.filter(Boolean).length,
    `give "${claim}" either a property or a counterexample`,
  ).toBe(1);
}

function expectRefuted(
  claim: Claim,
  letters: number,
  smallest: number,
  holds: (...strings: string[]) => boolean,
): void {
  expectOneAnswer(claim);
  const strings = counterexampleTo(claim);
  if (!strings)
    throw new Error(`You have a property for "${claim}", but the claim is false.`);
  expect(strings.length, "give one string for each letter of the claim").toBe(letters);
  if (holds(...strings)) throw new Error("The claim is true of your strings.");
  if (strings.join("").length > smallest)
    throw new Error("Your strings refute it, but a smaller counterexample exists.");
}

function expectUpheld(claim: Claim): void {
  expectOneAnswer(claim);
  if (counterexampleTo(claim)) throw new Error(`"${claim}" has no counterexample.`);
}

/** Only a counterexample counts: how often a premise is met here is not the answer's doing. */
async function breaks(claim: Claim, same: Comparison, numRuns: number): Promise<boolean> {
  const limits = { numRuns, maxSkipsPerRun: 2, endOnFailure: true };
  return Boolean((await fc.check(claimsAbout(same)[claim], limits)).counterexample);
}

async function expectCaught(claim: Claim, faulty: Comparison, clue: string) {
  if (!(await breaks(claim, faulty, 2000)))
    throw new Error(`This fault survived "${claim}". Clue: ${clue}`);
}

async function expectNoMoreThan(claim: Claim, obeying: Record<string, Comparison>) {
  for (const [meaning, same] of Object.entries(obeying)) {
    if (!(await breaks(claim, same, 50))) continue;
    throw new Error(
      `"${claim}" says more than its claim. It breaks when same(a, b) means that ${meaning}, although the claim is true then.`,
    );
  }
}

/** Comparisons with no pattern to them, but for what `mend` does to make a claim true. */
function patternless(mend: (toss: Comparison) => Comparison): Record<string, Comparison> {
  const entries = [3, 5, 7].map((divisor) => [
    `a checksum divides by ${divisor}, or the claim itself demands true`,
    mend((a, b) => fc.hash(`${a}|${b}`) % divisor === 0),
  ]);
  return Object.fromEntries(entries);
}

test("your properties hold on a right comparison", async () => {
  for (const [name, claim] of Object.entries(claimsAbout(sameShape))) {
    const { failed, counterexample } = await fc.check(claim, {
      numRuns: 200,
      maxSkipsPerRun: 7,
    });
    if (counterexample) trial.holds();
    if (failed)
      throw new Error(`"${name}": fewer than 1 in 8 of its cases meet its premise.`);
  }
});

test("the claim equal is settled", () => {
  expectRefuted("equal", 2, 2, (a, b) => !sameShape(a, b) || a === b);
});

test("the claim converse is settled", async () => {
  expectUpheld("converse");
  const fussy: Comparison = (left, right) => left === right;
  trial.catches(fussy, "It looks at the characters.", { by: ["converse"] });
  const clue = "It is wrong only about different strings of one length.";
  await expectCaught("converse", (a, b) => a === b || !sameShape(a, b), clue);
  const inOrder: Comparison = (a, b) => sameShape(a, b) && a <= b;
  if (!(await breaks("converse", inOrder, 200)))
    await expectCaught("converse", (a, b) => inOrder(b, a), `${clue} Mind their order.`);
  await expectNoMoreThan("converse", {
    ...patternless((toss) => (a, b) => a.length === b.length || toss(a, b)),
    "a and b are any strings at all": () => true,
    "a is no longer than b": (a, b) => a.length <= b.length,
    "a is no shorter than b": (a, b) => a.length >= b.length,
    "the lengths are equal, or one is 0": (a, b) => a.length === b.length || !a || !b,
  });
});
