version: 1
title: Neither of the two
level: 2
order: 5
concept: The common type of two types may be a third
origin: Julia
starterPasses:
  - two vectors of one type keep that type and their values
  - a view of a longer array gives only its own elements
needs:
  - constructors/overloads
  - defaults/type-parameters
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - promotion/more-than-one-kind-of-number
  - promotion/a-table-that-is-also-a-type
  - promotion/each-member-or-the-whole-union
