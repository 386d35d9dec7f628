import fc from "fast-check";
import { type Library, worth } from "./given";

const foot = { count: 1, unit: "foot" } as const;

export function properties({ plus, times, total }: Library) {
  return {
    examples: fc.property(
      fc.constant(2),
      (factor) =>
        worth(plus(foot, { count: 1, unit: "hand" }) ?? foot) === 16 &&
        JSON.stringify(times([foot], factor)).includes("2") &&
        total(foot, "weight").count === 0,
    ),
  };
}
