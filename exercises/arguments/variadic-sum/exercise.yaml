version: 1
title: As many as you like
level: 3
order: 6
concept: Three ways to take any number of arguments, and what each one costs
origin: OCaml
forbid: [any, cast]
starterPasses:
  - sum adds any number of arguments
  - sumList adds a list and leaves it as it was
  - sum takes numbers, and sumList takes one list of them
  - a chain calls its step once with the very value, and gives what the step gives
needs:
  - defaults/type-parameters
  - arguments/tuples-and-parameter-lists
  - arguments/too-many-arguments
  - arguments/who-chooses-a-type-parameter
steps:
  - name: Sum a list
    checks:
      - sumList copes with 200,000 items
      - sum adds any number of arguments
      - sumList adds a list and leaves it as it was
      - sum takes numbers, and sumList takes one list of them
  - name: Build the chains
    checks:
      - a chain of adds stops with its total, typed as a number
      - a chain of items stops with a tuple of their types
      - sum and a chain of adds agree on any numbers
      - a chain of 100,000 adds does not overflow
      - items are collected in order, and an array stays one item
      - chains and steps can be used again
      - a chain calls its step once with the very value, and gives what the step gives
      - a step of your own can end the chain, or go on with another type
      - each item adds exactly its own type to the tuple
      - a step that does not fit the value so far does not compile
