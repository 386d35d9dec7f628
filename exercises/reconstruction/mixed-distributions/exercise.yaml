version: 1
title: What a mixed bag forgets
level: 2
order: 2
concept: A container typed by what its items share forgets what each one is
origin: Julia
starterPasses:
  - means gives each mean in order, and nothing for an empty list
  - get gives back the very prior that went in
  - with adds or replaces one prior and leaves the old priors alone
needs:
  - constructors/overloads
  - defaults/type-parameters
  - defaults/objects-with-any-keys
  - arguments/keys-and-the-types-behind-them
  - arguments/mapped-types
  - arguments/a-type-that-grows
  - arguments/who-chooses-a-type-parameter
steps:
  - name: Keep a list to one form
    checks:
      - a list that mixes forms does not compile
      - a Normal and a Gamma mix, and their means are numbers
      - a mixed list that arrives anyway is refused with a TypeError
      - means gives each mean in order, and nothing for an empty list
      - multivariate distributions mix, and their means are lists
      - a read-only list in a variable is judged by its form, whatever its classes
      - a stray form is found anywhere in the list, and both forms are named
  - name: Remember each prior
    checks:
      - each prior has its exact type
      - a replaced prior has its new type, and only that
      - get gives back the very prior that went in
      - with adds or replaces one prior and leaves the old priors alone
      - every name keeps its exact type through a chain of changes
      - unknown names, and priors that are not distributions, do not compile
