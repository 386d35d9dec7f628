ladder:
  - Could you write a function that turns the number 25 into a `Nat`? And one that turns
    an array of letters into a `Text`?
  - "fast-check already draws and shrinks numbers and arrays, and `map` keeps both
    abilities. For the enumerations, suppose that you have every value up to `size - 1`:
    what does each constructor make of those?"
  - 'Map `fc.nat` with a bound of about 30 through your first function, and an array of
    letters (mind `size: "max"`) through the second. Each enumeration is the base value,
    followed by the other constructor applied to everything in the enumeration one size
    down.'

diagnoses:
  - id: unbounded
    message: Stack overflow
    code:
      has:
        - 'fc\.(nat|integer)\((\{ min: \d+ \})?\)'
      lacks:
        - '%|Math\.min\('
    text: Something recurses too deeply. Give every size a bound, since a plain `fc.nat()`
      goes up to two billion, and give every recursive function a case that ends it.
  - id: listed-by-hand
    failing:
      - catches a double that is wrong from 3 upwards
    message: It is right for 0, 1 and 2.
    code:
      in: naturals
      has:
        - 'constantFrom\(\.\.\.someNaturals\)|fc\.nat\([0-2]\)'
    text: >-
      `naturals` has to get past 2, and often. A list of cases always ends; draw a size,
      and apply `succ` that many times.
  - id: no-base-case
    failing:
      - catches faults at zero and at the empty text
    message: This fault survived
    text: >-
      Each generator has to give its first constructor alone, and often. Size 0 is a value
      too, and the one that code most often forgets.
  - id: shallow
    failing:
      - catches a reverse that loses the end of a long text
    passing:
      - catches a reverse that changes nothing
    message: This fault survived
    code:
      in: texts
      has:
        - '\.(array|string)\('
      lacks:
        - 'size: ["'']|minLength'
    text: >-
      Long texts come up too seldom, if at all. `fc.array` keeps to about ten items unless
      you give both a `maxLength` and `size: "max"`, and a recursive coin toss seldom gets
      even that far.
  - id: shallow-naturals
    failing:
      - catches a double that is wrong for large numbers
    message: This fault survived
    text: >-
      Your naturals do not reach 20, or do so too seldom, and this fault shows only from
      there on. Draw the size from a range that goes well past that, and apply `succ` that
      many times.
  - id: texts-by-hand
    failing:
      - catches a reverse that changes nothing
      - catches a reverse that loses the end of a long text
    message: This fault survived
    code:
      in: texts
      has:
        - '\.constantFrom\((\.\.\.someTexts|empty)'
      lacks:
        - '\.(array|string|nat|integer|letrec)\('
    text: >-
      `texts` has to give long texts, and ones that read differently backwards. A list of
      cases always ends; draw an array of letters, and apply `cons` once for each.
  - id: one-letter
    failing:
      - catches a reverse that changes nothing
    passing:
      - catches a reverse that loses the end of a long text
    message: This fault survived
    text: >-
      A `reverse` that changes nothing gets through. It shows only on a text that reads
      differently backwards, which one letter repeated never does. Draw a letter for each
      position.
  - id: no-shrinking
    message: shrinking ended at another size
    code:
      has:
        - 'constantFrom\((\d|\.\.\.(naturals|texts)UpTo)|noShrink|Math\.random'
    text: A generator does not shrink one size at a time. Values picked from a ready-made
      list or made from a seed have no smaller neighbours; `map` from a number or an array
      whose size is the value's size.
  - id: too-large
    failing:
      - the generators have the stated types, and stay within size 200
    message: the largest size drawn
    code:
      has:
        - '(fc\.nat\(|max: |maxLength: )(20[1-9]|2[1-9]\d|[3-9]\d\d|\d[\d_]{3,})'
    text: Some values are over size 200. Code over an inductive type recurses once for
      each step, so give the size a bound.
  - id: exact-size
    failing:
      - textsUpTo gives each text once
    passing:
      - textsUpTo puts shorter texts first
    message: different texts up to size
    text: >-
      `textsUpTo` must give just the texts of that size or less. That takes every letter
      in every position, and all the smaller sizes too, down to `empty`.
  - id: dictionary-order
    failing:
      - textsUpTo puts shorter texts first
    passing:
      - textsUpTo gives each text once
    code:
      in: textsUpTo
      has:
        - 'LETTERS\.flatMap\(|of LETTERS\) (\{ )?for '
      lacks:
        - '\.sort\(|toSorted\(|while \(|for \(let '
    text: >-
      The texts must come in order of size. If the outer loop is over the letters, all
      texts that start with `a` come before `b`. Make it the loop over the rests.
