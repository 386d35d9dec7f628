version: 1
title: Refused, and stored anyway
level: 1
order: 1
concept: Every write passes the same check, before anything is stored
origin: Julia
starterPasses:
  - good values are stored, and can be changed
needs:
  - constructors/accessors-and-private-fields
  - invariants/check-then-write
