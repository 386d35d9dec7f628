version: 1
title: Zero, one, two, and so on
level: 2
order: 4
concept: Generate, shrink and enumerate the values of an inductive type
origin: Coq
kind: properties
starterPasses:
  - catches faults at zero and at the empty text
  - the generators have the stated types, and stay within size 200
needs:
  - defaults/discriminated-unions
  - nesting/depth-in-the-type-or-not
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
steps:
  - name: Generate and shrink
    checks:
      - catches a double that is wrong from 3 upwards
      - catches a reverse that changes nothing
      - catches faults at zero and at the empty text
      - catches faults that show only at sizes from 3 to 9
      - catches a double that is wrong for large numbers
      - catches a reverse that loses the end of a long text
      - naturals shrink to the smallest that fails
      - texts shrink to the shortest that fails
      - the generators have the stated types, and stay within size 200
  - name: List every small value
    checks:
      - the values up to size 3 are all there
      - naturalsUpTo gives each natural once, in order
      - textsUpTo gives each text once
      - textsUpTo puts shorter texts first
