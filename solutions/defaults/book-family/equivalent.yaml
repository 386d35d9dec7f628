- why: Both sides have the same type, so loose and strict equality agree.
  mutants:
    - ["return book.source.kind === kind;", "return book.source.kind == kind;"]
    - ['book.source.kind === "website";', 'book.source.kind == "website";']
    - [
        'const isFile = (book: Shelved): book is Book<TextFile> => book.source.kind === "file";',
        'const isFile = (book: Shelved): book is Book<TextFile> => book.source.kind == "file";',
      ]
    - [
        "from.#chapters = from.#chapters.filter((other) => other !== chapter);",
        "from.#chapters = from.#chapters.filter((other) => other != chapter);",
      ]
- why: A chapter is in its book just once, so either search finds it.
  mutants:
    - [
        "siblings.splice(siblings.indexOf(chapter), 1);",
        "siblings.splice(siblings.lastIndexOf(chapter), 1);",
      ]
- why: An array is never falsy, so || and ?? agree.
  mutants:
    - [
        "): Book<S> => new Book(title, source, titles ?? []);",
        "): Book<S> => new Book(title, source, titles || []);",
      ]
- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - [
        "this.#chapters = titles.map((name) => new Chapter(name, this));",
        "this.#chapters ??= titles.map((name) => new Chapter(name, this));",
      ]
    - [
        "this.#chapters = titles.map((name) => new Chapter(name, this));",
        "this.#chapters ||= titles.map((name) => new Chapter(name, this));",
      ]
- why: The list is only searched, so its order does not matter.
  mutants:
    - [
        'if (!["website", "file", "print"].includes(book.source.kind)) {',
        'if (!["file", "website", "print"].includes(book.source.kind)) {',
      ]
    - [
        'if (!["website", "file", "print"].includes(book.source.kind)) {',
        'if (!["website", "print", "file"].includes(book.source.kind)) {',
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "this.#chapters = titles.map((name) => new Chapter(name, this));",
        "this.#chapters = titles.flatMap((name) => new Chapter(name, this));",
      ]
- why: The getter returns that very field.
  mutants:
    - [
        "from.#chapters = from.#chapters.filter((other) => other !== chapter);",
        "from.#chapters = from.chapters.filter((other) => other !== chapter);",
      ]
    - [
        "this.#chapters = [...this.#chapters, chapter];",
        "this.#chapters = [...this.chapters, chapter];",
      ]
