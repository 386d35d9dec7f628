version: 1
title: A lemma that never gets asked
level: 1
order: 2
core: true
concept: Generate inputs that meet an implication's premise, and inputs that just miss it
origin: Coq
kind: properties
needs:
  - proofs/a-property
  - proofs/generators
  - proofs/premises
  - proofs/how-you-are-judged
