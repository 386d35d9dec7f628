version: 1
title: Defaults that wait their turn
level: 2
order: 5
core: true
concept: A default can use earlier values, but never a type parameter
origin: Julia
forbid: [any, cast]
starterPasses:
  - the book keeps its source's own type
  - the source is required, and each option has its field's type
needs:
  - defaults/default-values
  - defaults/type-parameters
  - defaults/erasure
