version: 1
title: A plan of something else
level: 3
order: 7
concept: A registry interface stands in for a generic type without its arguments
origin: Julia
starterPasses: []
needs:
  - constructors/unknown-and-type-guards
  - defaults/type-parameters
  - arguments/keys-and-the-types-behind-them
  - arguments/conditional-types
  - arguments/who-chooses-a-type-parameter
  - reconstruction/interfaces-as-registries
