version: 1
title: Laws for a common type
level: 2
order: 6
concept: Algebraic laws test a function that has many right answers
origin: Julia
kind: properties
starterPasses:
  - your laws hold on a right table
  - your laws hold on other right tables
  - each law holds on tables that break only other laws
needs:
  - promotion/more-than-one-kind-of-number
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
  - proofs/one-law-at-a-time
steps:
  - name: State the three laws about kinds
    checks:
      - your laws hold on a right table
      - commutative catches a table in which order matters for one pair
      - your laws hold on other right tables
      - each law holds on tables that break only other laws
      - commutative catches a fault in any one cell
      - associative catches a table in which grouping matters
      - idempotent catches a table that widens one kind for no reason
  - name: State the law about values
    checks:
      - exact catches a table that takes the first kind
      - exact catches a table that takes the second kind
      - exact catches a table that loses a sign
      - exact catches a table that loses a fraction
      - exact catches a table that rounds a large integer
