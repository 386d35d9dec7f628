ladder:
  - A chapter makes no sense without a book. Does a book make sense without chapters? Get
    the links right first, then the move, and leave `matchBook` for last.
  - Types may mention each other freely; only the objects need an order. One type parameter
    for both arguments ties a chapter to a book, and invariance stops it from growing to
    `Source`. "Some book" then has to be written as a union of the three types of book.
  - Build the book with an empty list, then push chapters that point to it. In `moveChapter`,
    remove by identity, append, and relink. For `matchBook`, declare an interface with three
    required cases, and narrow the union with type predicates, one `if` for each kind, before
    a final `throw`.

diagnoses:
  - id: wrong-book
    failing: [each chapter points back to its own book]
    code:
      in: makeBook
      has:
        - 'book: (undefined|null)|return \{ (\.\.\.book|title, source)'
      lacks:
        - '\.book = '
    text:
      The chapters do not point to the object that `makeBook` returns. Make that object
      first, with no chapters, then add chapters that refer to it, and return it uncopied.
  - id: placeholder-in-the-type
    failing: ["a chapter's book is typed as a book, with no placeholder"]
    code:
      in: Chapter
      has:
        - 'book\?:|book: [^;]*\| (undefined|null)'
    text: >-
      The type of a chapter's `book` is not plain `Book<S>`. If each chapter is born with
      its book, the field needs no `?`, `null` or `undefined`.
  - id: in-two-books
    failing: [a moved chapter leaves one book and joins the end of the other]
    message: the book that it left
    code:
      in: moveChapter
      lacks:
        - '[sS]plice|filter|slice|\.length|(pop|shift)\(|remove|delete|detach'
    text: >-
      The chapter is still in its old book after a move. Take it out of
      `chapter.book.chapters` while `chapter.book` is still the old book.
  - id: unrelated-sources
    failing: [a file's chapter cannot be moved to a website's book]
    code:
      has:
        - 'moveChapter(<[^(]*>)?\([^)]*(Chapter|Book)<Source>|moveChapter<\w+ extends Source, \w+ extends Source>'
    text: "`moveChapter` has to take a chapter and a book of the same source, and no other
      pair. `Source` in both places says only that each has some source; one shared type
      parameter says that it is the same."
  - id: book-not-narrowed
    failing: [the answer compiles and keeps to the rules]
    message: is not assignable to parameter of type 'Book<
    text: A book is passed where the compiler cannot see that its source is the right one.
      Testing `book.source.kind` narrows only the source. To narrow the book, give it a
      union of the three book types and test it with a type predicate.
  - id: stale-link
    failing: ["a moved chapter is the same object, and points to its new book"]
    passing: [a moved chapter leaves one book and joins the end of the other]
    code:
      in: moveChapter
      lacks:
        - '\.#?book = |Object\.assign|chapter\.\w+\('
    text: >-
      The chapter that was passed in is not linked to its new book. Move that object
      itself, and update its `book`.
  - id: found-by-title
    failing: ["of two chapters with one title, only the chosen one moves"]
    passing: [a moved chapter leaves one book and joins the end of the other]
    code:
      in: moveChapter
      has:
        - '\.title [!=]==? \w+\.title'
    text:
      The wrong chapter can be taken out. Titles may repeat and positions change, so look
      for the chapter by identity.
  - id: move-to-itself
    failing: [a chapter moved within its own book goes to the end]
    passing: [a moved chapter leaves one book and joins the end of the other]
    code:
      in: moveChapter
      has:
        - '(\.book|from) [!=]== to\b|\bto [!=]== (\w+\.book|from)|push\(.*filter\('
    text: When both books are the same, the chapter must still end up last, and only once.
      Removing it first and appending it afterwards needs no special case.
  - id: back-door
    failing: [a book or chapter cannot pass as one of any source]
    passing: [a file's chapter cannot be moved to a website's book]
    code:
      lacks:
        - 'in out|\(\w+: (\w|(Chapter|Book)<\w>)\)(: \w+)? =>'
    text: >-
      If a book and a chapter can be stored in variables of the wider types, a move
      between sources compiles. Arrays, fields and methods all allow that widening; make
      the type parameter invariant.
  - id: case-gets-a-copy
    failing: ["matchBook calls only the matching case, with the book itself"]
    passing: [each case of matchBook gets its own type of book]
    code:
      in: matchBook
      has:
        - '\{ \.\.\.book'
    text:
      Exactly one case must run, and it must get the book itself; its result is returned
      even if it is `undefined`. Rebuilding the book may satisfy the compiler, but its
      chapters still point to the original.
  - id: optional-cases
    failing: [leaving a case out does not compile]
    passing: [each case of matchBook gets its own type of book]
    code:
      in: matchBook
      has:
        - '(website|file|print|\])\?:|Partial<|cases: Record<string,'
    text:
      A caller can forget a kind of source and find out only at run time. Make all three
      cases required.
  - id: inherited-case
    failing: [an unknown kind is refused with a TypeError that names it]
    message: the kind "constructor"
    text: >-
      The kind `"constructor"` has to be refused like any other unknown one. Every object
      inherits a property of that name, so finding it in `cases` proves nothing. Compare
      the kind with the three that you know.
  - id: last-case-catches-all
    failing: [an unknown kind is refused with a TypeError that names it]
    passing: [each case of matchBook gets its own type of book]
    code:
      in: matchBook
      lacks:
        - "TypeError"
    text:
      The compiler knows of three kinds, but parsed data can hold a fourth. Test for the
      last kind too, then throw a `TypeError` with the kind in it. Read the kind before the
      tests, as after them the book is `never`.
