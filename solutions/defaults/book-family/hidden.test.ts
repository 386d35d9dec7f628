import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { type Book, type Chapter, makeBook, matchBook, moveChapter } from "./book-family";
import type { Printed, Source, TextFile, Website } from "./given";

const site: Website = { kind: "website", url: "example.org" };
const file: TextFile = { kind: "file", path: "notes.txt" };
const copy: Printed = { kind: "print", isbn: "0-00-000000-0" };

const titles = (book: { chapters: readonly { title: string }[] }) =>
  book.chapters.map((chapter) => chapter.title);

test("a book has its title, its source and its chapters in order", () => {
  const name = fc.string({ maxLength: 2 });
  const many = Array.from({ length: 40 }, (_, at) => `Part ${40 - at}`);
  fc.assert(
    fc.property(name, fc.array(name), (title, names) => {
      const book = makeBook(title, copy, [...names]);
      expect([book.title, book.source, titles(book)]).toEqual([title, copy, names]);
    }),
    {
      numRuns: 30,
      examples: [
        ["", ["b", "", " a ", "b"]],
        ["Long", many],
      ],
    },
  );
  expect(makeBook("Blank", file).chapters).toEqual([]);
});

test("a moved chapter is the same object, and points to its new book", () => {
  const [diary, memoir] = [makeBook("Diary", file, ["May"]), makeBook("Memoir", file)];
  const [may] = diary.chapters;
  moveChapter(may, memoir);
  expect(memoir.chapters[0] === may, "the new book holds that chapter").toBe(true);
  expect(may.book === memoir, "the chapter points to the new book").toBe(true);
  expect(titles(makeBook("Blank", file)), "a book made afterwards").toEqual([]);

  const other: TextFile = { kind: "file", path: "other.txt" };
  const annals = makeBook("Annals", other);
  moveChapter(may, annals);
  expect(may.book === annals, "it points to a book of another file").toBe(true);
  expect([memoir.source.path, annals.source.path]).toEqual(["notes.txt", "other.txt"]);
});

test("of two chapters with one title, only the chosen one moves", () => {
  const diary = makeBook("Diary", file, ["Notes", "May", "Notes"]);
  moveChapter(diary.chapters[2], makeBook("Memoir", file));
  expect(titles(diary)).toEqual(["Notes", "May"]);
  const memoir = makeBook("Memoir", file, ["Notes", "June"]);
  moveChapter(diary.chapters[0], memoir);
  expect(titles(memoir), "a book that had that title already").toEqual([
    "Notes",
    "June",
    "Notes",
  ]);
});

test("a chapter moved within its own book goes to the end", () => {
  const diary = makeBook("Diary", file, ["May", "June", "July"]);
  moveChapter(diary.chapters[0], diary);
  expect(titles(diary)).toEqual(["June", "July", "May"]);
  moveChapter(diary.chapters[2], diary);
  expect(titles(diary), "after moving the last").toEqual(["June", "July", "May"]);
});

test("after any moves, each chapter is in just the book that it points to", () => {
  const contents = [["a", "b", "a", "", "c", "d", "e"], ["a"], []];
  const moves = fc.array(fc.tuple(fc.nat(7), fc.nat(2)), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(site, file, copy), moves, (source, steps) => {
      const books = contents.map((names) => makeBook("Volume", source, [...names]));
      const chapters = books.flatMap((book) => [...book.chapters]);
      let wanted = [[0, 1, 2, 3, 4, 5, 6], [7], []];
      for (const [which, where] of steps) {
        Reflect.apply(moveChapter, undefined, [chapters[which], books[where]]);
        wanted = wanted.map((numbers) => numbers.filter((number) => number !== which));
        wanted[where].push(which);
      }
      const held = books.map((book) => book.chapters.map((c) => chapters.indexOf(c)));
      expect(held, "the chapters of each book, by number").toEqual(wanted);
      const linked = books.every((book) => book.chapters.every((c) => c.book === book));
      expect(linked, "every chapter points to the book that lists it").toBe(true);
    }),
    {
      numRuns: 40,
      examples: [
        [site, []],
        [file, []],
        [copy, []],
        [
          copy,
          [
            [2, 0],
            [7, 1],
            [7, 0],
            [1, 2],
          ],
        ],
      ],
    },
  );
});

