version: 1
title: What makes a function a bag?
level: 2
order: 5
concept: Specify an opaque value by what can be observed of it
origin: Haskell
kind: properties
starterPasses:
  - your laws hold for bags made of closures
  - your laws hold for bags that keep a list or a table
needs:
  - constructors/equal-or-the-same
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
