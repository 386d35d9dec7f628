import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Kind, Promote } from "./given";
import { properties } from "./promotion-laws";

/** The kinds that can hold every value of each kind, narrowest first. */
const HOLDERS: Record<Kind, readonly Kind[]> = {
  int8: ["int8", "int16", "int32", "float32", "float64"],
  uint8: ["uint8", "int16", "int32", "float32", "float64"],
  int16: ["int16", "int32", "float32", "float64"],
  int32: ["int32", "float64"],
  float32: ["float32", "float64"],
  float64: ["float64"],
};

const thrifty: Promote = (a, b) =>
  HOLDERS[a].find((kind) => HOLDERS[b].includes(kind)) ?? "float64";

const trial = propertyTrial({ properties, right: [thrifty], runs: 250 });

test("your laws hold on a right table", () => {
  trial.holds();
});

test("exact catches a table that takes the first kind", () => {
  trial.catches((a) => a, "A value of the second kind may not fit.", { by: ["exact"] });
});

test("commutative catches a table in which order matters for one pair", () => {
  const faulty: Promote = (a, b) =>
    a === "uint8" && b === "int8" ? "int32" : thrifty(a, b);
  trial.catches(faulty, "Only one cell of the 36 is wrong.", { by: ["commutative"] });
});
