version: 1
title: One is the awkward number
level: 1
order: 1
concept: Syntax that builds a collection can mean something else with one element
origin: Ada
starterPasses:
  - a series of none or of several keeps their order
  - a reading is built by name, and is a record of its own
needs:
  - arguments/syntax-with-two-meanings
