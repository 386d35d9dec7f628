import type { Printed, Source, TextFile, Website } from "./given";

export class Book<S extends Source> {
  #chapters: Chapter<S>[];

  constructor(
    readonly title: string,
    readonly source: S,
    titles: readonly string[],
  ) {
    // `this` exists before its chapters do, so each can point to it from the start.
    this.#chapters = titles.map((name) => new Chapter(name, this));
  }

  get chapters(): readonly Chapter<S>[] {
    return this.#chapters;
  }

  // A function-typed field, unlike a method, makes the class invariant.
  readonly adopt = (chapter: Chapter<S>): void => {
    const from = chapter.book;
    from.#chapters = from.#chapters.filter((other) => other !== chapter);
    this.#chapters = [...this.#chapters, chapter];
    chapter.book = this;
  };
}

export class Chapter<S extends Source> {
  constructor(
    readonly title: string,
    public book: Book<S>,
  ) {}
}

export const makeBook = <S extends Source>(
  title: string,
  source: S,
  titles?: readonly string[],
): Book<S> => new Book(title, source, titles ?? []);

export const moveChapter = <S extends Source>(chapter: Chapter<S>, to: Book<S>): void =>
  to.adopt(chapter);

type Shelved = Book<Website> | Book<TextFile> | Book<Printed>;

// A test of `source.kind` narrows only the source. A predicate narrows the book.
const isWebsite = (book: Shelved): book is Book<Website> =>
  book.source.kind === "website";
const isFile = (book: Shelved): book is Book<TextFile> => book.source.kind === "file";

export function matchBook<W, F, P>(
  book: Shelved,
  cases: {
    website(book: Book<Website>): W;
    file(book: Book<TextFile>): F;
    print(book: Book<Printed>): P;
  },
): W | F | P {
  if (!["website", "file", "print"].includes(book.source.kind)) {
    throw new TypeError(`No case for ${JSON.stringify(book.source)}`);
  }
  if (isWebsite(book)) return cases.website(book);
  return isFile(book) ? cases.file(book) : cases.print(book);
}
