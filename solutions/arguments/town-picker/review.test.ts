import { expect, test } from "vitest";
import { pickTown } from "./town-picker";

test("no other spelling of a number is taken for digits", () => {
  const spellings = [
    "0b1",
    "0B1",
    "0o1",
    "0O1",
    "0X1",
    "1E0",
    "1.",
    ".1",
    "+1",
    "-0",
    "Infinity",
  ];
  for (const typed of spellings) {
    expect(pickTown(["Ayr", "Bath"], typed)).toEqual({ refused: "not-digits" });
  }
});
