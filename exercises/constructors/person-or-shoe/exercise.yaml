version: 1
title: The person who came out as a shoe
level: 1
order: 1
core: true
concept: A constructor that returns an object replaces the one being built
origin: Julia
starterPasses:
  - a person and a shoe have the stated types
  - a shoe keeps its owner's name and its size
needs:
  - constructors/what-new-does
