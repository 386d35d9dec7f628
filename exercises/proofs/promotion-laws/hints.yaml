ladder:
  - Three of the laws are one equation each between calls of `promote`. For `exact`, ask
    which values each kind is bad at keeping.
  - "`exact` is only about values that the two kinds can hold in the first place. `store`
    turns any number into one of those. Sample your numbers after storing them: are there
    negatives, fractions and large odd integers?"
  - Draw two kinds and a number from a mixture of `fc.integer()` and `fc.float()`. Store
    the number as each of the two kinds, and demand that both results survive the promoted
    kind, by `Object.is`.

diagnoses:
  - id: foreign-values
    message: '"exact" breaks on a right implementation'
    code:
      has:
        - 'store\('
      lacks:
        - 'store\((\w+),(?<!\b\1 = promote\(.*)'
        - 'int8"?:'
    text: "`exact` tries numbers that neither of its two kinds could hold, so even a right
      table loses them. Pass each number through `store` with its own kind first."
  - id: nan-is-not-itself
    message: '"exact" breaks on a right implementation'
    code:
      has:
        - '\bNaN\b'
      lacks:
        - 'Object\.is|isNaN|\.to(Be|Equal)\(|\b(\w+) !== \2\b'
    text: "`exact` makes no allowance for `NaN`, which is among the numbers that you draw.
      It counts as unchanged if it stays `NaN`, but `NaN === NaN` is false. Compare with
      `Object.is`."
  - id: first-side-only
    failing:
      - exact catches a table that takes the first kind
    passing:
      - exact catches a table that takes the second kind
    message: This fault survived
    text: "`exact` follows a value of the first kind only. A value of the second kind has
      to survive too."
  - id: easy-values
    failing:
      - exact catches a table that takes the first kind
    message: This fault survived
    code:
      has:
        - 'fc\.nat\((\d\d?|1[01]\d)\)'
      lacks:
        - 'fc\.(integer|float|double|constant)\('
    text: "`exact` misses even a table that ignores its second kind. It needs a value of
      that kind which the first cannot hold: negative, large or fractional."
  - id: second-side-only
    failing:
      - exact catches a table that takes the second kind
    passing:
      - exact catches a table that takes the first kind
    message: This fault survived
    text: "`exact` follows a value of the second kind only. A value of the first kind has
      to survive too."
  - id: whole-numbers-only
    failing:
      - exact catches a table that loses a fraction
    message: This fault survived
    code:
      has:
        - 'fc\.(integer|nat)\('
      lacks:
        - 'fc\.(float|double)\(|\d\.\d| \/ '
    text: "`exact` does not try a fraction for each kind of float. Mix floats in with your
      whole numbers."
  - id: no-large-integers
    failing:
      - exact catches a table that rounds a large integer
    message: This fault survived
    text:
      "`exact` misses an `int32` or a `float64` that a `float32` would round. Such whole
      numbers begin above 2 ** 24, and floats that are stored as integers seldom land
      there. Mix in `fc.integer()`."
  - id: two-kinds-for-three
    failing:
      - associative catches a table in which grouping matters
    message: This fault survived
    text: There is no `associative` that notices grouping. It needs three kinds, drawn
      separately, with the brackets in the two different places.
  - id: laws-mixed
    failing:
      - each law holds on tables that break only other laws
    passing:
      - your laws hold on a right table
      - your laws hold on other right tables
    message: does not hold on a table
    code:
      has:
        - '=== (promote\(\w+, \w+\)|\w+) && \(?promote\('
    text: "One property says more than its own law, so it would take the blame for another
      law's fault. Each law is a single claim. In `associative` only the brackets move:
      the three kinds keep the same order on both sides."
  - id: one-table-only
    failing:
      - your laws hold on other right tables
    passing:
      - your laws hold on a right table
    message: breaks on a right implementation
    code:
      has:
        - 'promote\([^()]*\)\)?( [!=]==? |\.to\w+\()["'']'
    text: A property names a particular result, which is true of the thrifty table but not
      of every right one. State only the four laws.