test("a book or chapter cannot pass as one of any source", () => {
  const guide = makeBook("Guide", site, ["Intro"]);
  expectTypeOf(guide).toEqualTypeOf<Book<Website>>();
  expectTypeOf(guide.chapters[0]).toEqualTypeOf<Chapter<Website>>();
  // @ts-expect-error as a Book<Source>, a website's book would take a file's chapter
  const _book: Book<Source> = guide;
  // @ts-expect-error as a Chapter<Source>, a website's chapter could go anywhere
  const _chapter: Chapter<Source> = guide.chapters[0];
  void ((web: Book<Website>, text: Book<TextFile>, print: Book<Printed>) => {
    moveChapter(web.chapters[0], web);
    moveChapter(print.chapters[0], print);
    // @ts-expect-error a website's chapter cannot go to a file's book
    moveChapter(web.chapters[0], text);
    // @ts-expect-error a website's chapter cannot go to a printed book
    moveChapter(web.chapters[0], print);
    // @ts-expect-error a file's chapter cannot go to a printed book
    moveChapter(text.chapters[0], print);
    // @ts-expect-error a printed chapter cannot go to a website's book
    moveChapter(print.chapters[0], web);
    // @ts-expect-error a printed chapter cannot go to a file's book
    moveChapter(print.chapters[0], text);
  });
  void ((chapter: Chapter<Website>, to: Book<Website> | Book<TextFile>) => {
    // @ts-expect-error the book may be a file's
    moveChapter(chapter, to);
  });
});

test("matchBook calls only the matching case, with the book itself", () => {
  // Only the kind decides, whatever other fields a source has.
  const scan = { ...site, ...file, ...copy };
  const download = { ...site, ...copy, ...file };
  const shelf = [
    makeBook("A", copy),
    makeBook("B", site),
    makeBook("C", file),
    makeBook("D", scan as Printed),
    makeBook("E", download as TextFile),
  ];
  for (const book of shelf) {
    const called: string[] = [];
    const note = (kind: string) => (received: unknown) => {
      called.push(kind);
      return received === book ? undefined : "another object";
    };
    const cases = { website: note("website"), file: note("file"), print: note("print") };
    expect(matchBook(book, cases)).toBeUndefined();
    expect(called, "the cases that were called").toEqual([book.source.kind]);

    for (const result of [0, "", false, null, shelf]) {
      const give = () => result;
      expect(matchBook(book, { website: give, file: give, print: give })).toBe(result);
    }
    const fail = (): number => {
      throw new TypeError("the case's own error");
    };
    const match = () => matchBook(book, { website: fail, file: fail, print: fail });
    expect(match).toThrow("the case's own error");
  }
});

test("a case's book has chapters of the same source", () => {
  const count = matchBook(makeBook("Diary", file, ["May", "June"]), {
    website: (book) => {
      expectTypeOf(book).toExtend<Book<Website>>();
      expectTypeOf(book.chapters[0]).toEqualTypeOf<Chapter<Website>>();
      return -1;
    },
    file: (book) => {
      expectTypeOf(book).toExtend<Book<TextFile>>();
      expectTypeOf(book.chapters[0]).toEqualTypeOf<Chapter<TextFile>>();
      return book.chapters.length;
    },
    print: (book) => {
      expectTypeOf(book).toExtend<Book<Printed>>();
      expectTypeOf(book.chapters[0]).toEqualTypeOf<Chapter<Printed>>();
      return -2;
    },
  });
  expect(count).toBe(2);
  expectTypeOf(count).toEqualTypeOf<number>();
});

test("leaving a case out does not compile", () => {
  const _types = (book: Book<Website> | Book<TextFile> | Book<Printed>) => {
    const no = () => Number.NaN;
    const result = matchBook(book, { website: no, file: no, print: no });
    expectTypeOf(result).toEqualTypeOf<number>();
    // @ts-expect-error there is no case for print
    matchBook(book, { website: no, file: no });
    // @ts-expect-error there is no case for file
    matchBook(book, { website: no, print: no });
    // @ts-expect-error there is no case for website
    matchBook(book, { file: no, print: no });
  };
  const _single = (web: Book<Website>, text: Book<TextFile>, print: Book<Printed>) => {
    const now = () => new Date();
    const all = { website: now, file: now, print: now };
    expectTypeOf(matchBook(web, all)).toEqualTypeOf<Date>();
    expectTypeOf(matchBook(print, all)).toEqualTypeOf<Date>();
    // @ts-expect-error even a website's book needs all three cases
    matchBook(web, { website: now });
    // @ts-expect-error even a file's book needs all three cases
    matchBook(text, { file: now, print: now });
    // @ts-expect-error even a printed book needs all three cases
    matchBook(print, { website: now, print: now });
  };
});

test("an unknown kind is refused with a TypeError that names it", () => {
  const cases = { website: () => 1, file: () => 2, print: () => 3 };
  for (const kind of [
    "scroll",
    "podcast",
    "File",
    "printed",
    "constructor",
    "toString",
    "__proto__",
    "",
  ]) {
    const stray: Website = JSON.parse(`{ "kind": "${kind}", "url": "a.org" }`);
    for (const chapterTitles of [[], ["Intro", "Usage"]]) {
      const match = () => matchBook(makeBook("Stray", stray, chapterTitles), cases);
      const label = `the kind "${kind}", with ${chapterTitles.length} chapters`;
      expect(match, label).toThrow(TypeError);
      expect(match, label).toThrow(new RegExp(kind));
    }
  }
});
