version: 1
title: "Three strings, one argument"
level: 3
order: 7
concept: A variadic call is an ordinary call for which the compiler builds an array
origin: F#
starterPasses:
  - a constructor without params takes its arguments one by one
  - each emit gives a list of instructions of its own
needs:
  - constructors/unknown-and-type-guards
  - defaults/discriminated-unions
  - arguments/too-many-arguments
