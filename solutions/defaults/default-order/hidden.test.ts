import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { openBook } from "./default-order";
import type { Book, Source } from "./given";

function sourceOf(title: string, chapters: string[], cover: string | null) {
  const asked: string[] = [];
  const answer = <T>(question: string, value: T): T => {
    asked.push(question);
    return value;
  };
  return {
    asked,
    readTitle: () => answer("title", title),
    readChapters: () => answer("chapters", chapters),
    findCover: (name: string) => answer("cover", cover && `${cover}/${name}`),
  };
}

const atlas = () => sourceOf("Atlas", ["North", "South", "East"], "art");

test("a cover of null is kept, and no other is looked for", () => {
  const source = atlas();
  expect(openBook({ source, cover: null }).cover).toBeNull();
  expect(source.asked).not.toContain("cover");
});

test("a book with nothing unread is finished by default", () => {
  expect(openBook({ source: atlas(), unread: 0 }).finished).toBe(true);
  expect(openBook({ source: atlas(), chapters: [] }).finished).toBe(true);
  for (const unread of [-1, 0.5, 99]) {
    expect(openBook({ source: atlas(), unread })).toMatchObject({
      unread,
      finished: false,
    });
  }
});

test("an option that is undefined gets its default", () => {
  const book = openBook({
    source: atlas(),
    title: undefined,
    chapters: undefined,
    cover: undefined,
    unread: undefined,
    finished: undefined,
  });
  expect(book).toMatchObject({
    title: "Atlas",
    chapters: ["North", "South", "East"],
    cover: "art/Atlas",
    unread: 3,
    finished: false,
  });
});

test("an empty answer from the source is not asked for again", () => {
  const source = sourceOf("", [], null);
  const book = openBook({ source });
  expect(book).toMatchObject({ title: "", chapters: [], cover: null, unread: 0 });
  expect(book).toMatchObject({ title: "", chapters: [], cover: null, finished: true });
  expect(source.asked.toSorted()).toEqual(["chapters", "cover", "title"]);
  expect(openBook({ source: sourceOf("", [], "") }).cover).toBe("");
});

test("any mix of options gives the right book, with no needless question", () => {
  const text = fc.constantFrom("", " ", "b", "a");
  const list = fc.array(text, { maxLength: 6 });
  const orUndefined = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });
  const mixes = fc.record(
    {
      title: orUndefined(text),
      chapters: orUndefined(list),
      cover: orUndefined(fc.option(text)),
      unread: orUndefined(fc.nat(3)),
      finished: orUndefined(fc.boolean()),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  fc.assert(
    fc.property(mixes, text, list, (given, ownTitle, ownChapters) => {
      const {
        title = ownTitle,
        chapters = ownChapters,
        cover = `art/${title}`,
        unread = chapters.length,
        finished = unread === 0,
      } = given;
      const needed = (["chapters", "cover", "title"] as const).filter(
        (key) => given[key] === undefined,
      );
      const source = sourceOf(ownTitle, [...ownChapters], "art");
      const book = openBook({ ...structuredClone(given), source });
      expect(source.asked.toSorted(), "the source was asked for").toEqual(needed);
      expect(book).toMatchObject({ title, chapters, cover, unread, finished });
      expect(book.source).toBe(source);
      expect(source.asked.length, "questions, once the fields are read").toBe(
        needed.length,
      );
    }),
    {
      numRuns: 50,
      examples: [
        [{}, " ", ["b", "", "a", "b"]],
        [{ title: "", chapters: [] }, "a", ["a"]],
        [{ chapters: ["b", "", "a", "b"], finished: true }, "", []],
        [{ unread: 2, finished: true }, "a", []],
        [{ cover: "", finished: false }, "a", []],
        [{ cover: null, unread: Number.NaN, finished: false }, "a", ["a"]],
      ],
    },
  );

  const source = atlas();
  openBook({ source });
  expect(openBook({ source, title: "Sea" }).cover).toBe("art/Sea");
  openBook({ source });
  expect(source.asked.length, "questions to one source, for three books").toBe(8);
});

test("the options are left unchanged", () => {
  const source = atlas();
  const options = { source, unread: 1 };
  const book = openBook(options);
  expect(book.source).toBe(source);
  expect(options).toStrictEqual({ source, unread: 1 });
  const fuller = () => ({ source, title: undefined, chapters: ["b", "a"], cover: null });
  const given = fuller();
  openBook(given);
  expect(given).toStrictEqual(fuller());
  expect(Object.isExtensible(given), "the options can still be added to").toBe(true);
  expect(openBook(Object.freeze({ source })).title, "with frozen options").toBe("Atlas");
});

test("the book keeps its source's own type", () => {
  const _types = (source: Source & { url: string }) => {
    const book = openBook({ source });
    expectTypeOf(book.source.url).toEqualTypeOf<string>();
    expectTypeOf(book).toExtend<Book<typeof source>>();
    expectTypeOf(book.chapters).toEqualTypeOf<string[]>();
    expectTypeOf(book.title).toEqualTypeOf<string>();
    expectTypeOf(book.cover).toEqualTypeOf<string | null>();
    expectTypeOf(book.finished).toEqualTypeOf<boolean>();
  };
});

test("the source is required, and each option has its field's type", () => {
  const _types = (source: Source) => {
    expectTypeOf(openBook({ source, unread: 2 }).unread).toEqualTypeOf<number>();
    // @ts-expect-error a book needs a source
    openBook({ title: "Lost" });
    // @ts-expect-error a source must have the three methods
    openBook({ source: { url: "example.org" } });
    // @ts-expect-error unread is a number
    openBook({ source, unread: "two" });
    // @ts-expect-error a title is a string
    openBook({ source, title: null });
    // @ts-expect-error each chapter is a string
    openBook({ source, chapters: [1] });
    // @ts-expect-error a cover is a string or null
    openBook({ source, cover: false });
    // @ts-expect-error finished is a Boolean
    openBook({ source, finished: 1 });
  };
});
