version: 1
title: Scale what you have never seen
level: 2
order: 3
core: true
concept: General code asks each class to rebuild itself, through one small hook
origin: Julia
forbid: [any, cast]
starterPasses:
  - scaling and adding leave their inputs as they were
needs:
  - constructors/what-new-does
  - constructors/types-are-shapes
  - defaults/type-parameters
  - reconstruction/hooks
  - reconstruction/overriding-a-method
