ladder:
  - >-
    Give `seaLevel` the return type `Reading` and read the compiler's complaint. Then log
    `new Array(3)` beside `new Array(3, 2)`.
  - >-
    Both lines have two possible meanings, and JavaScript picks the other one. After `=>`,
    a brace starts a function body. And a single number passed to `Array` is a length.
  - >-
    Parentheses make the braces an expression. A rest parameter is an array already, so
    map it directly. In `reading`, use `Number.isFinite` and one comparison before
    returning.

diagnoses:
  - id: block-body
    failing:
      - seaLevel gives a reading of 1 bar
    message: expected undefined
    code:
      in: seaLevel
      has:
        - '=> \{ bar: '
    text: >-
      `seaLevel` returns nothing. A `{` straight after `=>` opens a block of statements,
      not an object, and inside a block `bar:` is only a label.
  - id: length-not-item
    failing:
      - a series of one pressure holds one reading
    passing:
      - a series of none or of several keeps their order
    text: >-
      A lone pressure does not come out as one reading. `new Array(3)` and `Array(3)` both
      take a lone number as a length. Do you need to build an array at all? Look at what
      `pressures` already is.
  - id: no-guard
    failing:
      - a negative pressure is refused
      - a pressure of zero is refused
    code:
      in: reading
      lacks:
        - "RangeError"
    text: >-
      `reading` does not answer an impossible pressure with a `RangeError`. The type
      `number` allows zero, negatives and `NaN`, so test the value, and throw before the
      record is built.
  - id: zero-allowed
    failing:
      - a pressure of zero is refused
    passing:
      - a negative pressure is refused
    text: >-
      A pressure of exactly `0` has to be refused. Positive means above zero, and a test
      for negatives alone lets zero by.
  - id: nan-slips-through
    failing:
      - NaN and Infinity are refused
    passing:
      - a negative pressure is refused
    text: >-
      `NaN` or `Infinity` gets past the guard. `NaN <= 0` is false, as is `NaN > 0`, and
      `Infinity` really is above zero. `Number.isFinite` rules out both.
  - id: series-unchecked
    failing:
      - a series refuses a bad pressure wherever it stands
    passing:
      - a pressure of zero is refused
      - NaN and Infinity are refused
      - a refusal mentions bar
    code:
      in: series
      lacks:
        - 'reading\b|throw'
    text: >-
      `series` has to refuse what `reading` refuses, and a guard protects only the calls
      that pass through it. Build each item through `reading`, and the rule lives in one
      place.
  - id: same-object
    failing:
      - "a reading is built by name, and is a record of its own"
    message: after a change to the object passed in
    code:
      has:
        - 'reading\((\w+): Reading\).*return \1;'
    text: >-
      `reading` gives back the very object that it was passed, so the caller can change
      the pressure after it has been checked. Return a new record.
