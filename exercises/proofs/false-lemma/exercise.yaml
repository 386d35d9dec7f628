version: 1
title: The lemma that would not go through
level: 2
order: 3
core: true
concept: A counterexample settles a false claim; a green test does not settle a true one
origin: Coq
kind: properties
starterPasses:
  - your properties hold on a right comparison
  - your properties hold on any comparison of which the true claims are true
needs:
  - proofs/a-property
  - proofs/generators
  - proofs/premises
  - proofs/how-you-are-judged
  - proofs/one-law-at-a-time
steps:
  - name: Settle equal and converse
    checks:
      - your properties hold on a right comparison
      - the claim equal is settled
      - the claim converse is settled
      - your properties hold on any comparison of which the true claims are true
  - name: Settle symmetric, apart and append
    checks:
      - the claim symmetric is settled
      - the claim apart is settled
      - the claim append is settled
  - name: Settle halves and shout
    checks:
      - the claim halves is settled
      - the claim shout is settled
  - name: Reach the empty string
    checks:
      - catches a comparison that is wrong about two empty strings
      - catches a comparison that is lopsided about one empty string
      - catches a comparison for which the empty string matches anything
