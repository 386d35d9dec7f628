version: 1
title: The square that did not keep up
level: 2
order: 5
core: true
concept: A derived field is worked out again, never copied and never set
origin: Julia
starterPasses:
  - the old square is left as it was
  - a new square has its area, and refuses a negative side
needs:
  - constructors/what-new-does
  - constructors/accessors-and-private-fields
  - constructors/types-are-shapes
  - reconstruction/the-copy-that-forgets
  - reconstruction/keeping-a-field-out
