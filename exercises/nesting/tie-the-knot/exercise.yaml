version: 1
title: Tie the knot
level: 2
order: 4
concept: A cycle is made in two steps, and walked by remembering where you have been
origin: Julia
starterPasses:
  - knots keep the type of their values, and are read-only to the compiler
needs:
  - constructors/what-new-does
  - defaults/type-parameters
  - invariants/readonly-and-object-freeze
  - nesting/deep-values-need-loops
  - nesting/identity-and-cycles
