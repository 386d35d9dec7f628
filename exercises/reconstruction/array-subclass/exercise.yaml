version: 1
title: The unit that became a length
level: 2
order: 4
concept: Array methods rebuild a subclass by calling its constructor with a length
origin: Julia
starterPasses: []
needs:
  - constructors/what-new-does
  - constructors/unknown-and-type-guards
  - constructors/overloads
  - defaults/type-parameters
  - reconstruction/this-constructor-and-the-this-type
  - reconstruction/overriding-a-method
  - reconstruction/symbol-species
