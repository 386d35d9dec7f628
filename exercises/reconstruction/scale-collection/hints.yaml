ladder:
  - Who knows that `Readings` takes its unit first? Only `Readings` does. What is the
    least that `scale` must hand over for it to do the rest?
  - An abstract method may promise a wide result, and each subclass may narrow it to its
    own class. Then `scale` should not infer the collection's type at all. It should infer
    the type that the collection's `withValues` returns.
  - Declare the abstract hook as returning `Collection`. Describe what the two functions
    need as a small interface with a type parameter `Result`, holding `values` and a
    `withValues` that returns `Result`. Each function takes one of those and returns
    `Result`.

diagnoses:
  - id: still-guessing
    failing: [scaled readings keep their unit]
    code:
      has: ['\.constructor, \[\w+\]\)']
    text:
      Scaled `Readings` do not come out with their unit and their new values in the right
      places. Only `Readings` knows its constructor, so let its `withValues` call that,
      and let `scale` call `withValues`.
  - id: hook-returns-this
    failing: ["a user's class writes the hook with no cast, and can be scaled"]
    message: TS2416
    code:
      has: ['abstract withValues\([^)]*\): this\b']
    text: A user's hook that returns its own class does not fit your declaration. If you
      declared the result as `this`, that promises the class of every future subclass too,
      which `new Prices(...)` cannot give. Promise less in `Collection`.
  - id: built-like-the-right
    failing: [a sum is built like its left side]
    code:
      in: add
      has: ['right\.withValues|\.constructor\b']
    text: >-
      `add` does not give the sums in a collection like `left`. It is the hook of `left`
      that must get them.
  - id: result-type-not-from-hook
    failing: ["a result is typed as what the hook returns, and no more"]
    code:
      has:
        [
          '^(?:(?!function scale\b).)*function scale(\([^)]*\): Collection\b|<(\w+) extends Collection>\( ?\w+: \2,[^)]*\): \2 ?[;{])',
        ]
    text:
      The result's type has to be read from the hook. `Collection` says too little, and
      the argument's own type says too much when the hook is inherited. Put a type
      parameter where `withValues` has its result.
  - id: body-sees-the-base-hook
    failing: [the answer compiles and keeps to the rules]
    passing: ["a result is typed as what the hook returns, and no more"]
    message: Type 'Collection' is not assignable to type
    text: >-
      Inside the function, a call of `withValues` on a `Collection` goes by the
      declaration there, which promises less than your result type. Type the parameter
      without `Collection`, as anything with `values` and a hook that returns your type
      parameter.
  - id: optional-hook
    failing: [a subclass without the hook does not compile]
    passing: ["a user's class writes the hook with no cast, and can be scaled"]
    code:
      lacks: ["abstract (readonly )?withValues"]
    text:
      A subclass can leave the hook out and still compile, so its author finds out only
      at run time. Make the hook `abstract`, with no body to fall back on.
  - id: uneven-lengths
    failing: ["different lengths are refused, and the error gives both"]
    text:
      "`add` must throw a `RangeError` whichever side is the longer, with both lengths in
      its message."
  - id: writes-in-place
    failing: [scaling and adding leave their inputs as they were]
    text:
      An input is different after the call. Compute the values into a new array, and let
      the hook build a new collection round it.
