ladder:
  - There are two separate faults. Which expression builds a new array? And at which word
    does the compiler forget what the point was?
  - Storing an array in a field copies nothing, so sharing takes less code than copying.
    For the type, `unknown` means "anything, and I forget what"; a type parameter means
    "anything, and I remember".
  - Give `Frame` a parameter `P` for its point, and make both functions generic. If `nest`
    takes a `Frame<P>`, then the point of its result is that whole `Frame<P>`.

diagnoses:
  - id: copies-the-matrix
    failing:
      - a write to the matrix shows in a nested frame
    message: the frame still sees the old number
    text: A frame keeps a copy of the matrix, rows and all. That protects an invariant
      elsewhere, but here the levels are meant to share. Store what you were given.
  - id: copies-the-row-list
    failing:
      - a frame holds the very array that it was given
    passing:
      - a write to the matrix shows in a nested frame
    text: >-
      A frame must hold the very array that it was given. `[...matrix]` and `slice()`
      share the rows, but list them in a new array. Replace or add a row and the levels
      would disagree.
  - id: not-the-inner-frame
    failing:
      - nesting puts the frame itself in point, and leaves it as it was
    text: After `nest(inner)`, the new `point` must be `inner`, untouched. A spread of it
      is another object, and `inner.point` is one level too far in.
  - id: forgets-the-point
    failing:
      - the point keeps its type through one nesting
    code:
      has:
        - '\(point: unknown|inner: Frame(<unknown>)?\)|\): Frame(<unknown>)? \{|interface Frame \{'
    text: The type of the point does not come through `frame` and `nest`. Each needs a
      type parameter that appears both in what it takes and in what it returns, and the
      result of `nest` is one frame deeper than its argument.
  - id: nests-a-bare-matrix
    failing: ["only a frame can be nested, and only numbers make a matrix"]
    passing: [the point keeps its type through one nesting]
    text: A signature has become too loose. Only the point is generic. `matrix` is always
      a `Matrix`, and `nest` takes a whole frame, with both of its fields.
  - id: frozen-matrix
    failing:
      - a row can be replaced or added through any level
    code:
      has:
        - 'Object\.freeze\((\w+\.)?matrix\)'
    text: The matrix can no longer be changed. Freezing an array freezes it for everyone
      who holds it, the caller included.
