version: 1
idea: >-
  A private field guards a reference, not the array behind it. Copy what comes in, at every
  depth, and freeze or copy what goes out. `readonly` tells the compiler the same, but is
  gone at run time.

approaches:
  - name: copy in, and freeze
    answer: solution.ts
    when: >-
      The first choice when reads outnumber writes. A read costs nothing and gives the same
      array each time, and a stray write throws.
    sign: { find: "CallExpression[callee.property.name=freeze]" }
  - name: copy both ways
    answer: accepted/copies-both-ways.ts
    when: >-
      When the class changes its arrays in place, or holds things that freezing does not
      protect, such as a `Map`. Each read pays for a copy, and a stray write is lost in
      silence.
    sign:
      {
        find: "ClassMethod[kind=get] CallExpression",
        without: "CallExpression[callee.property.name=freeze], NewExpression[callee.name=Proxy]",
      }

remarks:
  - id: whole-sheet-for-one-row
    text: >-
      To give one row, this copies all of them. A loop over a sheet of 1,000 rows then
      copies a million. Take the row from the private field, and protect just that one.
    signs:
      - find: "ClassBody:has(ClassMethod[kind=get][key.name=rows]:has(CallExpression[callee.property.name=/^(map|parse|push)$/], CallExpression[arguments.0.object.type=ThisExpression])) ClassMethod[key.name=row] MemberExpression[object.type=ThisExpression][property.name=rows]"
      - find: "ClassMethod[key.name=row] CallExpression"
        matching: "^(structuredClone\\(this\\.[#_]?rows\\)|this\\.[#_]?rows\\.map\\(.*|(this\\.)?#?\\w*([cC]opy|[cC]lone)\\w*\\(this\\.[#_]?rows\\))$"
    edits:
      - replace: "return this.#rows[index];"
        with: "return structuredClone(this.#rows)[index];"
  - id: frozen-and-copied
    text: >-
      What goes out is both frozen and copied, though either would protect the sheet. Every
      read pays for a copy, and `sheet.rows !== sheet.rows`. Freeze your own copy once as it
      comes in, and hand that out.
    signs:
      - find: "Program:has(CallExpression[callee.property.name=freeze]) ClassMethod[kind=get][key.name=rows] :matches(CallExpression[callee.property.name=/^(map|slice|parse)$/], CallExpression[callee.name=structuredClone])"
      - find: "Program:has(CallExpression[callee.property.name=freeze]) ClassMethod[kind=get][key.name=rows] CallExpression[arguments.0.object.type=ThisExpression]"
        matching: "^[^(]*([cC]opy|[cC]lone)"
    edits:
      - replace: "return this.#rows;"
        with: "return this.#rows.map((row) => [...row]);"
  - id: readonly-cast-away
    text: >-
      This cast removes `readonly`, so the compiler would let the code after it change an
      array that is not yours to change. Let the fields and `check` take read-only arrays,
      and no cast is needed.
    signs:
      - {
          find: "TSAsExpression:not([expression.type=ArrayExpression], [expression.callee.property.name=/^(parse|map|slice)$/], [expression.callee.name=structuredClone])",
          matching: " as (string|number)\\[\\](\\[\\])?$",
        }
    edits:
      - replace: "function check(labels: Labels,"
        with: "function check(labels: string[],"
      - replace: "check(labels, rows);"
        with: "check(labels as string[], rows);"
      - replace: "check(labels, this.#rows);"
        with: "check(labels as string[], this.#rows);"
      - replace: "check(this.#labels, rows);"
        with: "check(this.#labels as string[], rows);"
  - id: a-proxy-for-a-freeze
    text: >-
      A proxy guards these arrays, so every read goes through it, and every kind of write
      needs a trap of its own. `Object.freeze` on your own copy refuses them all.
    signs:
      - { find: "NewExpression[callee.name=Proxy]" }
    edits:
      - replace: "return Object.freeze([...items]);"
        with: "return new Proxy([...items], { set: () => false, deleteProperty: () => false, defineProperty: () => false });"
  - id: copying-written-again
    text: >-
      The code that copies the rows is written out on each route. Forget one depth in one of
      them, and the leak is back. Write it once, and call it wherever rows come in or go
      out.
    signs:
      - {
          find: "ClassMethod:matches([kind=constructor], [kind=get], [kind=set]) CallExpression[callee.property.name=map]",
          atLeast: 3,
        }
      - {
          find: "ClassMethod:matches([kind=constructor], [kind=set]) CallExpression[callee.property.name=map]:has(CallExpression[callee.property.name=freeze])",
          atLeast: 2,
        }
      - {
          find: "ClassMethod:matches([kind=constructor], [kind=get], [kind=set]) > BlockStatement > :matches(ForStatement, ForOfStatement):not(:has(ThrowStatement))",
          atLeast: 3,
        }
    edits:
      - replace: "this.#rows = frozenRows(rows);\n  }\n\n  get labels"
        with: "this.#rows = Object.freeze(rows.map((row) => Object.freeze([...row])));\n  }\n\n  get labels"
      - replace: "check(this.#labels, rows);\n    this.#rows = frozenRows(rows);"
        with: |-
          check(this.#labels, rows);
          this.#rows = Object.freeze(rows.map((row) => Object.freeze([...row])));
      - replace: |-
          function frozenRows(rows: readonly Row[]): readonly Row[] {
            return Object.freeze(rows.map(frozenCopy));
          }
        with: ""
