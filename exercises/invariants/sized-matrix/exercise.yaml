version: 1
title: The size is in the type
level: 3
order: 5
concept: Literal types check sizes at compile time, and unknown data needs a checked door
origin: Julia
starterPasses:
  - a matrix holds its labels and rows, and knows its size
  - relabel gives a new matrix at every size, and leaves the old one as it was
needs:
  - constructors/what-new-does
  - constructors/factories-and-private-constructors
  - defaults/type-parameters
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - invariants/aliases
  - invariants/readonly-and-object-freeze
  - invariants/numbers-in-types
  - invariants/refusing-a-call
steps:
  - name: Count at run time
    checks:
      - a matrix holds its labels and rows, and knows its size
      - transpose turns columns into rows
      - checked refuses data of another size
      - checked counts the rows, the labels and every row's cells, and says which is wrong
      - every route counts at run time, whatever the types say
      - transpose works at every size including 0
      - relabel gives a new matrix at every size, and leaves the old one as it was
      - no alias can change a matrix
  - name: Infer the sizes
    checks:
      - of infers both sizes from literals
      - checked gives plain arrays the stated sizes
  - name: Refuse a wrong size
    checks:
      - a wrong label count does not compile
      - relabel takes exactly one label for each column
      - of takes tuples and empty literals, and refuses a ragged row
      - of refuses arrays of unknown length
      - the sizes follow a matrix through relabel and transpose, and keep others out
      - a size of 0 takes no labels, and only a size that is just number takes a plain array
