ladder:
  - Log what the starter passes to `nested`, and tick off the rows of the table. How many of
    the four does a case ever start on?
  - A property is only as strong as its generators. `fc.property` takes one generator for
    each argument, and draws from them independently.
  - Give `fc.property` two string generators that may produce the empty string, and compare
    the two results for that pair. A small `maxLength` makes the rare rows common.

diagnoses:
  - id: expects-equal-strings
    failing:
      - your properties hold when both definitions are right
    message: breaks on a right implementation
    code:
      has:
        - '^(?=.*(?:nested|flat)\((\w+), (\w+)\)).*\b(?:\1 [!=]==? \2|\2 [!=]==? \1)\b(?!\.)'
    text: >-
      The comparison looks only at shape, so `"a"` and `"b"` do compare true. A claim that
      expects it to tell whether the strings themselves are equal is false of right
      definitions.
  - id: expects-true
    failing:
      - your properties hold when both definitions are right
    message: breaks on a right implementation
    code:
      has:
        - '(nested|flat)\([^()]*\) && (nested|flat)\('
      lacks:
        - '(nested|flat)\([^()]*\) [!=]='
        - '!\(?(nested|flat)\('
    text: Joining the two results with `&&` claims that both are true, and for strings of
      different lengths both are rightly false. To agree is to give the same result,
      whichever it is.
  - id: one-string-twice
    failing:
      - catches a flat definition that stops as soon as either string ends
    message: This fault survived
    code:
      has:
        - '(nested|flat)\((\w+), \2\)'
      lacks:
        - '(nested|flat)\((\w+), (?!\2\))'
    text: >-
      A `flat` that says true for strings of different lengths gets through. Only a
      comparison of the two results on such a pair can show it.
  - id: one-direction
    failing:
      - catches a definition that looks at the characters
    message: This fault survived
    text: >-
      A definition that looks at the characters gets through. It shows only on two strings
      of one length with different characters, for which the result must be `true`.
  - id: never-empty
    failing:
      - catches a fault in the first row of the table
    message: This fault survived
    code:
      has:
        - "minLength: [1-9]"
      lacks:
        - 'fc\.oneof\(|fc\.constant'
    text: >-
      A fault that shows only on a pair of empty strings gets through. It takes a check of
      both results for that pair, which a minimum length can rule out.
  - id: lengths-tied
    failing:
      - catches a fault in either definition
    passing:
      - catches a flat definition that stops as soon as either string ends
    message: Are both strings ever non-empty
    text: >-
      A fault that shows only on non-empty strings of different lengths gets through. It
      takes a check of both results on such pairs, with either string the longer.
  - id: trusts-nested
    failing:
      - catches a fault in either definition
    message: says true too often
    code:
      has:
        - '\bflat\('
      lacks:
        - '\bnested\(|\bnested\b.*\bnested\b'
    text: A `nested` that says true whenever `left` is the shorter string gets through.
      Either definition may be the faulty one, so check what `nested` says too, on pairs
      in which either string is the longer.
