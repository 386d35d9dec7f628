- why: An array is never falsy, so || and ?? agree.
  mutants:
    - [
        "const chapters: Chapter<S>[] = options.chapters ?? [];",
        "const chapters: Chapter<S>[] = options.chapters || [];",
      ]
    - [
        "chapters: [...(options.chapters ?? [])],",
        "chapters: [...(options.chapters || [])],",
      ]
- why: A Book has no optional field, and the statement does not ask for readonly ones.
  mutants:
    - [
        '): Readonly<Book<Options["source"]>> => ({',
        '): Required<Book<Options["source"]>> => ({',
      ]
