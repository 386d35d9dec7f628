version: 1
idea: >-
  A type parameter is a new name, and hides a class of the same name. The caller chooses
  it, so no default value can be right for every choice. Overloads give the call without a
  source no type parameter at all.

approaches:
  - name: rename the parameter
    answer: solution.ts
    when: >-
      The first choice: a type parameter's name is private, so nothing else changes. The
      body keeps an ordinary default, and `extends object` keeps `undefined` out.
    sign:
      {
        find: "ClassDeclaration[id.name=Source]",
        without: "TSTypeParameter[name=Source]",
      }
  - name: rename the class
    answer: accepted/renamed-class.ts
    when: >-
      When the class is just one kind of source, and few files use its name. `NonNullable`
      would admit a string as a source too, and a union of tuples lists the two calls.
    sign:
      {
        find: "ClassDeclaration[id.name!=Book]",
        without: "ClassDeclaration[id.name=Source]",
      }

remarks:
  - id: cast-in-disguise
    text: >-
      This hands the compiler a value that it cannot check, which is a cast under another
      name. A `Source` could pass for any type again, with no error. With overloads, the
      body can return its book as it is.
    signs:
      - find: "CallExpression[callee.object.name=/^(Reflect|JSON)$/], CallExpression[callee.name=/^(Object|eval)$/], CallExpression[callee.object.name=Object][callee.property.name=/^(create|setPrototypeOf)$/]"
      - {
          find: "TSTypePredicate, CallExpression[callee.object.name=Object][callee.property.name=assign]",
          without: TSDeclareFunction,
        }
      - find: "Identifier[name=arguments]:not([property.name=length] > *)"
    edits:
      - replace: |-
          export function makeBook(title: string, source: object = new Source()): Book<object> {
            return { title, source };
        with: |-
          export function makeBook<S>(title: string, source?: S): Book<S> {
            return { title, source: Object(source ?? new Source()) };
  - id: still-shadowed
    text: >-
      This type parameter is still called `Source`, and hides the class. One word means two
      types, so the next slip brings back "Source is not assignable to Source". Give one of
      them another name.
    signs:
      - find: "Program:has(ClassDeclaration[id.name=Source]) TSTypeParameter[name=Source]"
    edits:
      - replace: "makeBook<S extends object>(title: string, source: S): Book<S>;"
        with: "makeBook<Source extends object>(title: string, source: Source): Book<Source>;"
  - id: knows-the-website
    text: >-
      `Website` is named here, though it is just one of any number of sources. That ties
      this file to it, and suggests a case for each new source. The generic signature
      already covers them all.
    signs:
      - find: "TSTypeReference[typeName.name=Website], BinaryExpression[right.name=Website]"
    edits:
      - replace: "/** The usual source"
        with: |-
          import type { Website } from "./given";

          /** The usual source
      - replace: "export function makeBook(title: string): Book;"
        with: |-
          export function makeBook(title: string): Book;
          export function makeBook(title: string, source: Website): Book<Website>;
  - id: body-unchecked
    text: >-
      The implementation's result type does not say that it is a book. Overloads are
      checked only loosely, so the body could leave out the title and still compile.
      Declare it as a `Book` of some object.
    signs:
      - find: "FunctionDeclaration[id.name=makeBook] > TSTypeAnnotation > :matches(TSUnknownKeyword, TSObjectKeyword, TSTypeLiteral[members.length=0])"
    edits:
      - replace: "): Book<object> {"
        with: "): unknown {"
  - id: signature-for-each-case
    text: >-
      There are only two ways to call `makeBook`: with a source and without. Each further
      overload is one more to keep in step, in the right order, and lengthens every error
      message.
    signs:
      - { find: "TSDeclareFunction[id.name=makeBook]", atLeast: 4 }
      - {
          find: "TSDeclareFunction[id.name=makeBook][params.length=2]",
          atLeast: 2,
          without: "TSTypeReference[typeName.name=Website]",
        }
    edits:
      - replace: "source: S): Book<S>;"
        with: |-
          source: S): Book<S>;
          export function makeBook(title: string, source: Source): Book;
  - id: counts-arguments
    text: >-
      The body counts `arguments`, which the compiler does not connect with `source`, so
      it cannot check the branch that follows. A default for the parameter says the same
      in the signature.
    signs:
      - find: "MemberExpression[object.name=arguments][property.name=length]"
    edits:
      - replace: |-
          source: object = new Source()): Book<object> {
            return { title, source };
        with: |-
          source?: object): Book<object> {
            return { title, source: arguments.length === 1 ? new Source() : source! };
