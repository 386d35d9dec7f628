version: 1
idea: >-
  The compiler takes the first overload that fits, so the catch-all goes last. The
  signatures vanish at run time, and nothing checks that the body makes the same choice: its
  tests must be just as narrow.

approaches:
  - name: ordered overloads, a test for each
    answer: solution.ts
    when: >-
      The plainest for a few cases. Each signature has one line in the body, so the two
      lists can be compared by eye.
    sign:
      { find: "CallExpression[callee.property.name=every]", without: TSConditionalType }
  - name: a conditional result type
    answer: accepted/conditional-result.ts
    when: >-
      When callers pass a union, or are generic themselves. An overload must fit the whole
      argument, but a conditional type answers for each member. It is harder to read.
    sign: { find: TSConditionalType }
  - name: collect the kinds, then choose
    answer: accepted/set-of-kinds.ts
    when: >-
      When there are many kinds of cell, or many cells. One pass finds what is there, and
      each outcome is one `case`, with no order to get wrong.
    sign: { find: "NewExpression[callee.name=Set]", without: TSConditionalType }

remarks:
  - id: dead-signature
    text: >-
      A signature still stands after the catch-all, where no call can reach it. A reader
      will trust it, and a change to it will do nothing.
    signs:
      - find: ":has(> TSDeclareFunction[params.0.typeAnnotation.typeAnnotation.type=TSUnknownKeyword]) ~ :has(> TSDeclareFunction)"
    edits:
      - replace: "export function picture(rows: unknown): Greyscale | Stencil | undefined {"
        with: |-
          export function picture(rows: boolean[][]): Stencil;
          export function picture(rows: unknown): Greyscale | Stencil | undefined {
  - id: converts-too-early
    text: >-
      The cells are still converted before anyone knows what they are, and a `catch` clears
      up. That runs the cells' own code, and hides any real bug too. Test first, then
      convert.
    signs:
      - find: TryStatement
    edits:
      - replace: const pixels = () => rows.map((row) => row.map(Number));
        with: |-
          const pixels = () => rows.map((row) => row.map(Number));
          try { pixels(); } catch { return undefined; }
  - id: kinds-from-text
    text: >-
      A cell's kind is worked out from its text. That rests on how values happen to print,
      and breaks on the next odd one. `typeof` asks directly.
    signs:
      - find: "CallExpression[callee.object.name=JSON], CallExpression[callee.name=String]"
    edits:
      - replace: cells.every((cell) => typeof cell === "boolean")
        with: cells.every((cell) => cell === !!cell && /true|false/.test(String(cell)))
