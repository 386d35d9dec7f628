version: 1
title: Nest it n deep
level: 3
order: 7
concept: Count a literal depth in the type, and fall back on a recursive type
origin: Julia
starterPasses:
  - nest wraps the value as many times as it is told
  - depths of 0, 1 and 2 are exact
  - a value that is already wrapped gains more layers
needs:
  - defaults/type-parameters
  - arguments/conditional-types
  - invariants/numbers-in-types
  - promotion/each-member-or-the-whole-union
  - nesting/depth-in-the-type-or-not
  - nesting/deep-values-need-loops
  - nesting/types-that-compute
