version: 1
title: The book that can never have a chapter
level: 1
order: 2
core: true
concept: An empty default has no element type until a signature gives it one
origin: Julia
starterPasses:
  - a book is Untitled and has no chapters by default
  - a book keeps the source, title and chapters that it is given
  - each book has an empty list of its own
needs:
  - defaults/default-values
  - defaults/type-parameters
  - defaults/widening
