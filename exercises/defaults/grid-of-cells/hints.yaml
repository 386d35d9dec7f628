ladder:
  - Count how many times `new Cell()` runs in the starter, however many grids are made.
    How many cells should one grid have?
  - A variable or a slot holds a reference to an object, never a copy. A line at the top
    of a file runs once, and the argument of `fill` is worked out once. A default
    parameter runs on each call, and a callback once for each element.
  - Write a function that takes a length and returns that many new cells; the second
    argument of `Array.from` is a callback. Call that function in each of the two defaults.

diagnoses:
  - id: holes
    failing: [a new grid has nine dead cells in each array]
    message: expected undefined to be an instance of Cell
    text: >-
      A slot of the array has no cell in it. Giving an array a length only makes holes,
      and each stays one until a cell is stored at its index.
  - id: one-cell-many-slots
    failing: [waking one cell leaves its neighbours dead]
    passing: [a new grid has nine dead cells in each array]
    message: cells alive after waking one
    text: >-
      One cell sits in several slots. Putting it in another slot, as `fill` does, makes no
      copy; `new Cell()` has to run once for each slot.
  - id: next-borrows-cells
    failing: [current and next share no cells]
    text: >-
      `next` shares cells with `current`. Even `[...current]` or `slice` makes only a new
      array, around the old cells.
  - id: built-once
    failing: [two grids share no cells]
    text: Some cells are made once and handed to every grid. Make them while the
      constructor runs; copying an array that was made earlier does not copy its cells.
  - id: next-ignores-length
    failing: ["the default next is as long as current, with a new cell in each slot"]
    message: the length of next
    code:
      lacks:
        - 'current\)?\??\.(length|map)|(of |\()(this\.)?current[,)]'
    text: The default `next` does not follow the length of the `current` that was passed
      in. A default parameter can read the parameters to its left.
  - id: next-copies-state
    failing: [the default next is dead even where current is alive]
    passing: [arrays that are passed in are kept as they are]
    code:
      has:
        - 'Cell\(\w+(\[\w+\])?\.alive\)|structuredClone'
    text: Life has leaked from `current` into `next`. The default `next` takes its length
      from `current`, and nothing else.
  - id: next-defaults-to-current
    failing: [the default next is dead even where current is alive]
    code:
      has:
        - '\bnext(: [^=,;]+)? (=|\?\?) (this\.)?current ?[,);]'
    text: >-
      When `next` is left out, `current` stands in for it, so the cells that are alive in
      `current` are alive in `next` too, copied or not. The default `next` takes its length
      from `current`, and nothing else.
  - id: copies-the-arguments
    failing: [arrays that are passed in are kept as they are]
    code:
      has:
        - 'this\.(current|next) = (\1 \? )?(\[\.\.\.\1\]|\1\??\.(slice|map)\()'
    text: Only the defaults need to be new. An array that the caller passes in belongs on
      the grid as it is, neither copied nor cleared.
  - id: untyped-cells
    failing: [both fields are typed as arrays of Cell]
    text: The fields and parameters are not all arrays of `Cell` to the compiler. Watch
      for `new Array(n)`, which is an `any[]`, and annotate them.
