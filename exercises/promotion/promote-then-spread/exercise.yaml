version: 1
title: The row with one cell
level: 2
order: 4
concept: A variadic function can keep its length in its type, and a retry needs a way out
origin: Julia
starterPasses:
  - promote converts what it can, and otherwise changes nothing
  - cells of one kind, or none at all, make a row as they are
needs:
  - constructors/overloads
  - defaults/type-parameters
  - arguments/conditional-types
  - arguments/tuples-and-parameter-lists
  - promotion/more-than-one-kind-of-number
  - promotion/each-member-or-the-whole-union
  - promotion/mapping-a-tuple
