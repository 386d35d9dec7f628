version: 1
title: The constructor that called itself
level: 1
order: 2
core: true
concept: A class has one constructor, so a convenience cannot hand over to another
origin: Julia
starterPasses:
  - both tables are typed as matrices, and only matrices go in
needs:
  - constructors/what-new-does
