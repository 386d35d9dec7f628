version: 1
title: A lawful setter, and still wrong
level: 3
order: 9
concept: The lens laws, and the invariants of a rebuild that they leave out
origin: Julia
kind: properties
starterPasses:
  - your properties hold on a right lens
  - your properties hold on lenses that are built differently
  - the three laws hold on a lens that only leaves derived fields stale
needs:
  - invariants/aliases
  - reconstruction/this-constructor-and-the-this-type
  - proofs/a-property
  - proofs/generators
  - proofs/how-you-are-judged
  - proofs/one-law-at-a-time
steps:
  - name: State the three lens laws
    checks:
      - your properties hold on a right lens
      - your properties hold on lenses that are built differently
      - the three laws hold on a lens that only leaves derived fields stale
      - getWhatYouSet catches a set that ignores a value of 0
      - setWhatYouGet catches a set that disturbs the other side
      - lastSetWins catches a set that can only enlarge
  - name: Keep the class and the metadata
    checks:
      - keepsClass catches a set that turns an orchard into a plot
      - keepsClass catches a set that turns a plot into an orchard
      - keepsMetadata catches a set that falls back on the default unit
      - keepsMetadata catches a set that falls back on the default crop
  - name: Check what is derived, and what is left behind
    checks:
      - derivedAreFresh catches a set that copies the old area
      - derivedAreFresh catches a set that copies the old number of trees
      - leavesOriginal catches a set that writes to the plot given
