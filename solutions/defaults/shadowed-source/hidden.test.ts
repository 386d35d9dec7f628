import { expect, expectTypeOf, test } from "vitest";
import { Website } from "./given";
import { type Book, makeBook } from "./shadowed-source";

/** The shape of the class in your file. */
interface Source {
  shelf: string;
}

class Vault implements Source {
  shelf = "cellar";
  code = 1234;
}

test("each book without a source gets a new Source", () => {
  const [one, two] = [makeBook("Maps"), makeBook("Tides")];
  expect([one.title, two.title]).toEqual(["Maps", "Tides"]);
  expect(one.source).toMatchObject({ shelf: "main" });
  expect(one.source === two.source, "two books share one Source").toBe(false);
  expect(two.source).toMatchObject({ shelf: "main" });
  const literal = Object.getPrototypeOf(one.source) === Object.prototype;
  expect(literal, "the source is a plain object, not a Source").toBe(false);
  expect(makeBook("Maps").source === one.source, "namesakes share one Source").toBe(
    false,
  );
  for (const title of ["", " Maps "]) expect(makeBook(title).title).toBe(title);
});

test("any object can be a source, and the book takes its type", () => {
  const tape = { minutes: 90 };
  const book = makeBook("Songs", tape);
  expect([book.title, book.source === tape]).toEqual(["Songs", true]);
  expectTypeOf(book.source).toEqualTypeOf<{ minutes: number }>();
  expectTypeOf(book.title).toEqualTypeOf<string>();

  const attic = { shelf: "attic" };
  expect(makeBook("Diary", attic).source).toBe(attic);
  expectTypeOf(makeBook("Diary", attic)).toExtend<Book<Source>>();
  expectTypeOf(makeBook("Deeds", new Vault()).source).toEqualTypeOf<Vault>();
  const bare: object = Object.create(null);
  for (const source of [{}, [], [1, 2], () => 1, new Date(0), new Vault(), bare]) {
    const untitled = makeBook("", source);
    expect([untitled.title, untitled.source === source]).toEqual(["", true]);
  }
  void ((list: number[], read: () => string, either: Website | Vault) => {
    expectTypeOf(makeBook("Sums", list).source).toEqualTypeOf<number[]>();
    expectTypeOf(makeBook("Talk", read).source).toEqualTypeOf<() => string>();
    expectTypeOf(makeBook("Both", either).source).toEqualTypeOf<Website | Vault>();
    expectTypeOf(makeBook<Date>("Days", new Date()).source).toEqualTypeOf<Date>();
  });
});

test("a variable's type cannot stand in for a website", () => {
  expectTypeOf(makeBook("Maps")).toExtend<Book<Source>>();
  // @ts-expect-error no website was given, so this is not a Book<Website>
  const _refused: Book<Website> = makeBook("Maps");
  // @ts-expect-error a vault was given, so this is not a Book<Website> either
  const _mistaken: Book<Website> = makeBook("Maps", new Vault());
  // @ts-expect-error a vault is not a Website
  const _misnamed = () => makeBook<Website>("Maps", new Vault());
});

test("a special kind of Source cannot be left out either", () => {
  expectTypeOf(makeBook<Vault>("Deeds", new Vault()).source).toEqualTypeOf<Vault>();
  // @ts-expect-error the default is a plain Source, which is not a Vault
  const _refused = () => makeBook<Vault>("Deeds");
  // @ts-expect-error nor can the variable's type make it one
  const _declared: Book<Vault> = makeBook("Deeds");
  // @ts-expect-error the default's shelf is not the attic
  const _narrowed = () => makeBook<{ shelf: "attic" }>("Diary");
});

test("a website that might be undefined is refused", () => {
  expectTypeOf(makeBook("Maps", new Website("a.org"))).toExtend<Book<Website>>();
  // @ts-expect-error if there is no website, the book would hold a Source instead
  const _perhaps = (site: Website | undefined) => makeBook("Maps", site);
  // @ts-expect-error undefined is not a Website
  const _absent = () => makeBook<Website>("Maps", undefined);
  // @ts-expect-error writing the type out does not make it safe
  const _written = (site?: Website) => makeBook<Website | undefined>("Maps", site);
  // @ts-expect-error no source may be undefined, not even the usual kind
  const _usual = (source: Source | undefined) => makeBook("Maps", source);
  // @ts-expect-error undefined is not a source
  const _nothing = () => makeBook("Maps", undefined);
});
