import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Comparison } from "./given";
import { properties } from "./two-definitions";

const byLength: Comparison = (left, right) => left.length === right.length;

const byWalking: Comparison = (left, right) => {
  let at = 0;
  while (at < left.length && at < right.length) at++;
  return left[at] === undefined && right[at] === undefined;
};

/** Right, except that it gives the opposite answer where `isWrongAt` says so. */
function wrongAt(isWrongAt: Comparison): Comparison {
  return (left, right) => byLength(left, right) !== isWrongAt(left, right);
}

const trial = propertyTrial({
  properties,
  right: [{ nested: byWalking, flat: byLength }],
  runs: 1000,
});

test("your properties hold however the right definitions are built", () => {
  trial.holds();
  const swapped = { nested: byLength, flat: byWalking };
  propertyTrial({ properties, right: [swapped], runs: 100 }).holds();
});

test("catches a fault in the first row of the table", () => {
  const flat = wrongAt((left, right) => left === "" && right === "");
  trial.catches({ nested: byWalking, flat }, "One single pair of strings shows it.");
});

test("catches a fault in the second row of the table", () => {
  const flat = wrongAt((left, right) => left === "" && right !== "");
  trial.catches({ nested: byWalking, flat }, "Does `left` ever start out empty, alone?");
});

test("catches a fault in the third row of the table", () => {
  const flat = wrongAt((left, right) => left !== "" && right === "");
  trial.catches({ nested: byWalking, flat }, "Does `right` ever start out empty, alone?");
});

test("catches a definition that looks at the characters", () => {
  const flat: Comparison = (left, right) => left === right;
  trial.catches({ nested: byWalking, flat }, "It is right unless the lengths are equal.");
});

test("catches a fault in either definition", () => {
  const nested: Comparison = (left, right) => left.length <= right.length;
  trial.catches({ nested, flat: byWalking }, "Here `nested` says true too often.");
  const unequal = wrongAt(
    (left, right) => left !== "" && right !== "" && !byLength(left, right),
  );
  const clue = "Are both strings ever non-empty, and of different lengths?";
  trial.catches({ nested: unequal, flat: byWalking }, clue);
  trial.catches({ nested: byWalking, flat: unequal }, clue);
  const kinds: Record<string, Comparison> = {
    "two empty strings": (left, right) => left === "" && right === "",
    "an empty `left` alone": (left, right) => left === "" && right !== "",
    "an empty `right` alone": (left, right) => left !== "" && right === "",
    "different strings of one length": (left, right) =>
      left !== right && byLength(left, right),
  };
  for (const [kind, isOfKind] of Object.entries(kinds)) {
    const faulty = { nested: wrongAt(isOfKind), flat: byWalking };
    trial.catches(faulty, `Here \`nested\` is wrong only for ${kind}.`);
  }
});
