import fc from "fast-check";
import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Comparison, Layer } from "./given";
import { properties } from "./induction-step";

const plain: Layer = (left, right, recurse) =>
  left === "" || right === "" ? left === right : recurse(left.slice(1), right.slice(1));

function partsOf(layer: Layer): Record<string, fc.IRawProperty<unknown>> {
  const parts = { ...properties(layer) };
  const extra = Object.keys(parts).find((name) => name !== "base" && name !== "step");
  if (extra !== undefined) throw new Error(`"${extra}" is neither base nor step.`);
  return parts;
}

/** The search stops at the first case that shows the fault, so it is seldom long. */
async function expectCaught(part: "base" | "step", faulty: Layer, clue: string) {
  const limits = { numRuns: 1000, maxSkipsPerRun: 9, endOnFailure: true };
  if (!(await fc.check(partsOf(faulty)[part], limits)).counterexample)
    throw new Error(`This fault survived. Clue: ${clue}`);
}

/** A trial of the property called `part` alone. */
function trialOf(part: "base" | "step", right: readonly Layer[]) {
  return propertyTrial({
    properties: (layer: Layer) =>
      Object.fromEntries(
        Object.entries(partsOf(layer)).filter(([name]) => name === part),
      ),
    right,
    runs: 250,
  });
}

const fromTheEnd: Layer = (left, right, recurse) =>
  left === "" ? right === "" : right !== "" && recurse(left.slice(1), right.slice(0, -1));

/** It asks about all sorts of second strings, and goes wrong if any answer is wrong. */
const curious: Layer = (left, right, recurse) => {
  if (left === "") return right === "";
  const rest = left.slice(1);
  const others = ["é".repeat(rest.length)];
  // Only for a short `left`, so that a hypothesis which runs the layer again still ends.
  if (left.length <= 2) others.push("", "", left, right, rest, right.padEnd(300));
  const misled = others.some(
    (other) => recurse(rest, other) !== (rest.length === other.length),
  );
  return (left.length === right.length) !== misled;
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

/** Right, except that it gives the opposite answer where `where` says so. */
const wrongWhere =
  (where: Comparison): Layer =>
  (left, right, recurse) =>
    plain(left, right, recurse) !== where(left, right);

/** Its answers are right, but first it asks any question that `question` gives. */
const asking =
  (question: (left: string, right: string) => [string, string] | false): Layer =>
  (left, right, recurse) => {
    const strings = question(left, right);
    if (strings) recurse(...strings);
    return left.length === right.length;
  };

const base = trialOf("base", [plain]);
const step = trialOf("step", [plain]);

test("step holds however a layer recurses, and breaks on one that does not look", () => {
  const varied = trialOf("step", [fromTheEnd, curious, direct]);
  varied.holds();
  varied.catches(
    inStep((_, right) => right !== ""),
    "It says true for any two non-empty strings.",
  );
});

test("step holds where only the base is wrong, and breaks where the step is", async () => {
  const opposite: Layer = (left, right) => left.length !== right.length;
  const recursing: Layer = (_, right, recurse) => right === "" || !recurse("", "");
  const alone = trialOf("step", [inBase(opposite), inBase(recursing)]);
  alone.holds();
  alone.catches(inStep(opposite), "It is wrong for every non-empty `left`.");
  const single = wrongWhere((left) => left.length === 1);
  await expectCaught("step", single, "It is wrong only for a `left` of one character.");
  const longer = wrongWhere((left) => left.length > 1);
  await expectCaught("step", longer, "It is right for a `left` of one character.");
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

test("base catches a layer that recurses", async () => {
  base.catches(
    inBase((left, right, recurse) => right === "" || recurse(left, right)),
    "It hands a non-empty `right` to `recurse`. What may the base case assume?",
  );
  const clue = "It calls `recurse` for some `right`, and gives the right answer anyway.";
  for (const needless of [
    asking((_, right) => right === "" && ["", ""]),
    asking((_, right) => right !== "" && ["", right]),
    asking((_, right) => ["", `${right}?`]),
    asking((_, right) => right !== "" && ["", ""]),
    asking((_, right) => ["?", right]),
  ])
    await expectCaught("base", inBase(needless), clue);
});

test("step catches a layer that is wrong when right is empty", () => {
  step.catches(
    inStep((left, right, recurse) => right === "" || plain(left, right, recurse)),
    "The step must hold for every second string, not only for those with a first character.",
  );
});

test("step catches a layer that argues in a circle", async () => {
  step.catches(
    inStep(circular),
    "It asks your hypothesis the very question that it was asked, and gets an answer.",
  );
  const clue =
    "It asks about a first string that is no shorter than `left`, and gives the right answer anyway.";
  for (const needless of [
    asking((left, right) => right === "" && [left, right]),
    asking((left, right) => right.length === left.length && [left, right]),
    asking(
      (left, right) => right !== "" && right.length !== left.length && [left, right],
    ),
    asking((left, right) => right !== "" && [left, right.slice(1)]),
    asking((left, right) => [`\t${left.slice(1)}`, right]),
    asking((left, right) => [`${left}?`, right]),
  ])
    await expectCaught("step", inStep(needless), clue);
  const midway: Layer = (left, right, recurse) => {
    const rest = left.slice(1);
    for (const first of [rest, left, rest]) recurse(first, right);
    return left.length === right.length;
  };
  await expectCaught(
    "step",
    inStep(midway),
    "Of its three questions, only the second is circular.",
  );
});

test("step catches a layer that looks at the characters", () => {
  step.catches(
    inStep((left, right, recurse) => left[0] === right[0] && plain(left, right, recurse)),
    "It takes two strings of one length that start differently.",
  );
});
