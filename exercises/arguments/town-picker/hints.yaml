ladder:
  - >-
    With `n` at 4 and three towns, work out the value of each expression after `case`. Is
    any of them `=== 4`?
  - >-
    A `switch` only ever asks `===`. That rules out a range, and `NaN` too, which equals
    nothing. Also, `Number` is generous: by the time you have `n`, empty text has become
    `0`.
  - >-
    Write three early returns. The first tests the trimmed text against a regular
    expression that is anchored at both ends. Only then convert it, and test each end of
    the range.

diagnoses:
  - id: condition-as-case
    failing:
      - the answer compiles and keeps to the rules
      - "4 is too high for three towns"
    message: is not comparable to
    text: >-
      A `case` is compared with the value that is switched on. Under `switch (n)`, a
      condition makes a test such as `n === (n > towns.length)`: a number against `true`
      or `false`, which is never equal. A condition needs an `if`, or a `switch` on
      something that a condition can equal.
  - id: off-by-one
    failing:
      - each number on the menu picks its town
    text: >-
      A number that is on the menu does not get its town. The menu counts from 1 and the
      array from 0, so `towns.length` itself is a good choice, and it names the item at
      `length - 1`.
  - id: empty-is-zero
    failing:
      - "0 is too low, and empty text is not a number at all"
    message: for empty text
    code:
      has:
        - '(\\d|\[0-9\])\*\$|Number\(typed'
      lacks:
        - '\\d\+|9\]\+|\{1,|""|''''|(?<!towns)\.length|!\w+(\.trim\(\))?(\)| \|\|)'
    text: >-
      Empty text does not get its own refusal. `Number("")` is `0`, so after converting
      you cannot tell the two apart. Look at the text first, and demand at least one
      digit.
  - id: expects-a-refusal
    failing:
      - "0 is too low, and empty text is not a number at all"
    message: "for empty text: expected { refused: 'too-high' }"
    code:
      has:
        - 'parse(Int|Float)\('
      lacks:
        - 'is(NaN|Integer|SafeInteger|Finite)|\\[dD]|0-9'
    text: >-
      `parseInt` and `parseFloat` never throw, whatever the text. For empty text they give
      `NaN`, which goes on as if it were a number. Test the text before you convert it.
  - id: reads-a-prefix
    failing:
      - "words, blanks and digits mixed with other text are refused"
    code:
      has:
        - 'parse(Int|Float)|/(\\d|\[0-9\])\+?\$?/|/\^(\\d|\[0-9\])\+?/'
      lacks:
        - '\^.*\$/|\\D|\[\^|0123|"9"'
    text: >-
      Text that is not all digits must be refused as not a number. `parseInt` stops at the
      first odd character without complaint, and a pattern with no `^` and `$` is content
      with digits anywhere. Trim only the ends, and test all that is left.
  - id: trusts-number
    failing:
      - other ways to write a number are refused
    code:
      has:
        - 'is(Integer|SafeInteger|NaN|Finite)|case Number\.NaN'
      lacks:
        - '\\[dD]|0-9|0123|"9"'
    text: >-
      Text such as `-1` or `1e0` must not be taken for a number. `Number` reads signs,
      exponents, hexadecimal and `2.0`, and what it gives can be a good integer. The rule
      is about the text, so test the text.
  - id: untrimmed
    failing:
      - spaces and leading zeros are ignored
    passing:
      - each number on the menu picks its town
    code:
      lacks:
        - 'trim|\\s'
    text: >-
      White space round a number, or zeros in front of it, must not change the choice.
      Trim the text before you test it, and let any digit come first.
  - id: zero-as-text
    failing:
      - "zero is too low, with spaces or more zeros too"
    passing:
      - "0 is too low, and empty text is not a number at all"
    code:
      has:
        - '(===?|case) ["'']0["'']'
    text: >-
      Zero is too low however it is spelt, and as text `00` is not equal to `0`. Once the
      text is known to be digits, compare the number and not the text.
  - id: widened-result
    failing:
      - the result is typed as a Choice
    code:
      lacks:
        - "Choice"
    text: >-
      The result has to be typed as a `Choice`. Without a return type, `"too-low"` in an
      object widens to `string`. Keep the annotation, and keep the list `readonly`.
