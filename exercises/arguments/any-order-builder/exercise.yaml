version: 1
title: Fields in any order
level: 3
order: 5
concept: A type parameter can record which fields have been set so far
origin: Julia
starterPasses:
  - fields can be set in any order, and some from others
  - the last value given to a field wins
  - set stores any value just as it is
  - a field may have any key, even a symbol
  - derive computes once, straight away, from the fields so far
  - an optional field may be left out
needs:
  - defaults/type-parameters
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - arguments/a-type-that-grows
  - arguments/who-chooses-a-type-parameter
