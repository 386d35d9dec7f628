version: 1
title: The case that never matches
level: 1
order: 2
concept: A case holds a value to compare with, not a condition
origin: OCaml
forbid: [any, cast]
starterPasses:
  - each number on the menu picks its town
  - spaces and leading zeros are ignored
  - zero is too low, with spaces or more zeros too
  - the result is typed as a Choice
needs:
  - arguments/syntax-with-two-meanings
