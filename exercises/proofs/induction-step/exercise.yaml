version: 1
title: A hypothesis too weak to use
level: 3
order: 8
concept: An induction hypothesis must be general in what changes, and narrow in what shrinks
origin: Coq
kind: properties
starterPasses:
  - base catches a layer that is wrong about two empty strings
needs:
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
  - proofs/one-law-at-a-time
  - proofs/what-a-proof-adds
steps:
  - name: Test the base
    checks:
      - base holds on a right layer, and breaks on one that accepts any right
      - base holds where only the step is wrong, and breaks where the base is
      - base catches a layer that is wrong about two empty strings
      - base catches a layer that recurses
  - name: Test the induction step
    checks:
      - step holds on a right layer, and breaks on one that keeps all of right
      - step holds however a layer recurses, and breaks on one that does not look
      - step holds where only the base is wrong, and breaks where the step is
      - step catches a layer that is wrong when right is empty
      - step catches a layer that argues in a circle
      - step catches a layer that looks at the characters
