import { expect, expectTypeOf, test } from "vitest";
import { makeBook } from "./widen-the-map";

const site = { url: "example.org" };

test("a new book is a draft in English", () => {
  const { status, details } = makeBook(site);
  expect(status).toBe("draft");
  expect([...details]).toEqual([["language", "English"]]);
});

test("the details take a number as well as a string", () => {
  const { details } = makeBook(site);
  details.set("pages", 320);
  details.set("editor", "Ola");
  expect([details.get("pages"), details.get("editor")]).toEqual([320, "Ola"]);
});

test("the details hold strings and numbers, and nothing else", () => {
  const { details } = makeBook(site);
  expectTypeOf(details.get("pages")).toEqualTypeOf<string | number | undefined>();
  // @ts-expect-error a Boolean is not a detail
  details.set("signed", true);
});

test("the status can be draft or published, and nothing else", () => {
  const book = makeBook(site);
  expectTypeOf(book.status).toEqualTypeOf<"draft" | "published">();
  book.status = "published";
  expect(book.status).toBe("published");
  book.status = "draft";
  // @ts-expect-error a misspelt status
  book.status = "pubished";
  const dated = makeBook(site, { year: 1999 });
  expectTypeOf(dated.status).toEqualTypeOf<"draft" | "published">();
  dated.status = "published";
});
