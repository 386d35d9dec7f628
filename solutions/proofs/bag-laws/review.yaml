version: 1
idea: >-
  Two functions are the same bag when no question tells them apart. Laws that relate an
  operation only to itself fit too many libraries: say what each way of making a bag does
  to the counts.

approaches:
  - name: a law for each operation
    answer: solution.ts
    when: >-
      The first choice. The laws read like the specification, and a failure names the
      operation. The bags are made from lists, so a counterexample can be printed.
  - name: lists as the model
    answer: accepted/lists-as-the-model.ts
    when: >-
      When a slow but obvious version is easy to write. Every bag on the way is compared
      with its list, which suits long histories. With one law, only the error's message
      says what broke.
    sign:
      find: "CallExpression[callee.property.name=filter]"
      matching: "==="
  - name: one question for each case
    answer: accepted/one-question-a-case.ts
    when: >-
      When there are too many items to ask about them all. The item is drawn too, so it
      needs more runs. The generator makes the bags, which keeps the laws short, and their
      counterexamples unreadable.
    sign:
      find: "CallExpression[callee.property.name=property] > :function > BlockStatement"
      without: "CallExpression[callee.property.name=/^(every|some|filter)$/], ForOfStatement[right.name=ITEMS], CallExpression[callee.object.name=ITEMS]"

remarks:
  - id: law-that-cannot-fail
    text: >-
      A law here never asks a bag for a count, so it says nothing of what the bags hold.
      It looks like coverage, and gives none: JSON makes every function `undefined`.
      Compare the counts, or delete it.
    signs:
      - find: ":function"
        matching: '^[^{]*\((\w+): Bag\b.*JSON\.stringify\(\1\)'
      - in: properties
        fails: every law asks a bag something
    edits:
      - replace: '"empty holds nothing":'
        with: |-
          "union ignores order": fc.property(lists, lists, (first, second) => {
            const [left, right] = [bagOf(first), bagOf(second)];
            return JSON.stringify(union(left, right)) === JSON.stringify(union(right, left));
          }),
          "empty holds nothing":
  - id: hand-picked-bags
    text: >-
      The cases come from a short list that you chose, so every run tries the same few,
      and a fault anywhere else gets through. Draw lists of items with `fc.array`, and
      build the bags from those.
    signs:
      - in: properties
        fails: many different bags are made
    edits:
      - replace: "const lists = fc.array(items);"
        with: |-
          const lists = fc.constantFrom<Item[]>(
            [],
            ...ITEMS.map((item) => [item]),
            ...ITEMS.map((item) => [item, item, item, item]),
            [...ITEMS],
          );
  - id: one-law-for-everything
    text: >-
      One law checks all the rules, so a failure says only that something is wrong, and
      the first broken rule hides the rest. Give each rule a property, with a name that
      says what broke.
    signs:
      - find: "CallExpression[callee.property.name=property]"
        matching: '\badd\(.*\bunion\(|\bunion\(.*\badd\('
        fails: there are several laws
      - find: "ReturnStatement[argument.value=false]"
        atLeast: 3
        fails: there are several laws
  - id: items-retyped
    text: >-
      The items are named one by one, although `ITEMS` lists them. Add a fourth, and these
      laws still pass, without ever trying it here. Go through `ITEMS`.
    signs:
      - find: "StringLiteral[value=/^(apple|pear|plum)$/]"
        atLeast: 3
    edits:
      - replace: "ITEMS.every((item) => one(item) === other(item));"
        with: 'one("apple") === other("apple") && one("pear") === other("pear") && one("plum") === other("plum");'
