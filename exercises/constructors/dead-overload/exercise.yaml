version: 1
title: The overload that nobody reaches
level: 2
order: 4
concept: The first overload that fits wins, and the body has to make the same choice
origin: Julia
forbid: [any, cast]
starterPasses:
  - numbers make a Greyscale
  - data of unknown type is accepted, and its result must be looked at
  - what is not a matrix gives undefined
needs:
  - constructors/what-new-does
  - constructors/unknown-and-type-guards
  - constructors/overloads
