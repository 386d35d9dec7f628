import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { expect, test } from "vitest";
import { counterexamples, properties } from "./false-lemma";
import { type Claim, type Comparison, sameShape } from "./given";

const byLength: Comparison = (left, right) => left.length === right.length;
const byParity: Comparison = (left, right) => (left.length + right.length) % 2 === 0;

const trial = propertyTrial({ properties, right: [byParity], runs: 200 });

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

test("your properties hold on any comparison of which the true claims are true", () => {
  trial.holds();
});

test("the claim symmetric is settled", async () => {
  expectUpheld("symmetric");
  const fitsIn: Comparison = (left, right) => left.length <= right.length;
  trial.catches(fitsIn, "It needs two different lengths.", { by: ["symmetric"] });
  await expectNoMoreThan("symmetric", {
    "a and b are equal": (a, b) => a === b,
    "a and b differ": (a, b) => a !== b,
    "a or b is empty": (a, b) => a === "" || b === "",
  });
});

test("the claim apart is settled", () => {
  expectRefuted(
    "apart",
    3,
    1,
    (a, b, c) => byLength(a, b) || byLength(b, c) || !byLength(a, c),
  );
});

test("the claim append is settled", async () => {
  expectUpheld("append");
  const faulty: Comparison = (left, right) =>
    byLength(left, right) && (left === "" || left.at(-1) !== right.at(-1));
  trial.catches(faulty, "It refuses two strings that end alike.", { by: ["append"] });
  await expectNoMoreThan("append", {
    "a is shorter than b": (a, b) => a.length < b.length,
    "a ends with b": (a, b) => a.endsWith(b),
    "neither is empty": (a, b) => a !== "" && b !== "",
  });
});

test("the claim halves is settled", () => {
  expectRefuted(
    "halves",
    4,
    2,
    (a, b, c, d) => !byLength(a + b, c + d) || byLength(a, c),
  );
});

test("the claim shout is settled", () => {
  expectRefuted("shout", 1, 1, (a) => byLength(a, a.toUpperCase()));
});

test("catches a comparison that is wrong about two empty strings", () => {
  const faulty: Comparison = (left, right) => left !== "" && byLength(left, right);
  const clue = "One single pair shows it, and one true claim covers that pair.";
  try {
    trial.catches(faulty, clue);
  } catch {
    // Plain strings are both empty about once in a hundred. Do not leave them to luck.
    const longer = propertyTrial({ properties, right: [byParity], runs: 1000 });
    longer.catches(faulty, clue, { by: ["converse"] });
  }
});

test("catches a comparison that is lopsided about one empty string", () => {
  const faulty: Comparison = (left, right) => left === "" || byLength(left, right);
  trial.catches(faulty, "It says true whenever its first string is empty.");
});

test("catches a comparison for which the empty string matches anything", () => {
  const faulty: Comparison = (left, right) =>
    left === "" || right === "" || byLength(left, right);
  trial.catches(
    faulty,
    "It meets a premise that it should not, on strings of different lengths.",
  );
});
