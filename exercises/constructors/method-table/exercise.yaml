version: 1
title: The table behind the overflow
level: 3
order: 6
concept: Multiple dispatch picks the most specific method, and an equal signature replaces
origin: Julia
starterPasses:
  - a method is called with the arguments, and its result comes back
needs:
  - constructors/what-new-does
  - constructors/accessors-and-private-fields
  - constructors/unknown-and-type-guards
  - constructors/equal-or-the-same
steps:
  - name: Find the methods that fit
    checks:
      - a method is called with the arguments, and its result comes back
      - an equal signature replaces the old method
      - a call with too many or too few arguments has no method
      - a NoMethodError says what was called and lists every signature once
  - name: Choose the most specific
    checks:
      - the most specific method wins, wherever it was defined
      - two methods that each win in one position are ambiguous
      - an AmbiguityError lists only the methods that nothing beats
      - in any table, a method runs exactly when it beats all the others that fit
      - a method defined after a call is used by the next call
  - name: Give a struct its default constructors
    checks:
      - a struct converts by default, and can be given an outer constructor
      - a struct has just its two default constructors, and refuses what cannot convert
      - a struct whose fields are all Any can be built
  - name: Add inner constructors
    checks:
      - writing an inner constructor takes the default ones away
      - every inner constructor is defined, and its make converts
      - an outer constructor with the inner one's signature replaces it and calls itself
