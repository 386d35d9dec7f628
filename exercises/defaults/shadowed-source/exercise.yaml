version: 1
title: Source is not assignable to Source
level: 1
order: 3
concept: A type parameter hides a type of the same name, and no default value fits every parameter
origin: Julia
forbid: [any, cast]
starterPasses:
  - a book keeps its title and the source that it is given
  - each book without a source gets a new Source
  - any object can be a source, and the book takes its type
needs:
  - constructors/overloads
  - defaults/default-values
  - defaults/type-parameters
  - defaults/objects-with-any-keys
