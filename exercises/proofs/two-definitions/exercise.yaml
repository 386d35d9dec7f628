version: 1
title: Two definitions, one function
level: 1
order: 1
core: true
concept: Test one definition against another, on every shape of input
origin: Coq
kind: properties
starterPasses:
  - your properties hold when both definitions are right
  - your properties hold however the right definitions are built
needs:
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
