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
    text: >-
      Even a right table may lose a number that neither of the two kinds could hold, so
      `exact` must not try one. Pass each number through `store` with its own kind first.
  - id: nan-is-not-itself
    message: '"exact" breaks on a right implementation'
    code:
      has:
        - '\bNaN\b'
      lacks:
        - 'Object\.is|isNaN|\.to(Be|Equal)\(|\b(\w+) !== \2\b'
    text: >-
      Where `exact` draws `NaN`, it has to allow for it. It counts as unchanged if it
      stays `NaN`, but `NaN === NaN` is false. Compare with `Object.is`.
  - id: first-side-only
    failing:
      - exact catches a table that takes the first kind
    passing:
      - exact catches a table that takes the second kind
    message: This fault survived
    text: >-
      `exact` misses a table that takes the first kind. Such a table loses only values of
      the second kind, and a value of each kind has to survive.
  - id: easy-values
    failing:
      - exact catches a table that takes the first kind
    message: This fault survived
    code:
      has:
        - 'fc\.nat\((\d\d?|1[01]\d)\)'
      lacks:
        - 'fc\.(integer|float|double|constant)\('
    text: >-
      `exact` misses even a table that ignores its second kind. That shows only on a value
      of the second kind that the first cannot hold, and small whole numbers fit every
      kind.
  - id: second-side-only
    failing:
      - exact catches a table that takes the second kind
    passing:
      - exact catches a table that takes the first kind
    message: This fault survived
    text: >-
      `exact` misses a table that takes the second kind. Such a table loses only values of
      the first kind, and a value of each kind has to survive.
  - id: whole-numbers-only
    failing:
      - exact catches a table that loses a fraction
    message: This fault survived
    code:
      has:
        - 'fc\.(integer|nat)\('
      lacks:
        - 'fc\.(float|double)\(|\d\.\d| \/ '
    text: >-
      `exact` misses a table that loses a fraction. Whole numbers cannot show that loss:
      it takes a fraction, for each kind of float.
  - id: no-large-integers
    failing:
      - exact catches a table that rounds a large integer
    message: This fault survived
    text: >-
      `exact` misses a whole number that a `float32` would round. Such numbers begin above
      2 ** 24, and the rounding is tiny beside them, so it takes one of those and an exact
      comparison.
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
    text: >-
      The property that the check names breaks on a table which obeys that law, so it
      would take the blame for another law's fault. Each law is a single claim, with the
      kinds in just the order that the statement gives.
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
