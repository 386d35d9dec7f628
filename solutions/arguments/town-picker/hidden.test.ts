import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import type { Choice } from "./given";
import { pickTown } from "./town-picker";

const menuOf = (length: number) => Array.from({ length }, (_, at) => `Town ${at + 1}`);

test("a menu of any length ends at its last town, and is left as it was", () => {
  const names = fc.constantFrom("Wick", "Ayr", " St Ives ", "2", "");
  fc.assert(
    fc.property(fc.array(names), fc.integer({ min: 1, max: 12 }), (menu, n) => {
      const towns = [...menu];
      const expected = n <= menu.length ? { town: menu[n - 1] } : { refused: "too-high" };
      expect(pickTown(towns, `${n}`), `${n} of ${menu.length}`).toEqual(expected);
      expect(towns).toEqual(menu);
      expect(Object.isExtensible(towns), "the list can still grow").toBe(true);
    }),
    {
      numRuns: 40,
      examples: [
        [["Wick", "", "Ayr"], 2],
        [["Wick", "Wick", " St Ives "], 3],
        [["2", "1"], 1],
        [["Wick", "Ayr"], 3],
        [menuOf(12), 10],
      ],
    },
  );
  const long = menuOf(1234);
  for (const n of [4, 5, 6, 7, 8, 9, 100, 257, 1234]) {
    expect(pickTown(long, `${n}`), `${n} of 1234`).toEqual({ town: `Town ${n}` });
  }
  expect(pickTown(long, "1235"), "1235 of 1234").toEqual({ refused: "too-high" });
});

test("an empty menu refuses everything, each for its own reason", () => {
  expect(pickTown([], "0")).toEqual({ refused: "too-low" });
  expect(pickTown([], "1")).toEqual({ refused: "too-high" });
  expect(pickTown([], "Ayr")).toEqual({ refused: "not-digits" });
  expect(pickTown([], "")).toEqual({ refused: "not-digits" });
});

test("a number of any size is merely too high", () => {
  for (const digits of [10, 20, 400]) {
    const choice = pickTown(menuOf(3), "9".repeat(digits));
    expect(choice, `for ${digits} nines`).toEqual({ refused: "too-high" });
  }
  for (const n of [2 ** 16 + 1, 2 ** 31, 2 ** 32, 2 ** 32 + 1]) {
    expect(pickTown(menuOf(3), `${n}`), `for ${n}`).toEqual({ refused: "too-high" });
  }
});

test("spaces and leading zeros are ignored", () => {
  const spaced = [" 2", "2  ", "\t2\n", "\r\n2\r\n", "\f2\v", "\u00a02\u3000"];
  for (const typed of [...spaced, "002", "  02 ", `${"0".repeat(400)}2`]) {
    expect(pickTown(menuOf(3), typed), JSON.stringify(typed)).toEqual({ town: "Town 2" });
  }
  expect(pickTown(menuOf(12), "010"), '"010"').toEqual({ town: "Town 10" });
  expect(pickTown(menuOf(12), "09"), '"09"').toEqual({ town: "Town 9" });
});

test("zero is too low, with spaces or more zeros too", () => {
  for (const typed of ["00", " 0 ", "\t000\n", "0".repeat(400)]) {
    const choice = pickTown(menuOf(3), typed);
    expect(choice, JSON.stringify(typed)).toEqual({ refused: "too-low" });
  }
});

test("words, blanks and digits mixed with other text are refused", () => {
  const words = ["two", "Town 2", "constructor", "   ", "\t\n"];
  const mixed = [
    "2nd",
    "no2",
    "1 2",
    "0 2",
    "1\t2",
    "1\n2",
    "1x2",
    "2/",
    "2:",
    "\u00002",
  ];
  for (const typed of [...words, ...mixed, `${"9".repeat(400)}x`]) {
    const choice = pickTown(menuOf(20), typed);
    expect(choice, JSON.stringify(typed)).toEqual({ refused: "not-digits" });
  }
});

test("other ways to write a number are refused", () => {
  const signed = ["-1", "+2", "-0", "+0", "-99"];
  const marked = ["2.0", "2.", ".5", "0.0", "99.5", "1,0", "1_0", "2n"];
  const coded = ["1e0", "1E0", "0x2", "0b1", "0o2", "Infinity", "NaN", "٢", "２", "²"];
  for (const typed of [...signed, ...marked, ...coded]) {
    const choice = pickTown(menuOf(3), typed);
    expect(choice, JSON.stringify(typed)).toEqual({ refused: "not-digits" });
  }
});

test("the result is typed as a Choice", () => {
  const towns: readonly string[] = ["Ayr"];
  expectTypeOf(pickTown(towns, "1")).toExtend<Choice>();
});
