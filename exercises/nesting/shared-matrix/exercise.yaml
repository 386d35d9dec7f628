version: 1
title: One matrix, many frames
level: 1
order: 1
core: true
concept: A generic type nests in itself, and its levels can share one array
origin: Julia
forbid: [any, cast]
starterPasses:
  - nesting puts the frame itself in point, and leaves it as it was
  - at any depth, nest makes a new frame and leaves the inner one as it was
  - only a frame can be nested, and only numbers make a matrix
needs:
  - defaults/type-parameters
  - invariants/aliases
  - nesting/depth-in-the-type-or-not
