version: 1
idea: >-
  An empty list says nothing about what it is for, so the compiler takes it for a list of
  `never`. Give it a context: name the source's type `S`, and put the `[]` where a
  `Chapter<S>[]` is expected.

approaches:
  - name: defaults in the parameter
    answer: solution.ts
    when: >-
      The first choice. The signature shows every option with its default, and an
      `undefined` counts as left out.
    sign: { find: "ObjectPattern AssignmentPattern" }
  - name: annotate the list
    answer: accepted/inferred-result.ts
    when: >-
      For a small private function whose result has no name. One annotation is enough, but
      a slip in the result shows at the callers, not here.
    sign:
      find: "VariableDeclarator[id.typeAnnotation]"
      matching: "^\\w+: (Chapter<|Array<Chapter)"
  - name: options derived from Book
    answer: accepted/partial-book.ts
    when: >-
      When `Book` will grow: each new field becomes an option by itself. With `NoInfer`,
      only the source decides the book's type.
    sign: { find: "TSTypeReference[typeName.name=Omit]" }
  - name: generic in the options
    answer: accepted/typed-by-the-options.ts
    when: >-
      When the result depends on several options, and one type parameter for each would be
      too many. The signature is harder to read, and a misspelt option compiles.
    sign: { find: "TSIndexedAccessType[indexType.literal.value=source]" }

remarks:
  - id: cast-to-fit
    text: >-
      This cast asserts the type that the compiler should be checking. Drop a field or put
      in the wrong kind of chapter, and it can still compile. Declare the options and the
      result in terms of the source's type, and no cast is needed.
    signs:
      - find: "TSAsExpression:not([expression.elements.length=0]):not([typeAnnotation.typeName.name=const]), TSTypeAssertion"
    edits:
      - replace: "}: BookOptions<S>): Book<S> {"
        with: "}: BookOptions<S>) {"
      - replace: "return { title, source, chapters };"
        with: "return { title, source, chapters } as Book<S>;"
  - id: spread-then-mend
    text: >-
      The options are merged over the defaults, so an `undefined` wipes a default out, and
      more code has to prevent or mend that. Stray keys land in the book too. A
      destructuring default has neither problem.
    signs:
      - find: "ObjectExpression > :matches(SpreadElement, ObjectProperty[key.name=/^(title|chapters)$/]) ~ SpreadElement[argument.type=/Identifier|CallExpression/]"
      - find: "CallExpression[callee.object.name=Object][callee.property.name=/^(assign|entries|keys)$/]"
      - find: ForInStatement
  - id: one-signature-each
    text: >-
      Overloads list the ways to call `makeBook`, and each new option multiplies them. The
      body is checked against them only loosely. One signature with optional fields covers
      every call.
    signs:
      - { find: TSDeclareFunction }
    edits:
      - replace: "export function makeBook<S>({"
        with: |-
          export function makeBook<S>(options: { source: S; title?: string }): Book<S>;
          export function makeBook<S>(options: BookOptions<S>): Book<S>;
          export function makeBook<S>({
  - id: own-book-type
    text: >-
      A type that `given.ts` already has is spelt out again here. The two agree only until
      one of them changes, and then the error shows at the callers. Import `Book` and
      `Chapter`.
    signs:
      - find: ":matches(TSInterfaceDeclaration, TSTypeAliasDeclaration)[id.name=/^(Book|Chapter)$/]"
      - {
          find: "TSPropertySignature[key.name=chapters]",
          without: "ImportDeclaration, TSImportType",
        }
    edits:
      - replace: 'import type { Book, Chapter } from "./given";'
        with: |-
          type Chapter<S> = { title: string; source: S };
          type Book<S> = { title: string; source: S; chapters: Chapter<S>[] };
  - id: branch-for-each-mix
    text: >-
      A default is written in more than one place. Change it in one, and books differ by
      how they were asked for. Give each option its default once, and build the book once.
    signs:
      - { find: "StringLiteral[value=Untitled]:not(TSLiteralType > *)", atLeast: 2 }
      - {
          find: "ReturnStatement > ObjectExpression:has(> [key.name=chapters])",
          atLeast: 2,
        }
    edits:
      - replace: "  chapters = [],"
        with: "  chapters,"
      - replace: "return { title, source, chapters };"
        with: |-
          if (chapters === undefined) return { title, source, chapters: [] };
          return { title, source, chapters };
