version: 1
mistakes:
  back-door:
    - replace: export interface Book<in out S extends Source> {
      with: export interface Book<S extends Source> {
    - replace: export interface Chapter<in out S extends Source> {
      with: export interface Chapter<S extends Source> {
  book-not-narrowed:
    - replace: |-
        function isFrom<Kind extends string>(
          book: { source: { kind: string } },
          kind: Kind,
        ): book is { source: { kind: Kind } } {
          return book.source.kind === kind;
        }
      with: ""
    - replace: |-
        if (isFrom(book, "website")) return cases.website(book);
        if (isFrom(book, "file")) return cases.file(book);
        if (isFrom(book, "print")) return cases.print(book);
        book satisfies never;
      with: |-
        if (book.source.kind === "website") return cases.website(book);
        if (book.source.kind === "file") return cases.file(book);
        if (book.source.kind === "print") return cases.print(book);
  case-gets-a-copy:
    - replace: if (isFrom(book, "file")) return cases.file(book);
      with: if (isFrom(book, "file")) return cases.file({ ...book });
  found-by-title:
    - replace: siblings.splice(siblings.indexOf(chapter), 1);
      with: |-
        siblings.splice(
          siblings.findIndex((other) => other.title === chapter.title),
          1,
        );
  in-two-books:
    - replace: |-
        const siblings = chapter.book.chapters;
        siblings.splice(siblings.indexOf(chapter), 1);
      with: ""
  last-case-catches-all:
    - replace: const { kind } = book.source;
      with: ""
    - replace: |-
        if (isFrom(book, "print")) return cases.print(book);
        book satisfies never;
        throw new TypeError(`unknown kind of source: ${kind}`);
      with: return cases.print(book);
  move-to-itself:
    - replace: "export function moveChapter<S extends Source>(chapter: Chapter<S>, to: Book<S>): void {"
      with: |-
        export function moveChapter<S extends Source>(chapter: Chapter<S>, to: Book<S>): void {
          if (chapter.book === to) return;
  optional-cases:
    - replace: "print: (book: Book<Printed>) => R;"
      with: "print?: (book: Book<Printed>) => R;"
    - replace: |-
        if (isFrom(book, "print")) return cases.print(book);
        book satisfies never;
      with: if (isFrom(book, "print") && cases.print) return cases.print(book);
  placeholder-in-the-type:
    - replace: "book: Book<S>;"
      with: "book?: Book<S>;"
    - replace: const siblings = chapter.book.chapters;
      with: const siblings = chapter.book?.chapters ?? [];
  stale-link:
    - replace: chapter.book = to;
      with: ""
  unrelated-sources:
    - replace: export interface Book<in out S extends Source> {
      with: export interface Book<S extends Source> {
    - replace: export interface Chapter<in out S extends Source> {
      with: export interface Chapter<S extends Source> {
    - replace: "export function moveChapter<S extends Source>(chapter: Chapter<S>, to: Book<S>): void {"
      with: "export function moveChapter(chapter: Chapter<Source>, to: Book<Source>): void {"
  wrong-book:
    - replace: return book;
      with: return { ...book };
  inherited-case:
    - replace: "book satisfies never;"
      with: "if (kind in cases) return Reflect.get(cases, kind)(book);"
