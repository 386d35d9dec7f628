version: 1
title: Two of a kind
level: 1
order: 1
core: true
concept: One type parameter means one type, but that type may be a union
origin: Julia
forbid: [any]
starterPasses:
  - the pair's type is inferred from its values
  - two values of one kind are kept in order
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - defaults/erasure
  - promotion/who-decides-a-type-parameter
