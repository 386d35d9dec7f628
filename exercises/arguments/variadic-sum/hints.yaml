ladder:
  - >-
    For the list, ask which of `sum` and `sumList` should call the other. For the chain,
    work out `start(add(1))` by hand. What has it to be, if `(add(2))` is to follow? And
    what has `start(stop)` to be?
  - >-
    The same chain gives a chain for one step and a number for another, so its result type
    must be chosen at each call. That is a generic function type: the type parameter goes
    after the `=` of the alias, not before it.
  - >-
    `Chain<Held>` has the form `<Next>(step: ...) => Next`. Steps that go on return
    `chain(...)`. `item` is generic twice: over the value, and, in the function that it
    returns, over the tuple so far, which it extends with a spread in the type.

diagnoses:
  - id: list-on-the-stack
    failing:
      - "sumList copes with 200,000 items"
    message: call stack
    code:
      in: sumList
      has:
        - 'sum\(\.\.\.\w+\)|\.apply\(|sumList\(.*sumList\((rest|\w+\.slice)'
    text: >-
      The whole list ends up on the call stack. A spread or `apply` puts every item there
      as an argument, and recursion puts a call there for each. Walk the list in
      `sumList`, and let `sum` be the one that delegates.
  - id: no-zero
    failing:
      - sum adds any number of arguments
    message: Reduce of empty array
    text: >-
      `reduce` with no first value throws on an empty array. The sum of nothing is `0`, so
      start from there.
  - id: eats-the-list
    failing:
      - sumList adds a list and leaves it as it was
      - "sum takes numbers, and sumList takes one list of them"
    code:
      in: sumList
      has:
        - 'numbers\.(pop|shift|splice)\('
    text: >-
      `sumList` has to accept a read-only list, and give it back untouched. Taking items
      off with `pop` or `shift` empties the caller's array; a loop or `reduce` only reads
      it.
  - id: step-ends-the-chain
    failing:
      - sum and a chain of adds agree on any numbers
    message: so the chain cannot go on
    code:
      in: add
      lacks:
        - 'chain(<[^(]*>)?\(|=> \w+\(|return \w+\('
    text: >-
      What a step from `add` gives back has to take the next step, and a bare number
      cannot. A step that goes on has to wrap its result in a new chain.
  - id: result-fixed-early
    failing:
      - "a chain of adds stops with its total, typed as a number"
    passing:
      - sum and a chain of adds agree on any numbers
    code:
      in: chain
      lacks:
        - '(=|\{|:|return|=>) <\w+[^(]*>\('
    text: >-
      The type of a chain has to say what each call gives. A union, or a result type fixed
      when the chain is made, is the same for every step. Put a type parameter on the
      chain's own call signature.
  - id: changes-in-place
    failing:
      - chains and steps can be used again
    passing:
      - sum and a chain of adds agree on any numbers
    code:
      has:
        - '\.push\(|\b(n|held) \+= '
      lacks:
        - '= \[\.\.\.\w+\]|slice\(\)'
    text: >-
      Using a chain or a step must not change it, or a second use sees what the first left
      behind. Keep no running total outside the chain, and build a new array for each item
      instead of pushing.
  - id: array-not-tuple
    failing:
      - a chain of items stops with a tuple of their types
    passing:
      - "a chain of adds stops with its total, typed as a number"
      - "items are collected in order, and an array stays one item"
    code:
      in: item
      lacks:
        - '\[\.\.\.[A-Z]|as const'
    text: >-
      The type of the result does not list the items one by one. `collect` must start from
      the type `[]`, and the step that `item` returns needs a type parameter of its own,
      for the tuple so far.
  - id: tuple-fixed-early
    failing:
      - each item adds exactly its own type to the tuple
    passing:
      - a chain of items stops with a tuple of their types
    text: >-
      A step from `item` must add exactly its own type, even when it is kept in a variable
      first. If the type of the tuple so far is settled when the step is made, that is too
      soon. Put that type parameter on the function that `item` returns.
  - id: flattens
    failing:
      - "items are collected in order, and an array stays one item"
    passing:
      - sum and a chain of adds agree on any numbers
    code:
      in: item
      has:
        - '\.concat\(value\)|\.\.\.value|\.flat\('
    text: >-
      Each `item` must put exactly one element at the end, even if its value is an array.
      `concat` opens such a value, as a spread of it does; `[...items, value]` does not.
  - id: copies-the-value
    failing:
      - a chain calls its step once with the very value, and gives what the step gives
    text: >-
      The step does not get the very value that the chain holds. A chain need not copy it:
      call the step once with that value, and give back whatever comes out.
