version: 1
title: Six arguments in a row
level: 2
order: 4
concept: Pair a tuple of names with a constructor's tuple of parameters
origin: Julia
starterPasses:
  - each call builds a new instance, through the constructor
needs:
  - constructors/types-are-shapes
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - arguments/tuples-and-parameter-lists
  - arguments/who-chooses-a-type-parameter
