version: 1
idea: >-
  Let the constructor be the only place where a record is made, and defaults, checks and
  derived fields hold after every change, at every depth. A chain of calls lets the type
  grow by one field at a time.
approaches:
  - name: a list of lines
    answer: solution.ts
    when: The first choice. A definition is data, which other code could print or turn into a form.
    sign:
      {
        find: "ArrayExpression > SpreadElement + *",
        without: "ClassExpression[superClass]",
      }
  - name: a subclass for each line
    answer: accepted/a-subclass-for-each-line.ts
    when: When a longer definition's records should be instances of the shorter one's class too.
    sign: { find: "ClassExpression[superClass.type=MemberExpression]" }
remarks:
  - id: default-widens
    text: >-
      A default of `null` for a text field compiles, and the test then throws at run time.
      Let the test alone decide the field's type: give the default's result as `NoInfer<T>`.
    signs:
      - { in: record, fails: a default cannot widen its field }
    edits:
      - replace: "=> NoInfer<T>;"
        with: "=> T;"
  - id: deletable-fields
    text: >-
      A field cannot be assigned, but `delete` removes it, and leaves a record that no line
      has checked. A property that is not `configurable` refuses both.
    signs:
      - { in: record, fails: a field cannot be deleted }
    edits:
      - replace: "{ value, enumerable: true }"
        with: "{ value, enumerable: true, configurable: true }"
  - id: nests-any-class
    text: >-
      `nested("day", Date)` compiles, though a date has no `with` for a deep change to call.
      Limit the class to those whose instances have one, and the slip shows in the definition.
    signs:
      - { in: record, fails: only a class of records can be nested }
    edits:
      - replace: "nested<Name extends string, T extends Changeable<never>>( name: Name, Class: new (input: never) => T, )"
        with: "nested<Name extends string, T>(name: Name, Class: new (input: never) => T)"
