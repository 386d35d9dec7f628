- why: An array is never falsy, so || and ?? agree.
  mutants:
    - ["chapters: [...(o.chapters ?? [])],", "chapters: [...(o.chapters || [])],"]
    - [
        "chapters: [...(options.chapters ?? [])],",
        "chapters: [...(options.chapters || [])],",
      ]
- why: A Book has no optional field, and the statement does not ask for readonly ones.
  mutants:
    - ['): Readonly<Book<O["source"]>> => ({', '): Required<Book<O["source"]>> => ({']
