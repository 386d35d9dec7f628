import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Layer } from "./given";
import { properties } from "./induction-step";

const plain: Layer = (left, right, recurse) =>
  left === "" || right === "" ? left === right : recurse(left.slice(1), right.slice(1));

/** A trial of the property called `part` alone. */
function trialOf(part: "base" | "step", right: readonly Layer[]) {
  return propertyTrial({
    properties: (layer: Layer) =>
      Object.fromEntries(
        Object.entries(properties(layer)).filter(([name]) => name === part),
      ),
    right,
    runs: 250,
  });
}

const fromTheEnd: Layer = (left, right, recurse) =>
  left === "" ? right === "" : right !== "" && recurse(left.slice(1), right.slice(0, -1));

const byCounting: Layer = (left, right, recurse) => {
  if (left === "") return right.length === 0;
  const rest = left.slice(1);
  return (
    recurse(rest, rest) && right !== "" && recurse(rest, "?".repeat(right.length - 1))
  );
};

const direct: Layer = (left, right) => left.length === right.length;

/** Right, except that `fault` takes over where `left` is empty. */
const inBase =
  (fault: Layer): Layer =>
  (left, right, recurse) =>
    (left === "" ? fault : plain)(left, right, recurse);

/** Right, except that `fault` takes over where `left` is not empty. */
const inStep =
  (fault: Layer): Layer =>
  (left, right, recurse) =>
    (left === "" ? plain : fault)(left, right, recurse);

const circular: Layer = (left, right, recurse) => recurse(left, right);

const base = trialOf("base", [plain]);
const step = trialOf("step", [plain]);

test("step holds however a layer recurses, and breaks on one that does not look", () => {
  const varied = trialOf("step", [fromTheEnd, byCounting, direct]);
  varied.holds();
  varied.catches(
    inStep((_, right) => right !== ""),
    "It says true for any two non-empty strings.",
  );
});

test("step holds where only the base is wrong, and breaks where the step is", () => {
  const opposite: Layer = (left, right) => left.length !== right.length;
  const recursing: Layer = (_, right, recurse) => right === "" || !recurse("", "");
  const alone = trialOf("step", [inBase(opposite), inBase(recursing)]);
  alone.holds();
  alone.catches(inStep(opposite), "It is wrong for every non-empty `left`.");
});

test("base holds where only the step is wrong, and breaks where the base is", () => {
  const opposite: Layer = (left, right) => left.length !== right.length;
  const alone = trialOf("base", [inStep(opposite), inStep(circular)]);
  alone.holds();
  alone.catches(
    inBase(() => true),
    "It is wrong for every non-empty `right`.",
  );
});

test("base catches a layer that is wrong about two empty strings", () => {
  base.catches(
    inBase(() => false),
    "One single `right` shows it.",
  );
});

test("base catches a layer that recurses", () => {
  base.catches(
    inBase((left, right, recurse) => right === "" || recurse(left, right)),
    "It hands a non-empty `right` to `recurse`. What may the base case assume?",
  );
});

test("step catches a layer that is wrong when right is empty", () => {
  step.catches(
    inStep((left, right, recurse) => right === "" || plain(left, right, recurse)),
    "The step must hold for every second string, not only for those with a first character.",
  );
});

test("step catches a layer that argues in a circle", () => {
  step.catches(
    inStep(circular),
    "It asks your hypothesis the very question that it was asked, and gets an answer.",
  );
});

test("step catches a layer that looks at the characters", () => {
  step.catches(
    inStep((left, right, recurse) => left[0] === right[0] && plain(left, right, recurse)),
    "It takes two strings of one length that start differently.",
  );
});
