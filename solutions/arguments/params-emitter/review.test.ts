import { expect, test } from "vitest";
import { emit } from "./params-emitter";

test("a long array may stand anywhere", () => {
  const long = new Array<string>(50_000).fill("soup");
  const pair = { name: "Pair", fixed: 1, params: true };
  const inner = { target: pair, args: [[long]] };
  expect(emit({ target: pair, args: ["fish", "pie", inner] }).length).toBeGreaterThan(
    50_000,
  );
});
