version: 1
title: Too narrow, too wide, just right
level: 1
order: 4
concept: Infer what the caller decides, and declare what a first value cannot show
origin: Julia
forbid: [any]
starterPasses:
  - a new book is a draft in English
  - extra details are added, and may replace the language
  - each book has details of its own
  - the source keeps its own type
needs:
  - defaults/type-parameters
  - defaults/widening
  - defaults/objects-with-any-keys
