ladder:
  - Hover over a call of `of` and see what `L` became. At what point was the count lost? Get
    the two sizes inferred first, and only then work on what must be refused.
  - 'A `const` type parameter keeps a literal as a tuple. "An array of exactly `N`" needs no
    recursion, only an intersection with `{ length: N }`. And a length is unknown exactly when
    `number extends` it.'
  - 'Name that intersection `Sized<Item, N>`. Constrain the rows of `of` by
    `Sized<number, L["length"]>`, and use it for the labels of `relabel` and `transpose`.
    To refuse plain arrays, intersect a parameter with a conditional type that is `never` for
    them. Put all the counting and copying in the constructor.'

diagnoses:
  - id: length-forgotten
    failing: [of infers both sizes from literals]
    passing: ["a matrix holds its labels and rows, and knows its size"]
    code:
      in: of
      lacks: ['[<,] ?const \w|\[\.\.\.[A-Z]|\| (readonly )?\[\]|\[\] \|']
    text: >-
      Both sizes have to come out in the type, as in `1` row and `2` columns. An array
      literal is inferred as an array, whose `length` is only `number`, unless something
      asks for a tuple. A `const` type parameter does, and each argument needs one.
  - id: sizes-swapped
    failing: ["a matrix holds its labels and rows, and knows its size"]
    text:
      A good matrix is refused, or comes out wrong. The height is the number of rows and comes
      first; the width is the number of labels, and of cells in each row.
  - id: rows-unrelated
    failing: [a wrong label count does not compile]
    passing: [of infers both sizes from literals]
    code:
      in: of
      has: ['const \w+ extends Rows ?[,>]', 'rows: \w+( & \w+<\w+>)?,? ?\)']
    text: >-
      Labels and rows that are inferred apart need not agree, so a wrong count of labels
      compiles. Take the width from the labels alone, and make it a constraint on every
      row.
  - id: any-label-count
    failing: [relabel takes exactly one label for each column]
    passing: [of infers both sizes from literals]
    code:
      has: ['relabel\( ?\w+: (Labels|(readonly )?string\[\]),? ?\)']
    text:
      "`relabel` does not tell the right count from a wrong one. Its parameter has to be
      an array of strings whose `length` has the type `Width`, and its result keeps both sizes."
  - id: transpose-keeps-the-shape
    failing: [transpose turns columns into rows]
    code:
      in: transpose
      has: ['TODO|transpose\( ?\w+: \w+<(string, )?Width\b']
    text: >-
      `transpose` has to turn a row of two cells into two rows of one. It takes a label
      for each old row, so `Height` of them. Old column `x` becomes row `x`, and the two
      sizes change places.
  - id: door-forgets
    failing: [checked gives plain arrays the stated sizes]
    code:
      has: ['checked\( ?\w+: number']
    text:
      "`checked` has to take plain arrays and keep the two numbers in its result's type. A
      parameter typed `number` forgets its literal; a type parameter that extends `number` keeps it."
  - id: door-unchecked
    failing: [checked refuses data of another size]
    code:
      has: ['^(?!.*RangeError)|static checked\b[^{]*\{[^}]*new SizedMatrix\(rows\.length']
    text: >-
      `checked` does not answer data of another size with a `RangeError`. Types are
      erased, so only code can compare the stated height and width with what arrived.
  - id: plain-arrays-enter
    failing: [of refuses arrays of unknown length]
    passing: [a wrong label count does not compile]
    code:
      lacks: ["number extends"]
    text:
      A plain array gets into `of`. Its `length` is `number`, which every count matches, so the
      constraints go slack without a word. Test for that with `number extends`, on both arguments.
  - id: door-only
    failing: ["every route counts at run time, whatever the types say"]
    passing:
      [
        "checked counts the rows, the labels and every row's cells, and says which is wrong",
      ]
    text: >-
      Every route has to count, and not only `checked`. Any of them can be called from
      plain JavaScript, or on a matrix whose sizes are just `number`. Count in the
      constructor, which they all go through.
  - id: first-row-shape
    failing: [transpose works at every size including 0]
    passing: [transpose turns columns into rows]
    code:
      in: transpose
      has: ['rows(\[0\]|\.at\(0\))']
      lacks: ['this\.width \}|< this\.width']
    text:
      "`transpose` goes wrong at some sizes. A matrix with no rows still has columns, and each
      must become an empty row, so go by the width or the labels, not by `rows[0]`."
  - id: size-leaks
    failing: [no alias can change a matrix]
    passing: [checked refuses data of another size]
    code:
      lacks: ['freeze|get rows\b']
    text:
      An array is shared with the outside, or locked for its owner. One `push` would make the
      type a lie. Copy the labels and each row, and freeze the copies.
