version: 1
title: A grouping with no type
level: 2
order: 6
core: true
concept: When depth is decided at run time, the result needs a recursive type
origin: F#
forbid: [any, cast]
needs:
  - defaults/type-parameters
  - defaults/discriminated-unions
  - promotion/who-decides-a-type-parameter
  - nesting/depth-in-the-type-or-not
  - nesting/identity-and-cycles
