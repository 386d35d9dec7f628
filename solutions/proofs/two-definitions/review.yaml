version: 1
idea: >-
  A property speaks only of the inputs that its generators can make. Draw the two strings
  independently, let them be empty, and keep them short, so that every row of the table
  comes up often.

approaches:
  - name: two short strings
    answer: solution.ts
    when: >-
      The first choice, where the shape of the input matters more than its size. One
      property reaches every row often. A fault that needs a long string gets past it.
    sign:
      find: "CallExpression[callee.property.name=string] ObjectProperty[key.name=maxLength]"
      without: "CallExpression[callee.property.name=/^(constant|oneof|chain)$/]"
  - name: the default strings
    answer: accepted/default-strings.ts
    when: >-
      When you do not yet know where the faults are. It reaches longer strings, but two
      empty ones come up about once in a hundred cases, so it needs many runs.
    sign:
      find: "CallExpression[callee.property.name=string][arguments.length=0]"
      without: "CallExpression[callee.property.name=/^(constant|oneof|chain)$/], ObjectProperty[key.name=maxLength]"
  - name: a property for each row
    answer: accepted/one-property-per-row.ts
    when: >-
      When no case may be left to luck. Each row gets its full share of runs, and the name
      of the failing property says which row is wrong.
    sign:
      find: "CallExpression[callee.property.name=constant]"
      without: "CallExpression[callee.property.name=oneof]"

remarks:
  - id: hand-picked-cases
    text: >-
      The cases come from a short list that you chose, so every run tries the same few,
      and a fault anywhere else gets through. That is a table of examples. Let `fc.string`
      draw both strings, and keep them short.
    signs:
      - find: "CallExpression[callee.property.name=/^(constantFrom|constant)$/]"
        without: "CallExpression[callee.property.name=/^(string|stringMatching|array|nat|integer|lorem)$/]"
      - in: properties
        fails: many different pairs are tried
    edits:
      - replace: "const text = fc.string({ maxLength: 3 });"
        with: 'const text = fc.constantFrom("", "a", "b", "ab");'
  - id: a-third-definition
    text: >-
      The definitions are checked against an answer that the test works out itself, and
      not against each other. That is a third definition to keep right, and with real code
      you seldom have one. Their agreement is enough here.
    signs:
      - in: properties
        fails: two definitions that agree are accepted
        without: "BinaryExpression:has(> CallExpression:matches([callee.name=nested], [callee.property.name=nested])):has(> CallExpression:matches([callee.name=flat], [callee.property.name=flat]))"
    edits:
      - replace: "(left, right) => nested(left, right) === flat(left, right),"
        with: |-
          (left, right) =>
            [nested, flat].every((one) => one(left, right) === (left.length === right.length)),
  - id: sieved-cases
    text: >-
      Strings are drawn at random, and thrown away until some have the wanted length. Most
      of the work is wasted, and a rarer case would stall the run. Build that case
      directly, or draw shorter strings.
    signs:
      - find: "CallExpression[callee.property.name=/^(pre|filter)$/]"
        matching: 'length === |\w === ""'
    edits:
      - replace: "const text = fc.string({ maxLength: 3 });"
        with: "const text = fc.oneof(fc.string({ maxLength: 3 }), fc.string().filter((s) => s.length === 0));"
  - id: claim-repeated
    text: >-
      The one claim is written out again for each kind of input. A change to it must be
      made in every copy, and a kind that you did not list is never tried. State it once,
      and let the generators supply the kinds.
    signs:
      - find: "CallExpression:matches([callee.name=nested], [callee.property.name=nested])"
        atLeast: 4
    edits:
      - replace: "(left, right) => nested(left, right) === flat(left, right),"
        with: |-
          (left, right) =>
            nested("", "") === flat("", "") &&
            nested("", right) === flat("", right) &&
            nested(left, "") === flat(left, "") &&
            nested(left, right) === flat(left, right),
