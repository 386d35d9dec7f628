version: 1
title: One more level, exactly
level: 3
order: 8
concept: A recursive conditional type follows a recursive function to any depth
origin: F#
starterPasses:
  - a list becomes a map of lists
  - the grouping passed in is left as it was
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - arguments/conditional-types
  - arguments/tuples-and-parameter-lists
  - nesting/depth-in-the-type-or-not
  - nesting/identity-and-cycles
  - nesting/types-that-compute
