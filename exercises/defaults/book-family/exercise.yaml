version: 1
title: Which comes first, the book or the chapter?
level: 3
order: 6
concept: Mutually recursive generic types need no placeholder, but must not widen
origin: Julia
forbid: [any, cast, non-null]
starterPasses:
  - a book has its title, its source and its chapters in order
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - defaults/discriminated-unions
  - defaults/invariant-type-parameters
steps:
  - name: Link them
    checks:
      - each chapter points back to its own book
      - a chapter's book is typed as a book, with no placeholder
      - a book has its title, its source and its chapters in order
  - name: Move a chapter
    checks:
      - a moved chapter leaves one book and joins the end of the other
      - a moved chapter is the same object, and points to its new book
      - of two chapters with one title, only the chosen one moves
      - a chapter moved within its own book goes to the end
      - after any moves, each chapter is in just the book that it points to
  - name: Keep families apart
    checks:
      - a file's chapter cannot be moved to a website's book
      - a book or chapter cannot pass as one of any source
  - name: Dispatch on the source
    checks:
      - each case of matchBook gets its own type of book
      - matchBook calls only the matching case, with the book itself
      - a case's book has chapters of the same source
      - leaving a case out does not compile
      - an unknown kind is refused with a TypeError that names it
