version: 1
idea: >-
  Spreading a list into a call puts every item on the stack, so long data belongs in a
  list. A chain needs no list: its type parameter belongs to the call, so each step decides
  what comes next, and the compiler follows.

approaches:
  - name: a named Chain type
    answer: solution.ts
    when: >-
      The first choice for code that others use. One line says what a chain is, and error
      messages use its name.
    sign: { find: "TSTypeAliasDeclaration, TSInterfaceDeclaration" }
  - name: leave it to inference
    answer: accepted/inferred-and-read-only.ts
    when: >-
      For a small private tool: a generic function that returns one is already a chain.
      With no name for it, hints and errors spell out the whole type.
    sign:
      {
        find: "VariableDeclarator[id.name=chain], FunctionDeclaration[id.name=chain]",
        without: "TSTypeAliasDeclaration, TSInterfaceDeclaration",
      }

remarks:
  - id: spread-in-pieces
    text: >-
      The list is still spread into a call, in pieces small enough to fit. How much fits
      depends on the engine, and on how deep the stack already is. Add the list up
      directly, and let `sum` call `sumList`.
    signs:
      - {
          in: sumList,
          find: "CallExpression[callee.name=sum] > SpreadElement, CallExpression[callee.property.name=apply]",
        }
    edits:
      - replace: "return numbers.reduce((total, n) => total + n, 0);"
        with: |-
          let total = 0;
          for (let at = 0; at < numbers.length; at += 1000) total += sum(...numbers.slice(at, at + 1000));
          return total;
      - replace: "return sumList(numbers);"
        with: "return numbers.reduce((total, n) => total + n, 0);"
  - id: a-type-for-each-case
    text: >-
      The types list particular steps or lengths, so a new one needs another entry. A
      chain need not know any of them: one generic call gives whatever its step gives, and
      `[...Items, Value]` fits a tuple of any length.
    signs:
      - { find: "TSCallSignatureDeclaration ~ TSCallSignatureDeclaration" }
      - {
          find: "TSDeclareFunction ~ TSDeclareFunction",
          matching: "function (chain|item|add|stop)\\b",
          atLeast: 2,
        }
      - { find: "TSTupleType[elementTypes.length>2]:not(:has(TSRestType))" }
    edits:
      - replace: "type Chain<Held> = <Next>(step: (held: Held) => Next) => Next;"
        with: |-
          interface Chain<Held> {
            <Next>(step: (held: Held) => Next): Next;
            (step: (held: Held) => Chain<number>): Chain<number>;
          }
      - replace: "return (step) => step(held);"
        with: "return <Next>(step: (held: Held) => Next) => step(held);"
  - id: types-from-a-signature
    text: >-
      An overload gives this its type, and the body is checked against it only loosely, as
      with a cast. The compiler can prove the real thing: make the function generic, and
      return what the step or `chain` gives.
    signs:
      - { find: "TSDeclareFunction[id.name=/^(chain|item|add|stop)$/]" }
    edits:
      - replace: "export function stop<Held>(held: Held): Held {"
        with: |-
          export function stop<Held>(held: Held): Held;
          export function stop(held: unknown): unknown {
  - id: chain-written-again
    text: >-
      This builds a chain by hand, though `chain` does just that. Any change to what a
      chain does must now be made in each copy. Return `chain` of the new value.
    signs:
      - {
          in: add,
          find: ":function :function :function",
          without: "Identifier[name=chain]",
        }
      - {
          in: item,
          find: ":function :function :function",
          without: "Identifier[name=chain]",
        }
      - find: "VariableDeclarator[id.name=/^(start|collect)$/] > :function:not(:has(Identifier[name=chain]))"
    edits:
      - replace: "(total) => chain(total + n);"
        with: "(total) => (step) => step(total + n);"
  - id: copies-the-list
    text: >-
      The list is copied only to be added up, which doubles the memory that a long one
      takes. Reading does not change a list: a loop or `reduce` works on a read-only one
      as it is.
    signs:
      - in: sumList
        find: "ArrayExpression > SpreadElement, CallExpression[callee.property.name=/^(slice|from|concat)$/], CallExpression[callee.name=structuredClone]"
        without: "CallExpression[callee.name=sum]"
    edits:
      - replace: "return numbers.reduce("
        with: "return [...numbers].reduce("
  - id: adds-up-twice
    text: >-
      `sum` and `sumList` each do the adding, so a fix to one will miss the other. A rest
      parameter is already a list: `sum` can hand it to `sumList`.
    signs:
      - find: "Program:not(:has(CallExpression[callee.name=/^(sum|sumList|add)$/])) :matches(CallExpression[callee.property.name=reduce], AssignmentExpression[operator='+='])"
        matching: "reduce|\\+= (?!1$)"
        atLeast: 2
    edits:
      - replace: "return sumList(numbers);"
        with: "return numbers.reduce((total, n) => total + n, 0);"
