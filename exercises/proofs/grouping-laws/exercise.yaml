version: 1
title: Nothing lost, repeated or misfiled
level: 2
order: 7
concept: Check a recursive result against its laws, without computing it again
origin: F#
kind: properties
starterPasses:
  - your laws hold on a right grouping
  - your laws hold on groupings that reorder and copy
  - catches a grouping that merges equal fruit
needs:
  - defaults/discriminated-unions
  - nesting/depth-in-the-type-or-not
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
