ladder:
  - >-
    On paper, get the array `["soup"]` on to the stack, writing down the stack after each
    instruction. What is left after `store`? What would you have had to do before it?
  - >-
    Keep one promise: the code for any argument leaves exactly one more value on the
    stack. Then arguments nest freely. And `params` needs no instructions of its own,
    since it only rewrites the argument list so that the rest is one array argument.
  - >-
    Write one function that checks a call's count and gives one argument for each
    parameter. Write another that appends the code for an argument to a shared list. For
    an array that is the length and `newArray`, and then, for each element, `duplicate`,
    the index, the element's code and `store`.

diagnoses:
  - id: loose-arguments
    failing:
      - three strings reach a params constructor as one array
    message: takes one array for its params
    text: >-
      When `construct` runs, the top of the stack is not an array. For `params` it pops
      one value, however many arguments were written. Emit code that makes an array, fills
      it, and leaves it on top.
  - id: array-used-up
    failing:
      - three strings reach a params constructor as one array
    message: store pops 3
    code:
      lacks:
        - "duplicate"
    text: >-
      `store` finds too little on the stack. It pops the array along with the index and
      the value, and pushes nothing back. Each element needs its own `duplicate` first.
  - id: value-before-index
    failing:
      - three strings reach a params constructor as one array
    message: store takes an index
    text: >-
      `store` does not find a good index in the middle of its three values. The order is
      array, index, value, and the indexes run from 0 to one below the length given to
      `newArray`.
  - id: one-duplicate-too-many
    failing:
      - three strings reach a params constructor as one array
    message: The code must leave 1 value
    text: >-
      The code leaves more on the stack than the one object. Count: `newArray` leaves one
      reference, and each `store` uses up one. So you need exactly as many duplicates as
      elements.
  - id: no-empty-array
    failing:
      - no arguments make an empty array
    passing:
      - three strings reach a params constructor as one array
    text: >-
      With nothing to put in it, the array is not made. The constructor still has that
      parameter and still pops it, so make an array of length 0.
  - id: packs-everything
    failing:
      - fixed arguments stay outside the array
    passing:
      - three strings reach a params constructor as one array
    text: >-
      A constructor pops its fixed arguments apart from the array. They go on the stack
      first, one by one. Only the rest go in the array, and its indexes start again from
      0.
  - id: always-packs
    failing:
      - a constructor without params takes its arguments one by one
    passing:
      - three strings reach a params constructor as one array
    text: >-
      Calls to a constructor without `params` have broken. It pops just its `fixed`
      values, so it must not get an array after them, not even an empty one.
  - id: wraps-again
    failing:
      - a lone array is the params array itself
    passing:
      - three strings reach a params constructor as one array
    code:
      lacks:
        - 'isArray\(.*isArray\(|isArray\([\w.]+[\[(]|[!=]==? [1-9]|fixed \+ 1'
    text: >-
      A caller who already has the array must be able to pass it. When the rest is exactly
      one array, emit that array, and put no second one round it.
  - id: unwraps-too-readily
    failing:
      - an array among other params arguments is one element
    passing:
      - a lone array is the params array itself
    code:
      has:
        - 'isArray\([\w.]+[\[(]|\.flat\(|\.flatMap\([^;]*isArray\((\w+)\) \? [^:;]*: \[\1\]'
      lacks:
        - '[!=]==? 1|fixed \+ 1|length (<=?|>) [12]'
    text: >-
      An array that has company must not be treated as the params array, or opened up. The
      exception is only for a rest of exactly one argument. Anywhere else, an array is one
      element.
  - id: any-lone-argument
    failing:
      - a lone string or a lone call is wrapped in an array
    passing:
      - a lone array is the params array itself
    code:
      has:
        - 'typeof \w+\[\w+\] (=== .object|!== .string)'
    text: >-
      A single params argument may be passed bare only if it is an array. Only what
      `isArray` accepts is the params array itself; a lone string or call still needs one
      round it.
  - id: counts-from-the-start
    failing:
      - only the arguments after the fixed ones can be the params array
    passing:
      - a lone array is the params array itself
      - fixed arguments stay outside the array
    code:
      has:
        - '\bargs\.length === 1|isArray\((call\.)?args\[0\]'
    text: >-
      The exception for a lone array goes wrong when there are fixed parameters. Take
      those off first, and look only at what remains.
  - id: unfilled-slot
    failing:
      - "any mix of strings, arrays and calls is built, and the call is left as it was"
    passing:
      - three strings reach a params constructor as one array
    message: "null"
    text: >-
      An array is left with a `null` in it, so nothing was stored at that index. Every
      element needs a `store` at its own position, even an empty string or a repeat.
      `indexOf` finds only the first of two equal strings.
  - id: right-to-left
    failing:
      - "inner calls are constructed once each, from left to right"
    passing:
      - "any mix of strings, arrays and calls is built, and the call is left as it was"
    code:
      has:
        - '[rR]everse|reduceRight|\w--'
      # A work stack is filled in reverse on purpose.
      lacks:
        - '\.pop\(\)'
    text: >-
      Inner calls do not run once each in the order in which they were written. Real
      constructors have effects, so emit the elements from first to last.
  - id: count-unchecked
    failing:
      - "a wrong number of arguments is refused, and the constructor is named"
    passing:
      - three strings reach a params constructor as one array
    code:
      has:
        - '^(?!.*RangeError)|^(?!.*(length (!==?|>=?|-) |fixed (!==?|<=?) |length === [\w.]*fixed))'
    text: >-
      A call with a wrong count gets past `emit`, or is refused without a `RangeError`
      that names its constructor. The machine might quietly pop someone else's value.
      Check every call: at least `fixed` with `params`, exactly `fixed` without.
  - id: spreads-the-code
    failing:
      - "an inner call with 50,000 arguments is built"
    message: call stack
    code:
      has:
        - 'push\([^;]*\.\.\.|push\.apply'
      lacks:
        - '\[\.\.\.code'
    text: >-
      Your emitter has a variadic call of its own. `code.push(...more)` passes every
      instruction as an argument, and a long list overflows the stack. Append to one
      shared list, or spread into an array literal.
  - id: one-list-for-all
    failing:
      - each emit gives a list of instructions of its own
    message: Second
    text: >-
      One call to `emit` disturbs the result of another, so they share a list. Make the
      list inside `emit`, and pass it to whatever appends to it.
