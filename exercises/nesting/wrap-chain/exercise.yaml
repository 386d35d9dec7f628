version: 1
title: The chain with a loose end
level: 2
order: 3
core: true
concept: A recursive type needs an explicit end, and a long value needs a loop
origin: Julia
needs:
  - defaults/type-parameters
  - nesting/depth-in-the-type-or-not
  - nesting/deep-values-need-loops
