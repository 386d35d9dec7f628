import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { expect, test } from "vitest";
import { counterexamples, properties } from "./false-lemma";
import { type Claim, type Comparison, sameShape } from "./given";

const trial = propertyTrial({ properties, right: [sameShape], runs: 200 });

function expectOneAnswer(claim: Claim): void {
  const answers = [claim in properties(sameShape), claim in counterexamples];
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
  const strings = counterexamples[claim];
  if (!strings)
    throw new Error(`You have a property for "${claim}", but the claim is false.`);
  expect(strings.length, "give one string for each letter of the claim").toBe(letters);
  if (holds(...strings)) throw new Error("The claim is true of your strings.");
  if (strings.join("").length > smallest)
    throw new Error("Your strings refute it, but a smaller counterexample exists.");
}

function expectUpheld(claim: Claim): void {
  expectOneAnswer(claim);
  if (claim in counterexamples) throw new Error(`"${claim}" has no counterexample.`);
}

/** Only a counterexample counts: how often these meet a premise is not the answer's doing. */
async function expectNoMoreThan(
  claim: Claim,
  obeying: Record<string, Comparison>,
): Promise<void> {
  for (const [meaning, same] of Object.entries(obeying)) {
    const claims: Record<string, fc.IRawProperty<unknown>> = properties(same);
    const details = await fc.check(claims[claim], { numRuns: 100, maxSkipsPerRun: 2 });
    if (!details.counterexample) continue;
    throw new Error(
      `"${claim}" says more than its claim. It breaks when same(a, b) means that ${meaning}, although the claim is true then.`,
    );
  }
}

test("your properties hold on a right comparison", async () => {
  const claims: Record<string, fc.IRawProperty<unknown>> = properties(sameShape);
  for (const [name, claim] of Object.entries(claims)) {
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
  await expectNoMoreThan("converse", {
    "a is no longer than b": (a, b) => a.length <= b.length,
    "a is no shorter than b": (a, b) => a.length >= b.length,
    "the lengths are equal, or one is 0": (a, b) => a.length === b.length || !a || !b,
  });
});
