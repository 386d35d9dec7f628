ladder:
  - >-
    Width is not the question. For each of the six kinds, list the kinds whose every value
    it can hold. Which pairs have neither member on the other's list?
  - >-
    With those lists, the common kind is the first of `KINDS` whose list has both. The
    type can ask the same thing in the same order: does the union of the two arguments'
    types, taken whole, fit in what this kind holds? A full table of 36 cells works too.
  - >-
    Keep the lists in a constant. At run time, search `KINDS`, and always build both
    halves with `new`. For the type, write a chain of bracketed conditionals from `int8`
    up, and wrap it in two that distribute over the arguments' types. Put the result in an
    overload.

diagnoses:
  - id: one-of-the-two
    failing: ["int32 with float32 loses nothing, as float64"]
    code:
      in: vectorPair
      has:
        ['BYTES_PER_ELEMENT|Math\.max\([^;]*indexOf|indexOf\([^;]* [<>]=? \w+\.indexOf']
      lacks: ["[fF]loat64"]
    text: >-
      An int32 cannot hold `0.5`, and a float32 cannot hold `16777217`. Neither input's
      kind will do, so look beyond the two for one that holds both, and convert both
      vectors straight to it.
  - id: always-float64
    failing: [two vectors of one type keep that type and their values]
    passing: ["int32 with float32 loses nothing, as float64"]
    code:
      has: ["[fF]loat64"]
      lacks: ['kindOf|instanceof|\.constructor|\.(find|every|some)\(']
    text: >-
      Two `Int16Array`s should come back as `Int16Array`s with the same values. Float64 is
      always safe, but takes up to eight times the memory: use the first kind that is
      enough.
  - id: looks-at-values
    failing: ["small values, or none, make no difference to the kind"]
    passing: [every pair of kinds becomes the first kind that holds both]
    text: >-
      Small or empty vectors come out as the wrong kind. The compiler cannot see the
      contents, so the kind must follow from the two kinds alone.
  - id: wrong-cell
    failing: [every pair of kinds becomes the first kind that holds both]
    passing: ["int32 with float32 loses nothing, as float64"]
    text: >-
      At least one pair of kinds comes out wrong. Go by the ranges: neither 8-bit kind
      holds the other, and a float32 holds every int16, though not every int32.
  - id: lengths
    failing: ["either vector may be the longer, and the error gives both lengths"]
    code:
      has: ["^(?!.*RangeError)|byteLength"]
    text: >-
      Any difference in length, either way round, needs a `RangeError` with both lengths
      in its message. The length of a typed array is its `length`, which counts elements.
  - id: shares-memory
    failing: ["the pair shares no memory with its inputs, or between its halves"]
    code:
      has: ['\? (\w+) : new [\w.\[\]]+\(\1\)|\.subarray\(']
    text: >-
      A write to the pair shows up somewhere else. Each half needs a buffer of its own. A
      `subarray` is a view on the same memory, and a vector handed back as it came is no copy.
  - id: whole-buffer
    failing: [a view of a longer array gives only its own elements]
    passing: [every pair of kinds becomes the first kind that holds both]
    code:
      has: ['\.buffer\b']
    text: >-
      A typed array may be a window on a longer `buffer`. Copy the vector's own elements,
      by passing the vector itself to the constructor, and leave its buffer alone.
  - id: vague-type
    failing: [int32 with float32 is typed as float64]
    passing: [every pair of kinds becomes the first kind that holds both]
    code:
      has:
        [
          '^(?:(?!function vectorPair).)*function vectorPair(<[^(]*>)?\([^)]*\): VectorPair<(Vector|\w \| \w)>',
        ]
    text: >-
      For an int32 with a float32, the type must say `Float64Array`. Neither `Vector` nor
      a union of the arguments' types does: the result's type has to be worked out from
      both, as its class is.
  - id: type-disagrees
    failing: [every pair of kinds is typed as the kind that it becomes]
    passing:
      - every pair of kinds becomes the first kind that holds both
      - int32 with float32 is typed as float64
    text: >-
      Some pair is not typed as the kind that it becomes. Make the type try the same
      kinds, in the same order, as the code does, and test both arguments together.
  - id: unions-merged
    failing: [an argument of a union type gives the answer for each combination]
    passing: [every pair of kinds is typed as the kind that it becomes]
    text: >-
      An argument typed `Int32Array | Float32Array` is one or the other, not both. With an
      int8 it gives one of those two and never float64. Distribute over each argument's
      type before you look for a common kind.
