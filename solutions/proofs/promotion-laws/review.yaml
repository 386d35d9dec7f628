version: 1
idea: >-
  Where many answers are right, test laws and not answers. A law about values of a kind
  needs a generator of just those values: pass a wild number through `store` first.

approaches:
  - name: wild numbers through store
    answer: solution.ts
    when: >-
      The first choice. You need not know where each kind ends, and every number drawn
      becomes a value of the kind. A rare loss may take many runs to find.
    sign:
      find: "CallExpression[callee.property.name=/^(integer|float|double)$/]"
  - name: the edges of each kind
    answer: accepted/chosen-values.ts
    when: >-
      When you know the limits, and losses show there first. Few runs are needed, and the
      counterexamples are familiar numbers. The table must be kept in step with the kinds.
    sign:
      find: "ObjectProperty[key.name=int16], ArrayExpression[elements.length>5] > NumericLiteral"
      without: "CallExpression[callee.property.name=/^(integer|float|double)$/]"

remarks:
  - id: rules-in-place-of-values
    text: >-
      `exact` never stores a value. It consults your own account of which kind fits in
      which, and that is a second table, which can be as wrong as the first. Let `store`
      show whether a value survives.
    signs:
      - in: properties
        without: "Identifier[name=store]"
    edits:
      - replace: "Promote, store }"
        with: "Promote }"
      - replace: "const numbers = fc.oneof(fc.integer(), fc.float());"
        with: |-
          const FITS_IN = {
            int8: ["int8", "int16", "int32", "float32", "float64"],
            uint8: ["uint8", "int16", "int32", "float32", "float64"],
            int16: ["int16", "int32", "float32", "float64"],
            int32: ["int32", "float64"],
            float32: ["float32", "float64"],
            float64: ["float64"],
          };
      - replace: "kinds, kinds, numbers, (a, b, number)"
        with: "kinds, kinds, (a, b)"
      - replace: |-
          const values = [store(a, number), store(b, number)];
          return values.every((value) => Object.is(store(promote(a, b), value), value));
        with: "return [a, b].every((kind) => FITS_IN[kind].includes(promote(a, b)));"
  - id: only-the-listed-losses
    text: >-
      The values suit the losses that the task lists, and miss others: a table that keeps
      `int16` in `int8` passes `exact`. Draw from the whole range of numbers, or take the
      edges of every kind.
    signs:
      - in: properties
        fails: exact catches int16 kept in int8
    edits:
      - replace: "const numbers = fc.oneof(fc.integer(), fc.float());"
        with: "const numbers = fc.constantFrom(-1, 0.5, 2 ** 24 + 1);"
  - id: sieved-values
    text: >-
      Numbers that do not fit the kind are skipped, so many cases test nothing, and the
      narrow kinds get the fewest values. `store` turns any number into a value of the
      kind: use its result, and every case counts.
    signs:
      - find: "CallExpression[callee.property.name=/^(pre|filter)$/]"
        matching: '(pre|filter)\(.*store\(\w+, ([\w.]+)\)(,| ===) \2\b'
      - find: IfStatement
        matching: '^if \(!?[\w.]*\(?store\(\w+, (\w+)\)(,| !==) \1\b[^;]*(return true|continue)'
    edits:
      - replace: "const numbers = fc.oneof(fc.integer(), fc.float());"
        with: "const numbers = fc.oneof(fc.integer(), fc.float(), fc.integer({ min: -128, max: 255 }));"
      - replace: "const values = [store(a, number), store(b, number)];"
        with: "const values = [a, b].filter((kind) => Object.is(store(kind, number), number)).map(() => number);"
  - id: cases-inside-the-property
    text: >-
      The property goes through the kinds itself. Every run repeats the same work, and a
      failure does not say which kinds broke the law. Take each kind as an argument, and
      the counterexample names the cell.
    signs:
      - find: "CallExpression[callee.property.name=property] > :function[params.length=0]"
      - find: "ForOfStatement[right.name=KINDS] ForOfStatement[right.name=KINDS]"
      - find: "CallExpression[callee.object.name=KINDS][callee.property.name=every] CallExpression[callee.object.name=KINDS]"
    edits:
      - replace: "fc.property(kinds, kinds, (a, b) => promote(a, b) === promote(b, a)),"
        with: |-
          fc.property(fc.constant(0), () =>
            KINDS.every((a) => KINDS.every((b) => promote(a, b) === promote(b, a))),
          ),
  - id: nan-left-out
    text: >-
      `NaN` is kept out of the values, though the float kinds hold it and the law covers
      it. Narrowing a generator to suit a comparison leaves a hole in the test.
      `Object.is` can compare it.
    signs:
      - find: "ObjectProperty[key.name=noNaN][value.value=true]"
        without: "Identifier[name=NaN]"
    edits:
      - replace: "fc.float()"
        with: "fc.float({ noNaN: true })"
  - id: kinds-retyped
    text: >-
      The kinds are typed out again, although `KINDS` lists them. Add one there, and these
      laws still pass without ever trying it. Draw from `KINDS`.
    signs:
      - find: "StringLiteral[value=float64]"
        without: "Identifier[name=KINDS]:not(ImportSpecifier > *)"
    edits:
      - replace: "{ KINDS, "
        with: "{ "
      - replace: "(...KINDS)"
        with: '("int8", "uint8", "int16", "int32", "float32", "float64")'
  - id: a-few-chosen-numbers
    text: >-
      `exact` tries the same few numbers on every run, and they are not the edges of the
      kinds. They find the losses that you thought of, and a new kind may need another.
      Draw any number, and let `store` make it a value of the kind.
    signs:
      - in: properties
        find: ":matches(ArrayExpression[elements.length>2][elements.length<9], CallExpression[callee.property.name=constantFrom][arguments.length>2][arguments.length<9]):has(> NumericLiteral)"
        without: "CallExpression[callee.property.name=/^(integer|nat|float|double|maxSafeInteger)$/], ObjectProperty[key.name=int16], NumericLiteral[value=127], NumericLiteral[value=128], NumericLiteral[value=32767], NumericLiteral[value=32768]"
    edits:
      - replace: "const numbers = fc.oneof(fc.integer(), fc.float());"
        with: "const numbers = fc.constantFrom(-7, 0.1, 250, 20_000, 2 ** 24 + 1);"
