version: 1
title: Required unless it has a default
level: 2
order: 3
concept: Derive the type of an argument from a description of its fields
origin: Julia
starterPasses:
  - fields come by name, and defaults fill the gaps
  - the object passed in is neither changed nor given back
needs:
  - constructors/unknown-and-type-guards
  - constructors/types-are-shapes
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - defaults/discriminated-unions
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/conditional-types
  - arguments/who-chooses-a-type-parameter
steps:
  - name: Check the keys at run time
    checks:
      - a missing field is named in a TypeError
      - a misspelt key is named in a TypeError
      - fields come by name, and defaults fill the gaps
      - whichever required field is missing, it is the one named
      - an unknown key is refused even when nothing is missing
      - an unknown key is named even when a field is missing too
      - undefined counts as left out
      - null, zero, false and empty text are kept, and no default is made for them
      - each record that needs a default gets a fresh one
      - inherited names are neither known fields nor given values
      - the object passed in is neither changed nor given back
  - name: Derive the types
    checks:
      - leaving out a required field does not compile
      - the result has every field, each with its own type
      - a field that was left to its default is in the result's type too
      - every required field must be given, whatever its type
      - an unknown key or a value of the wrong type does not compile
