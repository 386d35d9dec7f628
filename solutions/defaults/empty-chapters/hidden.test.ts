import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { makeBook } from "./empty-chapters";
import type { Book, Chapter, TextFile, Website } from "./given";

const site: Website = { url: "example.org" };
const file: TextFile = { path: "notes.txt" };
const intro: Chapter<Website> = { title: "Intro", source: site };
const notes: Chapter<TextFile> = { title: "Notes", source: file };

test("a book keeps the source, title and chapters that it is given", () => {
  expect(makeBook({ source: file, title: "" }).title, "an empty title").toBe("");
  fc.assert(
    fc.property(fc.string(), fc.array(fc.string()), (title, names) => {
      const chapters = names.map((name) => ({ title: name, source: file }));
      const book = makeBook({ source: file, title, chapters: [...chapters] });
      expect(book.source).toBe(file);
      expect([book.title, book.chapters]).toEqual([title, chapters]);
    }),
    {
      numRuns: 40,
      examples: [
        [" ", ["b", "", "a", "b"]],
        ["", []],
      ],
    },
  );
  for (const source of [0, "", false, null, undefined, [1], () => 1]) {
    expect(makeBook({ source }).source).toBe(source);
  }
  const elsewhere = { title: "Links", source: { url: "other.org" } };
  const linked = makeBook({ source: site, chapters: [{ ...elsewhere }] });
  expect([linked.title, linked.chapters]).toEqual(["Untitled", [elsewhere]]);
  expect(makeBook({ source: site, title: "Guide" }).chapters).toEqual([]);
});

test("each book has an empty list of its own", () => {
  const [one, two] = [makeBook({ source: site }), makeBook({ source: site })];
  expect(Object.is(one.chapters, two.chapters), "two books share a list").toBe(false);
  const lists = [1, 2].flatMap(() => [
    makeBook({ source: site }).chapters,
    makeBook({ source: site, title: "Guide" }).chapters,
  ]);
  expect(new Set(lists).size, "different lists among four books").toBe(4);
});

test("an undefined option gets a new default, and the other option is kept", () => {
  const titled = makeBook({ source: file, title: "Diary", chapters: undefined });
  expect([titled.title, titled.chapters]).toEqual(["Diary", []]);
  const begun = makeBook({ source: file, title: undefined, chapters: [notes] });
  expect([begun.title, begun.chapters]).toEqual(["Untitled", [notes]]);
  const another = makeBook({ source: file, chapters: undefined });
  expect(titled.chapters === another.chapters, "two books share a list").toBe(false);
});

test("the book's type follows a source of any type", () => {
  const dated = makeBook({ source: new Date(0) });
  expectTypeOf(dated).toExtend<Book<Date>>();
  expectTypeOf(dated.source).toEqualTypeOf<Date>();
  expectTypeOf(dated.chapters).toEqualTypeOf<Chapter<Date>[]>();
  const shelf = Number("7");
  expectTypeOf(makeBook({ source: shelf }).chapters).toEqualTypeOf<Chapter<number>[]>();
  void ((text: string, nothing: null, list: number[], either: Website | TextFile) => {
    expectTypeOf(makeBook({ source: text }).source).toEqualTypeOf<string>();
    expectTypeOf(makeBook({ source: nothing }).chapters).toEqualTypeOf<Chapter<null>[]>();
    expectTypeOf(makeBook({ source: list }).chapters).toEqualTypeOf<
      Chapter<number[]>[]
    >();
    expectTypeOf(makeBook({ source: either })).toExtend<Book<Website | TextFile>>();
  });
  void ((source: Website | undefined) => {
    expectTypeOf(makeBook({ source }).source).toEqualTypeOf<Website | undefined>();
  });
});

test("a book has the same type however its chapters begin", () => {
  const empty = makeBook({ source: file, chapters: [] });
  const begun = makeBook({ source: file, chapters: [notes] });
  expectTypeOf(empty.chapters).toEqualTypeOf<Chapter<TextFile>[]>();
  expectTypeOf(begun.chapters).toEqualTypeOf<Chapter<TextFile>[]>();
  const unset = makeBook({ source: file, title: undefined, chapters: undefined });
  expectTypeOf(unset).toExtend<Book<TextFile>>();
  expectTypeOf(unset.chapters).toEqualTypeOf<Chapter<TextFile>[]>();
  expectTypeOf(begun.source).toEqualTypeOf<TextFile>();
});

test("a website's book cannot begin with a file's chapters", () => {
  expectTypeOf(makeBook({ source: site, chapters: [intro] })).toExtend<Book<Website>>();
  // @ts-expect-error the source is a Website, but the chapter is from a TextFile
  const _refused = () => makeBook({ source: site, chapters: [notes] });
  // @ts-expect-error the second chapter is from a TextFile
  const _mixed = () => makeBook({ source: site, chapters: [intro, notes] });
  // @ts-expect-error the source is a TextFile, but the chapter is from a Website
  const _reversed = () => makeBook({ source: file, chapters: [intro] });
  // @ts-expect-error a chapter needs a source
  const _bare = () => makeBook({ source: site, chapters: [{ title: "Intro" }] });
});

test("the source is required, and the title is a string", () => {
  expectTypeOf(makeBook({ source: site }).title).toEqualTypeOf<string>();
  // @ts-expect-error a book needs a source
  const _sourceless = () => makeBook({ title: "Lost" });
  // @ts-expect-error a title is a string
  const _numbered = () => makeBook({ source: site, title: 1984 });
  // @ts-expect-error null is not a title
  const _nameless = () => makeBook({ source: site, title: null });
  // @ts-expect-error a book needs a source, even when it has chapters
  const _chaptersOnly = () => makeBook({ chapters: [intro] });
  // @ts-expect-error a book needs a source
  const _nothing = () => makeBook();
});
