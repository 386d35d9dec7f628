version: 1
idea: >-
  Inference sees only the first value, and cannot know what will be stored later. Leave to
  it what the caller decides, such as the source. Declare what you decide: the map's
  values, the statuses and `extra`.

approaches:
  - name: a declared result type
    answer: solution.ts
    when: >-
      The first choice for plain data. One interface says what a book may hold, callers
      can name it, and the function is checked against it.
    sign: { find: "TSPropertySignature[key.name=status]", without: ClassDeclaration }
  - name: annotated class fields
    answer: accepted/class-fields.ts
    when: >-
      When a book will have methods too. Each field's type stands beside its first value,
      and there is no separate interface to keep in step.
    sign: { find: "ClassProperty[key.name=status]" }

remarks:
  - id: widened-by-cast
    text: >-
      A cast sets this type, and a cast is taken on trust: it lets through values that an
      annotation would refuse. Declare the result's type, and give `Map` its type
      arguments, so that the compiler checks them.
    signs:
      - find: "TSAsExpression:not([typeAnnotation.typeName.name=const]), TSTypeAssertion"
  - id: checked-at-run-time
    text: >-
      This tests a detail's type as the code runs, though the type of `extra` has settled
      it. A new kind of detail now needs a change in two places. Let the types keep other
      values out, and copy the entries as they are.
    signs:
      - { find: "UnaryExpression[operator=typeof]", matching: "^typeof (?!extra$)" }
    edits:
      - replace: "details.set(key, value);"
        with: 'if (typeof value === "string" || typeof value === "number") details.set(key, value);'
  - id: hidden-behind-a-signature
    text: >-
      The types that callers see come from an overload, against which the body is checked
      only loosely. The two can drift apart with no error. One signature, with an optional
      `extra` and a declared result, is checked in full.
    signs:
      - { find: TSDeclareFunction }
    edits:
      - replace: "export function makeBook<S>("
        with: |-
          export function makeBook<S>(source: S): Book<S>;
          export function makeBook<S>(source: S, extra: Record<string, Detail> | undefined): Book<S>;
          export function makeBook<S>(
  - id: language-twice
    text: >-
      The language gets special handling, so its key is written more than once and must be
      kept in step. Put the default in first: a later entry with the same key replaces it
      by itself.
    signs:
      - { find: "StringLiteral[value=language]", atLeast: 2 }
      - { find: "StringLiteral[value=English]", atLeast: 2 }
    edits:
      - replace: '[["language", "English"]]'
        with: ""
      - replace: "return { source,"
        with: |-
          if (!details.has("language")) details.set("language", "English");
          return { source,
  - id: union-spelt-out
    text: >-
      The same union is spelt out again and again. To allow one more kind of value, you
      must find every copy. Give it a name, and the decision is made in one place.
    signs:
      - {
          find: TSUnionType,
          matching: "^(string \\| number|number \\| string)$",
          atLeast: 4,
        }
      - { find: TSUnionType, matching: "draft.*published|published.*draft", atLeast: 3 }
