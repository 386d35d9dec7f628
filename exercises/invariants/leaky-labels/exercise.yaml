version: 1
title: The labels that leaked
level: 2
order: 3
concept: An object that shares an array, coming in or going out, does not control it
origin: Julia
starterPasses:
  - assignments are stored if they fit, and refused if not
  - the caller's arrays are still the caller's to change
  - a sheet gives back the numbers that it was given, even NaN and Infinity
  - every route still checks every row, and a refusal changes nothing
needs:
  - constructors/accessors-and-private-fields
  - invariants/aliases
  - invariants/readonly-and-object-freeze
