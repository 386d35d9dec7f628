version: 1
title: The setter that set itself
level: 1
order: 3
core: true
concept: An accessor stores nothing, so its value needs a home under another name
origin: Julia
starterPasses:
  - the target is a number, to read and to write
needs:
  - constructors/accessors-and-private-fields
