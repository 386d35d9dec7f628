import fc from "fast-check";
import { expect, test } from "vitest";
import { differenceOf, mayEqual, readPrinted } from "../../tutor/evidence/run/printed.ts";

const SEEDED = { seed: 1, numRuns: 200 };
const difference = (got, wanted) => differenceOf(readPrinted(got), readPrinted(wanted));

test("any text can be read, and equals itself", () => {
  const piece = fc.constantFrom(...'[]{},:"\\… a1'.split(""), "=>");
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) =>
      mayEqual(readPrinted(text), readPrinted(text)),
    ),
    SEEDED,
  );
});

test("layout makes no difference, and content does", () => {
  const value = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.nat(3),
      fc.constantFrom("a", "b, ]"),
      fc.array(tie("any"), { maxLength: 3 }),
    ),
  })).any;
  fc.assert(
    fc.property(value, value, (a, b) => {
      const isEqual = JSON.stringify(a) === JSON.stringify(b);
      expect(difference(JSON.stringify(a), JSON.stringify(b, null, 2)) === undefined).toBe(isEqual);
    }),
    SEEDED,
  );
});

test("the difference is the smallest wrong part, even beside one that was cut short", () => {
  expect(difference("Box { #rows: [[…]], #size: 2 }", '{ "rows": [ [ 1 ] ], "size": 3 }')).toMatchObject({
    key: "size",
    got: { text: "2" },
    wanted: { text: "3" },
  });
  expect(difference("[2, 3]", "[1, 2, 3]")).toMatchObject({ missing: { text: "1" }, extra: undefined });
  expect(difference("[2, 1]", "[1, 2]")).toMatchObject({ isReordered: true });
  expect(difference("[1, 2, 3, … 2 more]", "[3, 2, 1, 4, … 1 more]")).toMatchObject({ isReordered: true });
  expect(difference("[1, … 2 more]", "[1, 2, 3]")).toBe(undefined);
});

test("an item that is cut short does not show that a list is out of order", () => {
  const [got, wanted] = ["[{ op: 1, n: 3 }, { op: 1, n: 2 }, …]", "[{ op: 1, n: 2 }, { op: 1, … }, …]"].map(
    readPrinted,
  );
  expect(differenceOf(got, wanted).isReordered).toBeUndefined();
});
