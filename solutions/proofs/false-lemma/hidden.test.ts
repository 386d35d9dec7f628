import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { expect, test } from "vitest";
import { counterexamples, properties } from "./false-lemma";
import { type Claim, type Comparison, type Counterexamples, sameShape } from "./given";

const byLength: Comparison = (left, right) => left.length === right.length;
const endAlike: Comparison = (left, right) => left !== "" && left.at(-1) === right.at(-1);
const byParity: Comparison = (left, right) => (left.length + right.length) % 2 === 0;

const claimsAbout = (same: Comparison): Record<string, fc.IRawProperty<unknown>> => ({
  ...properties(same),
});

function counterexampleTo(claim: Claim): readonly string[] | undefined {
  const all: Counterexamples = counterexamples;
  return all[claim];
}

const trial = propertyTrial({ properties: claimsAbout, right: [byParity], runs: 200 });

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

test("your properties hold on any comparison of which the true claims are true", () => {
  trial.holds();
});

test("the claim symmetric is settled", async () => {
  expectUpheld("symmetric");
  const fitsIn: Comparison = (left, right) => left.length <= right.length;
  trial.catches(fitsIn, "It needs two different lengths.", { by: ["symmetric"] });
  await expectCaught(
    "symmetric",
    (a, b) => fitsIn(b, a),
    "It needs two different lengths.",
  );
  const inOrder: Comparison = (a, b) => byLength(a, b) && a < b;
  const clue =
    "It needs different strings of one length, and may say false either way round.";
  await expectCaught("symmetric", inOrder, clue);
  await expectCaught("symmetric", (a, b) => !inOrder(a, b), clue);
  await expectNoMoreThan("symmetric", {
    ...patternless((toss) => (a, b) => toss(a, b) || toss(b, a)),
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
    byLength(left, right) && !endAlike(left, right);
  trial.catches(faulty, "It refuses two strings that end alike.", { by: ["append"] });
  const clue = "It needs a and b of one length, with different characters, and then a c.";
  await expectCaught("append", (a, b) => a !== b && faulty(a, b), clue);
  await expectCaught(
    "append",
    (a, b) => a === b || !byLength(a, b) || faulty(a, b),
    clue,
  );
  await expectNoMoreThan("append", {
    ...patternless(
      (toss) =>
        function same(a, b): boolean {
          return toss(a, b) || (endAlike(a, b) && same(a.slice(0, -1), b.slice(0, -1)));
        },
    ),
    "a is shorter than b": (a, b) => a.length < b.length,
    "a is longer than b": (a, b) => a.length > b.length,
    "a ends with b": (a, b) => a.endsWith(b),
    "a and b start with different characters": (a, b) => !!a && !!b && a[0] !== b[0],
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

test("catches a comparison that is wrong about two empty strings", async () => {
  expectUpheld("converse");
  expectUpheld("append");
  const faulty: Comparison = (left, right) => left !== "" && byLength(left, right);
  const clue = "One single pair shows it, and one true claim covers that pair.";
  const by = ["converse"];
  try {
    trial.catches(faulty, clue, { by });
  } catch {
    // Plain strings are both empty about once in a hundred. Do not leave them to luck.
    const longer = propertyTrial({
      properties: claimsAbout,
      right: [byParity],
      runs: 2000,
    });
    longer.catches(faulty, clue, { by });
  }
  await expectCaught("converse", (a, b) => a + b !== "", clue);
  const grows = "It accepts two empty strings, and refuses them once they have grown.";
  await expectCaught("append", (a, b) => a + b === "", grows);
  await expectCaught("append", (a, b) => a + b === "" || a !== b, grows);
});

test("catches a comparison that is lopsided about one empty string", async () => {
  const faulty: Comparison = (left, right) => left === "" || byLength(left, right);
  const by = ["symmetric"];
  trial.catches(faulty, "It says true whenever its first string is empty.", { by });
  const clue = "It says true whenever its second string is empty.";
  await expectCaught("symmetric", (a, b) => faulty(b, a), clue);
});

test("catches a comparison for which the empty string matches anything", async () => {
  const faulty: Comparison = (left, right) =>
    left === "" || right === "" || byLength(left, right);
  const clue = "It meets a premise that it should not, on strings of different lengths.";
  trial.catches(faulty, clue, { by: ["append"] });
  const onlyA = `${clue} Only a is empty.`;
  await expectCaught("append", (a, b) => a === "" && b !== "", onlyA);
  await expectCaught("append", (a, b) => a === "" || a.length >= b.length, onlyA);
  const onlyB = `${clue} Only b is empty.`;
  await expectCaught("append", (a, b) => b === "" && a !== "", onlyB);
  await expectCaught("append", (a, b) => b === "" || b.length >= a.length, onlyB);
});
