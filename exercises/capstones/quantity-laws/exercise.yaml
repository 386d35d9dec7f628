version: 1
title: A specification for old measures
level: 3
order: 3
concept: A specification says all that is promised, and nothing that is left to choice
origin: Julia
kind: properties
needs:
  - invariants/aliases
  - nesting/depth-in-the-type-or-not
  - proofs/a-property
  - proofs/generators
  - proofs/premises
  - proofs/how-you-are-judged
  - capstones/starting-from-nothing
steps:
  - name: Pin down plus
    checks:
      - your properties hold on a right library
      - your properties hold on libraries that choose other units
      - catches a plus that adds counts of different units
      - catches a sum of the wrong worth
      - catches a sum whose count is a fraction
      - catches a sum of the wrong kind
      - catches a plus that refuses a count of 0
      - catches a plus that leaves a shared unit
      - catches a plus that depends on order
      - catches a plus that mixes kinds
  - name: Pin down times
    checks:
      - catches a times that leaves lists as they were
      - catches a times that mishandles 0 or a bare measure
      - catches a times that changes a unit
      - catches a times that changes the shape
      - catches a times that stops short of the bottom
  - name: Pin down total
    checks:
      - catches a total that counts both kinds
      - catches a total that miscounts part of the pile
      - catches a total that stops short of the bottom
      - catches a total of the right worth in a wrong unit
  - name: Watch the arguments
    checks:
      - catches a plus that changes an argument
      - catches a times that changes the pile
      - catches a total that changes the pile
