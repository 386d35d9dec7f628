version: 1
title: One gate
level: 2
order: 5
concept: One private constructor checks, and every named way in goes through it
origin: Julia
forbid: [any, cast]
starterPasses:
  - each factory builds the slot that it is asked for
  - between accepts exactly the slots that keep the rule
needs:
  - constructors/what-new-does
  - constructors/accessors-and-private-fields
  - constructors/factories-and-private-constructors
  - constructors/types-are-shapes
