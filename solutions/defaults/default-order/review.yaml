version: 1
idea: >-
  A type is gone at run time, so a default must ask a value. Defaults run in order, only
  for `undefined`, and may use the names before them. So put the source first, and each
  field after those that it needs.

approaches:
  - name: destructuring defaults
    answer: solution.ts
    when: >-
      The first choice. One list gives the order and the defaults, and the language keeps
      `0`, `""` and `null` for you.
    sign: { find: "ObjectPattern AssignmentPattern", atLeast: 3 }
  - name: one field at a time
    answer: accepted/thunks.ts
    when: >-
      In a constructor, or when a step must come between two defaults. `??` also replaces
      `null`, so a field for which `null` means something needs a test of its own.
    sign:
      {
        find: "LogicalExpression[operator='??'], ConditionalExpression",
        without: "ObjectPattern AssignmentPattern",
      }

remarks:
  - id: falsy-then-mend
    text: >-
      This goes by which values are falsy, so `0`, `""` or `false` has to be rescued by
      hand. The next field that can be empty brings the bug back. Only `undefined` means
      "left out": a destructuring default tests just that.
    signs:
      - find: "LogicalExpression[operator='||'][left.property.name=/^(title|cover|unread|finished)$/]"
      - find: "LogicalExpression[operator='||'][left.name=/^(title|cover|unread|finished)$/]"
      - find: "BinaryExpression[operator=/^[!=]==?$/][right.type=/^(String|Boolean)Literal$/]"
        matching: '(title|cover|finished) [!=]==? (""|''''|false)$'
    edits:
      - replace: "finished = unread === 0,"
        with: ""
      - replace: "return { source, title, chapters, cover, unread, finished };"
        with: |-
          const finished = options.finished === false ? false : options.finished || unread === 0;
          return { source, title, chapters, cover, unread, finished };
  - id: placeholders
    text: >-
      A field starts with a made-up value, and gets its real one later. Miss a branch, or
      read it too early, and the made-up value is used with no error. Work each field out
      once, after those that it needs.
    signs:
      - find: "ObjectProperty[key.name=title][value.type=StringLiteral], ObjectProperty[key.name=unread][value.type=/NumericLiteral|UnaryExpression/]"
      - find: "VariableDeclaration[kind=/let|var/] > VariableDeclarator[id.name=/title|unread|cover/i][init.type=/^(String|Numeric|Null)Literal$/]"
      - find: "AssignmentPattern[left.name=/^(title|unread)$/][right.type=/Literal$|UnaryExpression/]"
    edits:
      - replace: "unread = chapters.length,"
        with: ""
      - replace: "finished = unread === 0,"
        with: ""
      - replace: "return { source, title, chapters, cover, unread, finished };"
        with: |-
          const book = { source, title, chapters, cover, unread: 0, finished: false };
          book.unread = options.unread ?? chapters.length;
          book.finished = options.finished ?? book.unread === 0;
          return book;
  - id: default-in-several-branches
    text: >-
      The same question to the source is written in more than one place. Only the branches
      keep it from being asked twice, and each new option adds more of them. Work out each
      field once, and let later defaults use it.
    signs:
      - { find: "CallExpression[callee.property.name=readTitle]", atLeast: 2 }
      - { find: "CallExpression[callee.property.name=readChapters]", atLeast: 2 }
      - { find: "CallExpression[callee.property.name=findCover]", atLeast: 2 }
    edits:
      - replace: "cover = source.findCover(title),"
        with: "cover = options.title === undefined ? source.findCover(title) : source.findCover(options.title),"
  - id: defaults-by-hand
    text: >-
      The test for a missing option is written out for field after field, so the order of
      the defaults is buried, and testing the wrong name compiles. A destructuring default
      makes the same test, lazily, in one line a field.
    signs:
      - find: "BinaryExpression[operator=/^[!=]==?$/]"
        matching: "\\bundefined\\b"
        atLeast: 4
      - { find: IfStatement, atLeast: 4 }
  - id: cache-for-order
    text: >-
      The source's answer is cached so that defaults can ask for it in any order. That is
      state to keep right, and it hides which field needs which. Put the defaults in order,
      and a plain `const` remembers each.
    signs:
      - find: ":function :function AssignmentExpression[left.type=Identifier]:has(CallExpression[callee.property.name=/^read(Title|Chapters)$/])"
      - find: ":function :function AssignmentExpression[left.type=Identifier][right.type=CallExpression][right.arguments.length=0][right.callee.type=Identifier]"
    edits:
      - replace: "// The order matters: each default may use only the names above it."
        with: |-
          let cached = options.chapters;
          const getChapters = () => (cached ??= options.source.readChapters());
      - replace: "chapters = source.readChapters(),"
        with: ""
      - replace: "unread = chapters.length,"
        with: |-
          unread = getChapters().length,
          chapters = getChapters(),
  - id: asserted-present
    text: >-
      `!` promises that a field has been filled in by now, and the compiler stops checking.
      Move a line, and `undefined` gets into the book. A `const` with its default has the
      right type with no promise.
    signs:
      - { find: "TSNonNullExpression, VariableDeclarator[definite=true]" }
    edits:
      - replace: "cover = source.findCover(title),"
        with: ""
      - replace: "return { source, title, chapters, cover, unread, finished };"
        with: |-
          const cover = options.cover === undefined ? source.findCover(title) : options.cover!;
          return { source, title, chapters, cover, unread, finished };
