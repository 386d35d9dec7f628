version: 1
idea: >-
  Only the list of names knows the order, so walk the names, not the keys. The types do the
  same: a constructor's parameters are a tuple, and pairing it with the tuple of names gives
  the type of the fields.

approaches:
  - name: rename the tuple's keys
    answer: solution.ts
    when: >-
      The first choice. One mapped type turns each position into its name, and an optional
      parameter stays optional by itself.
    sign:
      {
        find: "TSMappedType[nameType]",
        without: "TSRestType, TSTypeReference[typeName.name=Record][typeParameters.params.1.type=TSNeverKeyword]",
      }
  - name: zip by recursion
    answer: accepted/recursive-zip.ts
    when: >-
      When each pair needs a decision of its own. It reads like a function on lists, but
      must handle optional parameters itself, and errors show a long intersection.
    sign: { find: "TSRestType > TSInferType" }
  - name: exact fields
    answer: accepted/exact-fields.ts
    when: >-
      When the fields come from variables, where the compiler normally lets an unknown key
      pass. It catches a misspelt optional field, at the price of harder error messages.
    sign:
      {
        find: "TSTypeReference[typeName.name=Record][typeParameters.params.1.type=TSNeverKeyword]:has(TSTypeReference[typeName.name=Exclude])",
      }

remarks:
  - id: a-case-for-each-length
    text: >-
      Parameters are handled one position or one length at a time, so a class with more of
      them than you listed is not covered. A mapped or recursive type, and a spread into
      the constructor, work for any number.
    signs:
      - { find: "TSDeclareFunction[id.name=byName]", atLeast: 3 }
      - { find: "TSIndexedAccessType[indexType.literal.value>1]" }
      - { find: "TSTupleType[elementTypes.length>3]:not(:has(TSRestType))" }
      - {
          find: "TSTypeParameterInstantiation > TSLiteralType[literal.value>1], TSUnionType > TSLiteralType[literal.value>1]",
          atLeast: 2,
        }
      - {
          find: "NewExpression[callee.name!=Scene][arguments.length>2] > MemberExpression[computed=true]",
        }
    edits:
      - replace: "At extends `${number}` ?"
        with: 'At extends "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "10" | "11" ?'
  - id: scene-by-hand
    text: >-
      `Scene` gets handling of its own, so its parameters are written down once more, and
      can fall out of step at the next reordering. `byName(Scene, names)` should need no
      help: its types come from the constructor.
    signs:
      - find: "NewExpression[callee.name=Scene], BinaryExpression > Identifier[name=Scene]"
      - find: "TSPropertySignature[key.name=samples]"
      - find: "VariableDeclarator[id.name=makeScene] TSAsExpression:not([typeAnnotation.typeName.name=const])"
  - id: walks-the-keys
    text: >-
      This goes through the keys of the fields, and then has to filter them and restore the
      order. The names already say which values are wanted, and where: look each name up
      in turn.
    signs:
      - find: ":function :function CallExpression[callee.object.name=Object][callee.property.name=/^(keys|entries|values)$/]:not(NewExpression > *)"
        matching: "\\((?!names)"
      - { in: byName, find: ":function :function ForInStatement:not([right.name=names])" }
    edits:
      - replace: "const values = names.map((name) => fields[name]);"
        with: |-
          const values: unknown[] = names.map(() => undefined);
          for (const [key, value] of Object.entries(fields)) {
            if (names.includes(key)) values[names.indexOf(key)] = value;
          }
  - id: trims-undefined
    text: >-
      Missing values are trimmed off the end, but an `undefined` argument already gets the
      parameter's default, wherever it stands. This is more code to get right, for the same
      defaults.
    signs:
      - { in: byName, find: "WhileStatement", matching: "undefined.*(\\.pop\\(\\)|--)" }
    edits:
      - replace: "const values = names.map((name) => fields[name]);"
        with: |-
          const values = names.map((name) => fields[name]);
          while (values.length > 0 && values.at(-1) === undefined) values.pop();
  - id: class-untyped
    text: >-
      The class is cast to `any`, so nothing checks that it is given a list of arguments,
      or that the result is its instance. Only the list of values needs a cast: to the
      constructor's parameters.
    signs:
      - find: "NewExpression > TSAsExpression.callee[typeAnnotation.type=TSAnyKeyword]"
    edits:
      - replace: "new Class(...(values as Params))"
        with: "new (Class as any)(...values)"
