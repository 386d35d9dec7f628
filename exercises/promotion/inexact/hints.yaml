ladder:
  - >-
    You need not know the rules of each format. Once a value has been stored, how could
    you find out whether it was harmed?
  - >-
    Store, read back, and compare with the original. The comparison is the hard part:
    `===` tells `2n` from `2` and `NaN` from itself, `Object.is` tells `-0` from `0`, and
    `Number(value)` may already have rounded.
  - >-
    Write one function that says whether two `Numeric` values are the same number: `<=`
    and `>=` compare across the two types exactly, and `NaN` needs a case of its own. A
    second function walks the values beside the filled array, and all three exports call
    it.

diagnoses:
  - id: stores-anything
    failing:
      - a fraction is refused as an int32
      - an integer out of range is refused as an int32
    code:
      in: toInt32
      lacks: ['\bthrow\b']
    text: >-
      No `InexactError` is thrown for a value that an `Int32Array` cannot hold. A typed
      array never objects by itself: it drops the fraction, wraps the rest into range, and
      carries on.
  - id: whole-is-not-enough
    failing: [an integer out of range is refused as an int32]
    passing: [a fraction is refused as an int32]
    code:
      in: toInt32
      has: ["is(Safe)?Integer"]
      lacks: ['\b3[12]n?\b|2_?147|0x[78]|\| 0|>> 0|~~|\[\w+\]']
    text: >-
      Being whole is not enough for a value to fit. An int32 runs from `-(2 ** 31)` to `2
      ** 31 - 1`, and wraps anything else round.
  - id: refuses-what-fits
    failing: [values that fit are stored in the right kind of array]
    text: >-
      A value that fits was refused, or came back in the wrong kind of array. If it is a
      bigint, look at how you compare it: `2n === 2` is false, although they are the same
      number.
  - id: compares-after-rounding
    failing: [a bigint that would be rounded is refused as a float64]
    passing: [a fraction is refused as an int32]
    code:
      in: toFloat64
      has: ['\bNumber\b']
      lacks: ['BigInt\(| [<>]=? (?!\w+\.length)| [!=]= |isSafeInteger|toString|String\(']
    text: >-
      `toFloat64` must refuse a bigint that it would have to round. The digits are lost in
      `Number(value)`, before they reach the array. Compare what was stored with the
      bigint itself, not with a number made from it.
  - id: safe-is-not-exact
    failing: ["a large bigint is kept if it is exact, and its neighbours are not"]
    passing: [a bigint that would be rounded is refused as a float64]
    code:
      has: ['isSafeInteger|SAFE_INTEGER|2n? \*\* 53']
    text: >-
      Size does not settle it. Beyond the safe integers a float still holds some values
      exactly, such as `2n ** 60n`, though not their neighbours. Test the value, for both
      kinds of float.
  - id: nan
    failing: ["floats keep NaN and the infinities, and an int32 refuses them"]
    code:
      has: ['\bthrow\b']
      lacks: ['isNaN|isFinite|Object\.is\b|\b(\w+) [!=]== \1\b']
    text: >-
      `NaN` or an infinity is mishandled. `NaN` is not equal to, below or above anything,
      itself included. A float keeps all three values; an `Int32Array` turns each into
      `0`.
  - id: negative-zero
    failing: ["an int32 takes -0 as 0, but no other negative above -1"]
    passing: [a fraction is refused as an int32]
    text: >-
      Look just below zero. An int32 stores `-0` as `0`, which counts as exact although
      `Object.is` tells them apart. A tiny negative fraction does not count.
  - id: infinite-round-trip
    failing: [a bigint too large for a float is refused with an InexactError]
    passing: [a bigint that would be rounded is refused as a float64]
    code:
      has: ['BigInt\(']
      lacks: ['isFinite|Infinity|is(Safe)?Integer|\bcatch\b']
    text: >-
      A huge bigint turns into `Infinity`. That is a change, so it needs an
      `InexactError`; note that `BigInt(Infinity)` throws a `RangeError` of its own first.
  - id: blames-the-wrong-value
    failing: ["the error holds the first value that would change, as it was passed"]
    passing:
      - a fraction is refused as an int32
      - an integer out of range is refused as an int32
      - a bigint that would be rounded is refused as a float64
    text: >-
      The error does not carry the right value. Give it the first one that would change,
      as the caller passed it: not what it became, and still a bigint if it was one.
