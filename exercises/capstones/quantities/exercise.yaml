version: 1
title: Numbers that know their units
level: 3
order: 1
concept: One guarded way to make a value, a common unit for two, and a walk that rebuilds
origin: Julia
needs:
  - constructors/unknown-and-type-guards
  - constructors/overloads
  - constructors/types-are-shapes
  - arguments/mapped-types
  - arguments/conditional-types
  - invariants/readonly-and-object-freeze
  - invariants/refusing-a-call
  - promotion/more-than-one-kind-of-number
  - promotion/a-table-that-is-also-a-type
  - reconstruction/hooks
  - reconstruction/an-object-of-unknown-type
  - nesting/types-that-compute
  - capstones/starting-from-nothing
steps:
  - name: Make a quantity
    checks:
      - a quantity has a whole amount and a unit
      - an amount is a whole number from 0 to the largest safe one
      - a unit that is not listed is a TypeError
      - assigning to a quantity changes nothing
      - the type of a quantity has its unit, and lets in nothing else
  - name: Convert and add
    checks:
      - minutes become hours only when they fit
      - kilograms and grams add up in grams
      - convert goes between any two units of a kind, and never rounds
      - a sum comes in the finer unit, on whichever side that is
      - large amounts stay exact, and too large a result is a RangeError
      - mixing kinds is a TypeError
  - name: Tell the compiler
    checks:
      - the compiler knows the unit of a sum
      - the type of a result has just the unit that it comes in
      - mixing kinds does not compile
  - name: Scale anything
    checks:
      - a recipe is scaled, and its loaves are made anew
      - a scaled quantity keeps its unit, and must still be a quantity
      - scale reaches every depth, and leaves its argument as it was
      - scale leaves alone whatever is not a quantity
      - a remake method is called once, even on an array or a plain object
      - a scaled value keeps its type
  - name: Add whole orders
    checks:
      - two orders are added place by place
      - bundles are added at every depth, and left as they were
      - bundles that differ anywhere, or are not bundles, are a TypeError
      - the type of a sum of bundles has the unit in each place
      - bundles that differ anywhere do not compile
