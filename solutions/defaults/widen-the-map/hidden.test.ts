import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { makeBook } from "./widen-the-map";

const file = { path: "notes.txt" };

test("extra details are added, and may replace the language", () => {
  const keys = fc.constantFrom(
    "language",
    "Language",
    "year",
    "status",
    "constructor",
    "",
    "7",
  );
  const values = fc.constantFrom<string | number>(
    "Dutch",
    "",
    " 12 ",
    "12",
    0,
    -1.5,
    1999,
  );
  const edges: [string, string | number][] = [
    ["__proto__", "x"],
    ["7", Number.NaN],
    ["status", "published"],
    ["", "12"],
    ["constructor", 0],
  ];
  const many = Array.from({ length: 30 }, (_, at): [string, number] => [
    `note ${at}`,
    at,
  ]);
  fc.assert(
    fc.property(fc.array(fc.tuple(keys, values)), (entries) => {
      const extra = Object.fromEntries(entries);
      const { source, status, details } = makeBook(file, extra);
      expect(new Map(details)).toEqual(new Map([["language", "English"], ...entries]));
      expect([source, status]).toEqual([file, "draft"]);
      expect(extra, "extra, after the call").toEqual(Object.fromEntries(entries));
    }),
    {
      numRuns: 30,
      examples: [[[]], [[["language", ""]]], [[["language", 0]]], [edges], [many]],
    },
  );
});

test("each book has details of its own", () => {
  const [one, two] = [makeBook(file), makeBook(file)];
  one.details.set("series", "Tides");
  const leaked = two.details.has("series");
  one.details.delete("series");
  expect(leaked, "a detail of one book appears in another").toBe(false);
  const extra = { year: 1999 };
  const [first, second] = [makeBook(file, extra), makeBook(file, extra)];
  expect(first.details === second.details, "books of one extra share a map").toBe(false);
});

test("the source keeps its own type", () => {
  expect(makeBook(file).source).toBe(file);
  expectTypeOf(makeBook(file).source).toEqualTypeOf<{ path: string }>();
  expectTypeOf(makeBook(new Date(0), { year: 1970 }).source).toEqualTypeOf<Date>();
  expectTypeOf(makeBook(String(7)).source).toEqualTypeOf<string>();
  for (const source of [0, "", false, null, undefined, [1]]) {
    expect(makeBook(source).source).toBe(source);
    expect(makeBook(source, { year: 1970 }).source).toBe(source);
  }
  void ((perhaps: Date | null | undefined, list: number[], count: number) => {
    expectTypeOf(makeBook(perhaps).source).toEqualTypeOf<Date | null | undefined>();
    expectTypeOf(makeBook(list).source).toEqualTypeOf<number[]>();
    expectTypeOf(makeBook(count).source).toEqualTypeOf<number>();
  });
});

test("extra takes strings and numbers, and nothing else", () => {
  expectTypeOf(makeBook(file, { editor: "Ola", year: 1999 })).toBeObject();
  // @ts-expect-error a Boolean is not a detail
  const _signed = () => makeBook(file, { signed: true });
  // @ts-expect-error a list is not a detail
  const _tagged = () => makeBook(file, { year: 1999, tags: ["sea"] });
  void ((extra: Record<string, string | number>) => {
    makeBook(file, extra);
    makeBook(file, { language: 7 });
    // @ts-expect-error undefined is not a detail
    makeBook(file, { year: undefined });
    // @ts-expect-error null is not a detail
    makeBook(file, { year: null });
    // @ts-expect-error a bigint is not a detail
    makeBook(file, { year: 1999n });
    // @ts-expect-error an object is not a detail
    makeBook(file, { printed: new Date(0) });
    // @ts-expect-error extra is an object, not a string
    makeBook(file, "signed");
    // @ts-expect-error extra is an object, not a number
    makeBook(file, 1999);
    // @ts-expect-error extra is an object, not null
    makeBook(file, null);
  });
});

test("the type of the details does not depend on extra", () => {
  const worded = makeBook(file, { editor: "Ola" }).details;
  const counted = makeBook(file, { year: 1999 }).details;
  expectTypeOf(worded.get("pages")).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(counted.get("pages")).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(counted.get("year")).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(counted.get("language")).toEqualTypeOf<string | number | undefined>();
  void (() => {
    worded.set("editor", 7);
    counted.set("year", "unknown");
    // @ts-expect-error undefined is not a detail
    counted.set("year", undefined);
    // @ts-expect-error null is not a detail
    worded.set("editor", null);
  });
});

test("the keys of the details are strings", () => {
  const { details } = makeBook(file);
  expectTypeOf([...details.keys()]).toEqualTypeOf<string[]>();
  expectTypeOf(details.get("volume")).toEqualTypeOf<string | number | undefined>();
  // @ts-expect-error a number is not a key
  const _numbered = () => details.set(1, "first");
});
