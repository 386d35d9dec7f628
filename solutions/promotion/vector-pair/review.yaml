version: 1
idea: >-
  The common type of two vectors may be neither of theirs, and width does not decide it. Say
  once, as data, what each kind can hold, and let both the code and the type read that.

approaches:
  - name: the first kind that holds both
    answer: solution.ts
    when: >-
      When the rule matters more than the answers. A new kind adds one list, and every pair
      follows. The type tries the kinds in a fixed order, which is easy to read but repeats
      the order of `KINDS`.
    sign: { find: "ObjectProperty > ArrayExpression", atLeast: 3, without: TSRestType }
  - name: a table of every pair
    answer: accepted/full-table.ts
    when: >-
      For a few kinds, or answers that follow no rule. The code and the type are both one
      lookup. There are 36 cells to get right, and a seventh kind adds 13.
    sign: { find: "ObjectProperty > ObjectExpression[properties.length=6]", atLeast: 4 }
  - name: a search in the types
    answer: accepted/union-of-pairs.ts
    when: >-
      When kinds will be added. The type walks `KINDS` as the code does, so the order too is
      stated once. A recursive type is harder to read, and so are its errors.
    sign: { find: "TSRestType > TSInferType" }

remarks:
  - id: rule-twice
    text: >-
      Which kinds go together is spelt out in the types, and again in the code. Every change
      must be made in both, and a cast or an overload will not notice if they differ. Keep
      one `as const` table, and derive the type with `typeof`.
    signs:
      - find: ":matches(TSTypeAliasDeclaration, TSInterfaceDeclaration, TSDeclareFunction) :matches(TSTypeReference[typeName.name=/^(Ui|I|F)\\w+\\dArray$/], StringLiteral[value=/^(u?int|float)\\d+$/])"
        atLeast: 6
        without: "TSTypeQuery:not([exprName.name=/^(KINDS|CLASSES)$/])"
  - id: wider-with-exceptions
    text: >-
      The wider or later kind still wins, unless an exception says otherwise. Add `uint16`,
      and it meets `int16` with no exception, so data is lost again without a word. Ask which
      kind holds both.
    signs:
      - find: "MemberExpression[property.name=BYTES_PER_ELEMENT]"
      - find: "BinaryExpression[operator=/^[<>]/] > CallExpression[callee.property.name=indexOf], CallExpression[callee.property.name=max] > CallExpression[callee.property.name=indexOf]"
        atLeast: 2
    edits:
      - replace: const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];
        with: |-
          const [a, b] = [kindOf(xs), kindOf(ys)];
          const wider = xs.BYTES_PER_ELEMENT > ys.BYTES_PER_ELEMENT ? a : b;
          const Class = CLASSES[xs.BYTES_PER_ELEMENT === ys.BYTES_PER_ELEMENT ? narrowest(a, b) : wider];
  - id: pairs-in-branches
    text: >-
      The code picks out particular kinds by name. A seventh kind needs new branches, and
      until it has them takes whichever it falls into. Look the answer up in data that must
      have a row for every `Kind`.
    signs:
      - find: ":matches(BinaryExpression, SwitchCase, CallExpression) > StringLiteral[value=/^(u?int|float)\\d+$/]"
        atLeast: 3
    edits:
      - replace: "const holds: Record<Kind, readonly Kind[]> = HOLDS;"
        with: |-
          if (a === "float64" || b === "float64") return "float64";
          if (a === "int32" && b === "float32") return "float64";
          const holds: Record<Kind, readonly Kind[]> = HOLDS;
  - id: given-rebuilt
    text: >-
      The classes are listed again here, though `given.ts` has `kindOf` and `CLASSES`. A kind
      that is added there will be missing from this copy.
    signs:
      - find: ":matches(BinaryExpression, NewExpression, ObjectProperty, ReturnStatement, ArrayExpression) > Identifier[name=/^(Ui|I|F)\\w+\\dArray$/]"
        atLeast: 4
    edits:
      - replace: const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];
        with: |-
          const classes: typeof CLASSES = {
            int8: Int8Array, uint8: Uint8Array, int16: Int16Array,
            int32: Int32Array, float32: Float32Array, float64: Float64Array,
          };
          const Class = classes[narrowest(kindOf(xs), kindOf(ys))];
  - id: an-overload-for-each
    text: >-
      Pairs of kinds have overloads of their own. Their number grows with the square of the
      kinds, and the compiler checks none of them against the body. One generic signature can
      work the type out.
    signs:
      - { find: "TSDeclareFunction[id.name=vectorPair]", atLeast: 4 }
    edits:
      - replace: export function vectorPair<A extends Vector, B extends Vector>(
        with: |-
          export function vectorPair(xs: Int8Array, ys: Int8Array): VectorPair<Int8Array>;
          export function vectorPair(xs: Int8Array, ys: Uint8Array): VectorPair<Int16Array>;
          export function vectorPair(xs: Int32Array, ys: Float32Array): VectorPair<Float64Array>;
          export function vectorPair<A extends Vector, B extends Vector>(
