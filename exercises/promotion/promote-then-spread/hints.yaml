ladder:
  - >-
    Change `unknown` to `Scalar` throughout, and see which line the compiler objects to.
    Then follow `rowOf(1, "a")` by hand: what is different on the second try?
  - >-
    Promoting twice achieves nothing that promoting once did not, so `rowOf` need not call
    itself. For the types, a generic rest parameter captures the arguments as a tuple, and
    a mapped type keeps its length. Each element depends on its own type and on the union
    of them all.
  - >-
    Map `Values` to `Cell<Values[I], Values[number]>`. `Cell` asks of the whole union, in
    brackets: only booleans? only booleans and numbers? only booleans and bigints? Failing
    that, it widens the one value. Give `promote` that type in an overload; `rowOf` then
    promotes, checks the kinds, and spreads.

diagnoses:
  - id: refuses-too-soon
    failing: [three mixed values make a row of three cells]
    passing: ["promote converts what it can, and otherwise changes nothing"]
    message: TypeError
    code:
      has:
        [
          'function rowOf\b[^{]*\( ?\.\.\.(\w+)\b(?:(?!return).)*kindsOf\(\1\)(?:(?!return|kindsOf).)*throw',
        ]
    text: >-
      `rowOf(true, 2, 3)` throws, although `promote` can make these values one kind. Look
      at the kinds of the promoted values, not of those that came in.
  - id: one-argument
    failing: [three mixed values make a row of three cells]
    message: "[ [ 1, 2, 3 ] ]"
    code:
      has: ['(rowOf|new Row(<[^(]*>)?)\(promote\(']
    text: >-
      The three promoted values do not arrive as three cells. `promote` returns one array,
      and passing it on passes one argument unless you spread it with `...`.
  - id: endless-retry
    failing: [values that cannot be promoted are refused with a TypeError]
    message: call stack
    code:
      in: rowOf
      has: ['return rowOf\(']
      lacks: ['\bthrow\b']
    text: >-
      When nothing can be promoted, `promote` returns the same values, so a retry meets
      the same problem for ever. Look at the kinds after one promotion, and throw if there
      are still several.
  - id: mixed-row
    failing: [values that cannot be promoted are refused with a TypeError]
    passing: [three mixed values make a row of three cells]
    code:
      in: rowOf
      lacks: ["TypeError"]
    text: >-
      `rowOf(1, "a")` has to end in a `TypeError`. `promote` hands back what it cannot
      convert, and `Row` checks nothing, so it falls to `rowOf` to look at the promoted
      values.
  - id: refuses-empty
    failing: ["cells of one kind, or none at all, make a row as they are"]
    code:
      in: rowOf
      has: ['(size|length) !==? 1\) (\{ )?throw']
    text: >-
      Values that need no promotion must go into a `Row` untouched. Mind the edges:
      booleans alone stay booleans, and an empty row has no kind at all rather than
      exactly one.
  - id: converts-a-part
    failing: ["promote converts what it can, and otherwise changes nothing"]
    passing: [three mixed values make a row of three cells]
    text: >-
      Booleans are converted in a list that has no common kind. Promotion is all or
      nothing: it is decided once, from the kinds of the whole list, and one value that
      does not fit leaves every other as it was.
  - id: length-lost
    failing: [the type of promote's result has one element for each argument]
    code:
      in: promote
      lacks: ['in keyof|\binfer\b|\): [A-Z]\w*;']
    text: >-
      The result's type has lost its length. Capture the arguments in one type parameter,
      as in `...values: Values`, and map over `keyof Values`. Any type that ends in `[]`
      may be of any length.
  - id: each-on-its-own
    failing: [booleans among numbers are typed as numbers]
    passing: [the type of promote's result has one element for each argument]
    code:
      in: promote
      lacks:
        [
          '\] extends|Exclude|Extract|(number|bigint|string) extends|extends \w+\[number\]',
        ]
    text: >-
      `promote(true, 2)` must be typed as two plain numbers. An element's type depends on
      all the arguments, `Values[number]`, and that union must be tested whole, in
      brackets, or the conditional answers for each member separately.
  - id: unpromoted-types
    failing: ["values that stay as they are keep their own kinds, widened"]
    passing: [booleans among numbers are typed as numbers]
    text: >-
      The types go wrong when nothing is converted. Booleans alone stay `boolean`,
      although they also fit `boolean | number`. Otherwise each position keeps its own
      kind, widened: `"a"` is typed `string`.
  - id: untyped-row
    failing: [a row's cells have the promoted tuple type]
    passing:
      - the type of promote's result has one element for each argument
      - booleans among numbers are typed as numbers
      - the element type is the common kind, wherever that comes in the list
      - values that stay as they are keep their own kinds, widened
    code:
      lacks: ["rowOf ?(= )?<"]
    text: >-
      The cells of a row must have the tuple type that `promote` gives. For that `rowOf`
      needs a generic rest parameter too, and the promoted tuple as the type argument of
      `Row`.
  - id: unnamed-kinds
    failing: ["every mix with no common kind is refused, and each kind is named"]
    passing: [values that cannot be promoted are refused with a TypeError]
    text: >-
      Every mix with no common kind must be refused, with all its kinds in the message.
      The odd value may come anywhere, and there may be more than two kinds, so look at
      every value, and list each `typeof` as a word of its own.
