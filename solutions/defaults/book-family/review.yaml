version: 1
idea: >-
  A book with no chapters is already whole, so it comes first, and no placeholder is
  needed. Chapters go in as well as out, so `S` must be invariant. "Some book" is then a
  union of books, which a type predicate narrows.

approaches:
  - name: plain objects, marked in out
    answer: solution.ts
    when: >-
      The first choice for plain data. `in out` states the invariance where a reader will
      see it. Any caller can still change a list of chapters.
    sign: { find: "TSTypeParameter[in=true]", without: ClassDeclaration }
  - name: classes that own the link
    answer: accepted/classes.ts
    when: >-
      When only the book should change its list. The constructor hands `this` to each
      chapter, and a function-typed field makes the class invariant, which needs a comment.
    sign: { find: "ClassDeclaration" }

remarks:
  - id: predicate-checks-nothing
    text: >-
      This predicate does not look at the book's kind, so it is a cast under another name.
      The compiler believes it, and would hand any book to any case. Make it compare
      `source.kind`.
    signs:
      - find: ":function[returnType.typeAnnotation.type=TSTypePredicate]"
        matching: "(=> true$|\\{ (void \\w+; )*(return true;? )?\\}$)"
    edits:
      - replace: "return book.source.kind === kind;"
        with: "return true;"
      - replace: 'if (isFrom(book, "website"))'
        with: 'if (kind === "website" && isFrom(book, "website"))'
      - replace: 'if (isFrom(book, "file"))'
        with: 'if (kind === "file" && isFrom(book, "file"))'
      - replace: 'if (isFrom(book, "print"))'
        with: 'if (kind === "print" && isFrom(book, "print"))'
      - replace: "book satisfies never;"
        with: ""
  - id: dispatch-unchecked
    text: >-
      This gets round the ban on casts: nothing checks that a case receives its own type of
      book, so calling the wrong one would compile. Narrow the book with a type predicate
      on its kind, and call each case directly.
    signs:
      - { in: matchBook, find: TSDeclareFunction, without: TSTypePredicate }
      - {
          in: matchBook,
          find: "TSTypeReference[typeName.name=/^(Function|CallableFunction)$/]",
        }
      - {
          in: matchBook,
          find: "CallExpression[callee.object.name=Reflect], CallExpression[callee.name=Object], CallExpression[callee.object.name=JSON][callee.property.name=parse]",
          without: TSTypePredicate,
        }
    edits:
      - replace: |-
          if (isFrom(book, "website")) return cases.website(book);
          if (isFrom(book, "file")) return cases.file(book);
          if (isFrom(book, "print")) return cases.print(book);
          book satisfies never;
        with: "if (Object.hasOwn(cases, kind)) return Reflect.apply(cases[kind], cases, [book]);"
  - id: placeholder-stays
    text: >-
      A chapter still exists before it has its real book, and is patched afterwards. Miss
      the patch, and it points to the wrong place with no error. Make the book first, with
      an empty list, and each chapter is born complete.
    signs:
      - {
          in: makeBook,
          find: "AssignmentExpression[left.property.name=book]:not([left.object.type=ThisExpression]):not(ClassMethod[kind=method] *, ClassProperty *)",
        }
      - { find: TSUnionType, matching: "^Book<\\w+> \\| (undefined|null)$" }
    edits:
      - replace: |-
          for (const chapterTitle of chapterTitles) {
            book.chapters.push({ title: chapterTitle, book });
          }
        with: |-
          const dummy: Book<S> = { title: "", source, chapters: [] };
          book.chapters.push(...chapterTitles.map((name) => ({ title: name, book: dummy })));
          for (const chapter of book.chapters) chapter.book = book;
  - id: kind-by-shape
    text: >-
      The kind of source is guessed from its fields. Give a printed copy a `url`, and it
      may pass for a website. `kind` is there to tell them apart: test that alone.
    signs:
      - find: "BinaryExpression[operator=in][left.value=/^(url|path|isbn)$/]"
    edits:
      - replace: 'if (isFrom(book, "website"))'
        with: 'if ("url" in book.source && isFrom(book, "website"))'
      - replace: "book satisfies never;"
        with: ""
  - id: one-move-for-each-source
    text: >-
      This signature lists the sources one by one, so each new source needs another entry.
      One type parameter says "the same source" for all of them, once `Book` is invariant.
    signs:
      - { in: moveChapter, find: TSDeclareFunction, atLeast: 2 }
      - { in: makeBook, find: TSDeclareFunction, atLeast: 3 }
    edits:
      - replace: "export function moveChapter<S"
        with: |-
          export function moveChapter(chapter: Chapter<Website>, to: Book<Website>): void;
          export function moveChapter(chapter: Chapter<TextFile>, to: Book<TextFile>): void;
          export function moveChapter(chapter: Chapter<Printed>, to: Book<Printed>): void;
          export function moveChapter<S
  - id: families-at-run-time
    text: >-
      The move compares kinds as it runs, though a move between types of source no longer
      compiles. The rule now lives in two places, and a reader will doubt the types. Leave
      it to the signature.
    signs:
      - {
          in: moveChapter,
          find: "BinaryExpression[left.property.name=kind][right.property.name=kind]",
        }
    edits:
      - replace: "const siblings ="
        with: |-
          if (chapter.book.source.kind !== to.source.kind) return;
          const siblings =
  - id: a-guard-for-each-source
    text: >-
      Each source has a guard of its own, and a new source needs another copy. Forget it,
      and only a run will tell. One guard can take the kind as an argument, and
      `satisfies never` after the last case shows that none is left.
    signs:
      - { in: matchBook, find: TSTypePredicate, atLeast: 3, without: TSNeverKeyword }
    edits:
      - replace: |-
          if (isFrom(book, "website")) return cases.website(book);
          if (isFrom(book, "file")) return cases.file(book);
          if (isFrom(book, "print")) return cases.print(book);
          book satisfies never;
        with: |-
          const online = (one: AnyBook): one is Book<Website> => one.source.kind === "website";
          const onDisk = (one: AnyBook): one is Book<TextFile> => one.source.kind === "file";
          const onPaper = (one: AnyBook): one is Book<Printed> => one.source.kind === "print";
          if (online(book)) return cases.website(book);
          if (onDisk(book)) return cases.file(book);
          if (onPaper(book)) return cases.print(book);
