version: 1
title: Wake one cell, wake them all
level: 1
order: 1
core: true
concept: A default must be built afresh, and so must everything inside it
origin: Julia
starterPasses:
  - a new grid has nine dead cells in each array
  - arrays that are passed in are kept as they are
  - both fields are typed as arrays of Cell
needs:
  - constructors/what-new-does
  - defaults/default-values
