version: 1
drills:
  what-a-typed-array-stores:
    diagnoses:
      - stores-anything
      - whole-is-not-enough
    vary:
      way:
        - kind: Uint8Array
          given: "256"
          note: A byte wraps round at 256, without an error
        - kind: Uint8Array
          given: "258"
          note: A byte wraps round at 256, without an error
        - kind: Uint8Array
          given: "-1"
          note: A byte wraps round, so one below 0 is its largest value
        - kind: Uint8Array
          given: "200"
          note: This fits in an unsigned byte
        - kind: Int8Array
          given: "128"
          note: A signed byte ends at 127, and wraps round to its smallest value
        - kind: Int8Array
          given: "-100"
          note: This fits in a signed byte
        - kind: Int32Array
          given: "2.75"
          note: An integer array drops the fraction
        - kind: Int32Array
          given: "-3.5"
          note: An integer array drops the fraction, towards 0
        - kind: Uint8Array
          given: NaN
          note: An integer array stores `NaN` as 0
        - kind: Float32Array
          given: "2.5"
          note: Halves are exact in every float
    code: |
      const cells = new $kind(1);
      cells[0] = $given;
    value: cells[0]
    why: $note.

  the-same-number-back:
    diagnoses:
      - refuses-what-fits
      - whole-is-not-enough
    vary:
      way:
        - given: "0.5"
          note: A half is a power of two, so a 32-bit float holds it
        - given: "0.75"
          note: Three quarters is a short binary fraction
        - given: "1024"
          note: A small whole number fits
        - given: "0.1"
          note: A tenth has no end in binary, so fewer bits give another number
        - given: 1 / 3
          note: A third has no end in binary, so fewer bits give another number
        - given: 2 ** 24 + 1
          note: This needs 25 bits, and a 32-bit float has 24
        - given: 2 ** 40
          note: A power of two needs one bit, however large it is
        - given: NaN
          note: It comes back as `NaN`, which `===` finds equal to nothing
    code: |
      // A 32-bit float has 24 bits for its digits.
      const given = $given;
      const [back] = Float32Array.of(given);
    value: back === given
    why: $note.

  two-kinds-of-same:
    diagnoses:
      - nan
      - negative-zero
    vary:
      pair:
        - a: NaN
          b: NaN
        - a: "0"
          b: "-0"
        - a: "-0"
          b: "-0"
        - a: Infinity
          b: -Infinity
      way:
        - test: a === b
          note: "`===` takes 0 and -0 for equal, and `NaN` for equal to nothing"
        - test: Object.is(a, b)
          note: "`Object.is` tells 0 from -0, and takes `NaN` for itself"
        - test: "[a].includes(b)"
          note: "`includes` takes 0 and -0 for equal, and `NaN` for itself"
    code: |
      const [a, b]: number[] = [$a, $b];
    value: $test
    why: $note.
