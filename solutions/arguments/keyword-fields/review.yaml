version: 1
idea: >-
  One description of the fields serves twice. At run time, refuse the keys that it lacks,
  then walk it to fill in each field. For the compiler, map over it to get the argument's
  type and the result's.

approaches:
  - name: pick the required names
    answer: solution.ts
    when: >-
      The first choice. The result's type is worked out once, and `Pick` and `Partial` make
      the argument's from it. The code stops at the first fault.
    sign: { find: "TSIndexedAccessType > TSMappedType" }
  - name: filter the keys with as
    answer: accepted/remapped-keys.ts
    when: >-
      When the two halves should show apart in the editor's hints. This one also gathers
      every fault into one error, which suits a form or a file of settings.
    sign:
      { find: "TSMappedType[nameType]", without: "TSIndexedAccessType > TSMappedType" }

remarks:
  - id: merged-then-mended
    text: >-
      Values are merged wholesale, and more code has to keep out or mend the ones that must
      not win. Walk the fields once instead: each takes its given value, or its default, or
      is missing.
    signs:
      - find: "ObjectExpression > SpreadElement ~ SpreadElement[argument.type=Identifier]"
      - find: "UnaryExpression[operator=delete]"
    edits:
      - replace: "return Object.fromEntries(entries) as Values<F>;"
        with: |-
          const filled = Object.fromEntries(entries);
          return { ...given, ...filled };
  - id: field-by-cast
    text: >-
      This asserts or guesses what sort of field it has. If it is ever wrong, a missing
      `makeDefault` is called with no warning. Test `kind`, and the compiler narrows the
      field for you.
    signs:
      - {
          find: TSAsExpression,
          matching: " as (OptionalField|RequiredField)<|as \\{ makeDefault",
        }
      - find: "MemberExpression[property.name=/^(makeDefault|kind)$/] > TSAsExpression[typeAnnotation.type=TSAnyKeyword]"
    edits:
      - replace: "import type { Field, Fields, RequiredField }"
        with: "import type { Field, Fields, OptionalField, RequiredField }"
      - replace: 'if (field.kind === "optional") return [name, field.makeDefault()];'
        with: 'if (fields[name].kind === "optional") return [name, (field as OptionalField<unknown>).makeDefault()];'
  - id: a-pass-for-each-rule
    text: >-
      The keys are walked again for each rule, so what happens to one field is scattered,
      and each pass must agree on what "left out" means. Two are enough: one for unknown
      keys, and one that settles each field.
    signs:
      - {
          find: "ForStatement, ForOfStatement, ForInStatement, CallExpression[callee.property.name=forEach]",
          atLeast: 4,
        }
    edits:
      - replace: "const entries ="
        with: |-
          for (const [name, value] of supplied) {
            if (value === undefined) supplied.set(name, undefined);
          }
          const needed: string[] = [];
          for (const name of Object.keys(fields)) {
            if (fields[name].kind === "required") needed.push(name);
          }
          for (const name of needed) {
            if (supplied.get(name) === undefined) throw new TypeError(`missing ${name}`);
          }
          const entries =
  - id: whole-function-cast
    text: >-
      The whole function is cast, so neither its parameter nor its result is checked against
      the types that you derived. Only the finished record needs a cast.
    signs:
      - find: "TSAsExpression[expression.type=/Function/]"
    edits:
      - replace: "return (given) => {"
        with: "return ((given: object) => {"
      - replace: |-
          return Object.fromEntries(entries) as Values<F>;
          };
        with: |-
          return Object.fromEntries(entries);
          }) as (given: Arguments<F>) => Values<F>;
