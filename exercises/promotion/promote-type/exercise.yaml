version: 1
title: No ladder of types
level: 2
order: 3
core: true
concept: One table can be both a function and a type
origin: Julia
forbid: [any, cast]
starterPasses:
  - of two related kinds, the one that holds the other wins
needs:
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - arguments/keys-and-the-types-behind-them
  - promotion/a-table-that-is-also-a-type
