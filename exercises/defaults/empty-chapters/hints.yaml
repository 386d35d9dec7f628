ladder:
  - The result's type is pieced together from `defaults` and `options`. Which of the two
    does `chapters` come from, and what does that one know about the source?
  - A bare `[]` has no elements to infer from, so it is a `never[]`. Where a type is
    expected, it takes that type. And a type parameter that appears in two places ties
    them together.
  - Let the type parameter stand for the source, not for all the options. Use it for the
    `source` option, for the optional `chapters`, and in a declared result type. Defaults
    in a destructuring pattern deal with `undefined`.

diagnoses:
  - id: still-never
    failing: [a website's chapter can be added to a website's book]
    message: parameter of type 'never'
    code:
      lacks:
        - '\b(Book|Chapter)<'
    text: Nothing connects the empty list to the source, so its element type is `never`,
      which no value has. Say in the signature that the chapters follow the source's type.
  - id: any-chapter-fits
    failing: [a file's chapter cannot be added to a website's book]
    passing: [a website's chapter can be added to a website's book]
    code:
      has:
        - '(Chapter|Book)<(unknown|any|\w+ \| \w+)>|(unknown|any)\[\]'
    text: >-
      The list's type is not exactly that source's chapters. `any`, `unknown` and a union
      are all too wide; use the source's own type parameter.
  - id: default-dropped
    failing: [a book is Untitled and has no chapters by default]
    code:
      lacks:
        - "Untitled"
    text: >-
      With nothing but a source, a book needs the title `"Untitled"` and an empty list.
      The starter's default values were right; only their type was wrong.
  - id: empty-title-replaced
    failing: ["a book keeps the source, title and chapters that it is given"]
    message: "an empty title: expected 'Untitled'"
    text: >-
      A title of `""` is replaced by the default. Any test of truth, such as `||`, takes
      an empty string for a missing one; a destructuring default or `??` does not.
  - id: one-empty-list
    failing: [each book has an empty list of its own]
    text: >-
      Books share one default array, so a chapter pushed onto one appears in the others.
      The `[]` has to be evaluated during the call.
  - id: spread-keeps-undefined
    failing: [an option that is undefined gets its default]
    passing: [a book is Untitled and has no chapters by default]
    text: >-
      An option that is set to `undefined` does not get its default. Go by its value, as a
      destructuring default or `??` does, and not by whether its key is there, as a spread
      would.
  - id: known-sources-only
    failing: [the book's type follows a source of any type]
    passing: [a file's chapter cannot be added to a website's book]
    code:
      has:
        - 'makeBook<\w+ extends (object|Website|TextFile|Record<string)'
    text: >-
      The book's type has to follow a source of any type. `makeBook` need not look inside
      the source, so its type parameter needs no limit and no list of cases.
  - id: unchecked-chapters
    failing: [a website's book cannot begin with a file's chapters]
    passing: [a file's chapter cannot be added to a website's book]
    code:
      has:
        - 'chapters\?: (Chapter<(unknown|any)>|unknown|any)'
    text: >-
      The `chapters` option is not tied to `source`. Both options need the same type
      parameter.
  - id: loose-options
    failing: ["the source is required, and the title is a string"]
    code:
      has:
        - 'source\?:|title\??: (unknown|any)|: Partial<Book<\w+>>(\)| =)'
    text: The options are typed too loosely. Only `title` and `chapters` have defaults, so
      only they may be optional, and a title is a `string` going in and coming out.
