import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Definitions } from "./given";
import { properties } from "./length-lemma";

const right: Definitions = {
  sameShape: function walk(left, right): boolean {
    if (left === "" || right === "") return left === right;
    return walk(left.slice(1), right.slice(1));
  },
  length: (text) => text.length,
};

const trial = propertyTrial({ properties, right: [right], runs: 200 });

test("your lemma holds on right definitions, and breaks on nonsense", () => {
  trial.holds();
  trial.catches(
    { sameShape: () => true, length: (text) => text.codePointAt(0) ?? 0 },
    "Almost any two different strings show it.",
  );
});

test("catches a comparison that stops as soon as either string ends", () => {
  trial.catches(
    { ...right, sameShape: () => true },
    "It says true for pairs that ought not to meet the premise. Do you try any?",
  );
});
