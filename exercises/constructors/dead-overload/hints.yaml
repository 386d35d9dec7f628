ladder:
  - Go down the three signatures with the argument `[[true]]`, and stop at the first that
    accepts it. Then go down the body in the same way. What is `Number(true)`?
  - The compiler takes the first signature that fits, not the best, and everything fits
    `unknown`. The signatures choose only the result's type. The body chooses its value, and
    nothing makes the two agree but you.
  - List the signatures from narrow to wide, and keep the body's own signature below them.
    In the body, ask what each cell is with `typeof`, not what it converts to. Deal with no
    cells before that, since `every` is true of an empty array.

diagnoses:
  - id: catch-all-first
    failing:
      - the compiler knows that Booleans make a Stencil
      - the compiler knows that numbers make a Greyscale
    code:
      has:
        - 'picture\(\w+: unknown\)[^;{]*;.*picture\(\w+: [^)]*(number|boolean)'
    text: Neither kind of matrix gets its own result type. The compiler stops at the first
      signature that fits, so each narrow one must be there, above the one for `unknown`.
  - id: no-catch-all
    failing: ["data of unknown type is accepted, and its result must be looked at"]
    passing:
      - the compiler knows that Booleans make a Stencil
      - the compiler knows that numbers make a Greyscale
    code:
      has:
        - 'picture\(\w+: [^)]*boolean[^;{]*;'
      lacks:
        - 'picture(<\w+>)?\(\w+: (unknown|[A-Z]\w*)\)[^;{]*;'
    text: >-
      Data of type `unknown` finds no overload with the right result. Callers cannot see
      the signature that has the body, so the catch-all needs a line of its own, even if
      it looks the same.
  - id: types-only
    failing: [Booleans make a Stencil of ones and zeros]
    passing: [the compiler knows that Booleans make a Stencil]
    code:
      has:
        - 'is(NaN|Finite)\((Number\(|\+).*typeof \w+ === .boolean'
      lacks:
        - 'typeof \w+ (!== .boolean|=== .number)'
    text: >-
      For Booleans, the body does not deliver the `Stencil` that is wanted. Overloads are
      gone at run time. The body must recognise Booleans itself, before any test that they
      would also pass, and convert them.
  - id: numbers-lost
    failing: [numbers make a Greyscale]
    passing: [Booleans make a Stencil of ones and zeros]
    text: >-
      Numbers do not come through as they are. Only a `Stencil` is made of ones and zeros;
      a `Greyscale` keeps each number, fractions included.
  - id: converts-anything
    failing: [a cell that could only be converted to a number gives undefined]
    passing: [Booleans make a Stencil of ones and zeros]
    message: '[["1"]]'
    code:
      has:
        - 'is(NaN|Finite)\((Number\(|\+)'
      lacks:
        - 'typeof \w+ [!=]==? .number'
    text: A cell such as `"1"` is taken for a pixel. `Number` converts almost
      anything, so it is no test of what a value is. `typeof` is.
  - id: first-cell-decides
    failing: [a mix of numbers and Booleans gives undefined]
    passing: [Booleans make a Stencil of ones and zeros]
    code:
      has:
        - 'typeof \w+(\??\.?\[0\])+|= \w+(\[0\])+;|\[\w+\] = (cells|rows)|(rows\[0\]\.every|cells\.some)\('
      lacks:
        - '(cells|flat\(\))\.every\(|for \('
    text: >-
      A mixed matrix is no picture. One cell, or one row, does not speak for the rest.
      Every cell must be a number, or else every cell must be a Boolean.
  - id: empty-rows
    failing: ["rows that are all empty are refused, but one cell is enough"]
    passing: [a matrix with no cells is refused with a RangeError]
    code:
      has:
        - 'rows(\[0\])?\??\.length (===? 0|< 1)|!rows(\[0\])?\.length'
      lacks:
        - '(cells|flat\(\))\.length|rows\.every\([^;]*length'
    text: >-
      Whether a matrix is empty depends on its cells, not its rows. `[[], []]` has no
      cell, and `[[], [1]]` has one. Count the cells of the whole matrix.
  - id: empty-guessed
    failing: [a matrix with no cells is refused with a RangeError]
    code:
      lacks:
        - "RangeError"
    text:
      A matrix with no cells needs a `RangeError`. `every` is true of an empty array, so
      without one, an empty `boolean[][]` could be typed as one class and built as the other.
  - id: throws-at-the-rest
    failing: [what is not a matrix gives undefined]
    code:
      has:
        - '!isMatrix\(\w+\)\) (\{ )?throw'
    text:
      The catch-all promises `undefined` for a value that is not an array of arrays. Test
      for that first, and keep the error for a matrix that has no cells.
  - id: converts-too-soon
    failing: [a cell that cannot even be converted gives undefined]
    message: Cannot convert
    code:
      has:
        - '(const|let) \w+(: [^=]+)? = rows\.map\([^;]*Number[^;]*;.*typeof'
    text:
      The cells are converted before anyone has asked what they are, and `Number` throws
      on a few kinds of value. Test the cells first, and build the pixels afterwards.
