version: 1
idea: >-
  A `case` is a value to compare with `===`, not a condition, so neither a range nor `NaN`
  can ever match. Conditions belong in `if`. And judge the text before you convert it, since
  `Number` accepts far more than digits.

approaches:
  - name: early returns
    answer: solution.ts
    when: >-
      The first choice. Each refusal is one line, and what is left at the end is known to
      be good.
    sign: { find: IfStatement, atLeast: 2, without: SwitchStatement }
  - name: switch (true)
    answer: accepted/switch-true.ts
    when: >-
      When many conditions of equal rank read best as a table. Each case must be exactly
      `true`: a value that is merely truthy never matches.
    sign: { find: "SwitchStatement[discriminant.value=true]" }

remarks:
  - id: bent-to-fit-the-switch
    text: >-
      A condition is disguised as a value so that the `switch` can match it, and a reader
      must decode the trick to find the rule. A `case` compares for equality. Write a
      range as an `if`.
    signs:
      - find: "SwitchStatement[discriminant.type!=BooleanLiteral] > SwitchCase[test.type=/^(Conditional|Binary|Logical|Call|Unary)Expression$/]"
      - find: "SwitchStatement[discriminant.type=/^(Conditional|Call)Expression$/]:has(> SwitchCase[test.type=NumericLiteral]) > .discriminant"
        matching: "length"
      - find: "SwitchStatement > SwitchCase[test.property.name=length]"
    edits:
      - replace: |-
          if (position < 1) return { refused: "too-low" };
          if (position > towns.length) return { refused: "too-high" };
          return { town: towns[position - 1] };
        with: |-
          switch (position) {
            case 0:
              return { refused: "too-low" };
            case position > towns.length ? position : -1:
              return { refused: "too-high" };
            default:
              return { town: towns[position - 1] };
          }
  - id: dead-case
    text: >-
      `NaN` is equal to nothing, not even itself, so this comparison can never match. It
      looks like a guard and guards nothing. Remove it, or use `Number.isNaN`.
    signs:
      - {
          find: "SwitchCase > .test, BinaryExpression[operator=/^===?$/] > .right",
          matching: "^(Number\\.)?NaN$",
        }
    edits:
      - replace: 'if (position < 1) return { refused: "too-low" };'
        with: |-
          switch (position) {
            case Number.NaN:
              return { refused: "not-digits" };
            case 0:
              return { refused: "too-low" };
          }
  - id: lists-what-is-wrong
    text: >-
      The text is judged by ruling out bad spellings, and `Number` knows more than anyone
      remembers, such as `0b1` and `1E0`. One that is missed sells a ticket. Say what is
      allowed instead: digits only.
    signs:
      - find: "CallExpression[callee.property.name=/^(includes|indexOf|startsWith)$/][arguments.0.value=/^([-+.eExX]|0[xXbBoO])$/]"
      - {
          find: "ArrayExpression > StringLiteral[value=/^([-+.eExX]|0[xXbBoO])$/]",
          atLeast: 2,
        }
      - { in: pickTown, fails: no other spelling of a number is taken for digits }
    edits:
      - replace: 'if (!/^\d+$/.test(typed.trim()))'
        with: 'if (typed.trim() === "" || Number.isNaN(Number(typed)) || [".", "-", "+", "e", "E", "x", "X", "b", "o", "I"].some((bad) => typed.includes(bad)))'
  - id: walks-the-menu
    text: >-
      This goes through the menu to find one position, so the work grows with the list, and
      "past the end" is only implied. Compare the number with the length, and index the
      list directly.
    signs:
      - {
          find: "ForStatement > .test, WhileStatement > .test, ForOfStatement > .right, ForInStatement > .right",
          matching: "\\btowns\\b",
        }
      - find: "CallExpression[callee.object.name=towns][callee.property.name=/^(forEach|map|find|findIndex|filter|reduce|entries)$/]"
      - find: ":function > ArrayPattern > RestElement"
  - id: number-by-hand
    text: >-
      This does by hand what `Number` does with plain digits: leading zeros are ignored,
      and a huge number still compares as too high. Each extra step is a place for a slip.
      Check the digits, then convert once.
    signs:
      - {
          find: "BinaryExpression[operator='*'] > NumericLiteral[value=10], AssignmentExpression[operator='*='][right.value=10]",
        }
      - {
          find: "CallExpression[callee.property.name=replace] > RegExpLiteral[pattern=/^\\^0/]",
        }
      - { find: "WhileStatement > .test", matching: '["'']0["'']' }
      - {
          find: "BinaryExpression[operator=/^>/][left.property.name=length][right.value>2]",
        }
    edits:
      - replace: "Number(typed);"
        with: "[...typed.trim()].reduce((soFar, digit) => soFar * 10 + Number(digit), 0);"
  - id: digits-by-hand
    text: >-
      The digits are tested in a loop or a list written by hand, so the rule takes several
      lines to find, and empty text needs a case of its own. A regular expression says
      "one or more digits" in one line.
    signs:
      - find: ":matches(ForStatement, ForOfStatement, WhileStatement)"
        matching: 'charCodeAt|["'']9["'']|0123456789|not-digits'
      - { find: "StringLiteral[value=/^[1-9]$/]", atLeast: 8 }
    edits:
      - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
        with: |-
          if (typed.trim() === "") return { refused: "not-digits" };
          for (const letter of typed.trim()) {
            if (letter < "0" || letter > "9") return { refused: "not-digits" };
          }
  - id: refusal-by-exception
    text: >-
      An exception stands in for a plain condition. The `catch` takes any error, a bug's
      too, and reports it as the traveller's mistake. Test the condition, and return the
      refusal.
    signs:
      - { find: CatchClause }
    edits:
      - replace: |-
          if (position > towns.length) return { refused: "too-high" };
          return { town: towns[position - 1] };
        with: |-
          try {
            return { town: towns[position - 1].toString() };
          } catch {
            return { refused: "too-high" };
          }
  - id: nested-refusals
    text: >-
      The conditions are nested three deep, so each refusal is far from its reason, and one
      more rule means one more level. Return each refusal as soon as it is known.
    signs:
      - find: "IfStatement > BlockStatement > IfStatement > BlockStatement > IfStatement"
    edits:
      - replace: 'if (!/^\d+$/.test(typed.trim())) return { refused: "not-digits" };'
        with: 'if (/^\d+$/.test(typed.trim())) {'
      - replace: |-
          if (position < 1) return { refused: "too-low" };
          if (position > towns.length) return { refused: "too-high" };
          return { town: towns[position - 1] };
        with: |-
          if (position >= 1) {
            if (position <= towns.length) return { town: towns[position - 1] };
            return { refused: "too-high" };
          }
          return { refused: "too-low" };
          }
          return { refused: "not-digits" };
