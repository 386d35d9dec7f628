version: 1
title: One label for each column
level: 2
order: 2
concept: A rule between two fields is checked on a write to either, and on both at once
origin: Julia
starterPasses:
  - either field can be given a new value that fits
  - the fields keep their types
  - addColumn adds a column on the right
  - addColumn takes any label and cells, and widens no other matrix
needs:
  - constructors/accessors-and-private-fields
  - invariants/check-then-write
