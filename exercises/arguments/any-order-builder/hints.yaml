ladder:
  - >-
    The compiler can refuse `build` on one builder and allow it on the next only if their
    types differ. What would the type have to remember? And if a step must give a new
    type, should it give the same object?
  - >-
    Add a second type parameter, the union of the keys set so far. It starts as `never`,
    and each step returns a new builder with one more key. `Pick` then gives the type of
    the fields so far, and the builder is finished when that type fits `T`.
  - >-
    `set` and `derive` return `Builder<T, Done | Key>`. Declare `build` as a property with
    a conditional type: a function if `Pick<T, Done> extends T`, and something that cannot
    be called if not. At run time, copy the fields in three places: for the next builder,
    for `compute`, and for `build`.

diagnoses:
  - id: always-buildable
    failing:
      - build does not compile while a field is missing
    message: the trip has no price yet
    code:
      has:
        - 'build\(\): T [{;]|build: \(\) => T[;,]|\? T : never \{'
      lacks:
        - '\? \{ build|\? \(\) => T|this: '
    text: >-
      The call to `build` compiles too early. Each step must return a builder whose type
      has one more key in it, and those keys must decide whether `build` can be called at
      all. A result typed `never` is not enough, as that call still compiles.
  - id: derive-not-counted
    failing:
      - "fields can be set in any order, and some from others"
    passing:
      - build does not compile while a field is missing
      - the last value given to a field wins
    text: >-
      A chain that mixes `set` and `derive` does not build. `derive` has to add its key to
      the builder's type just as `set` does, and both must keep the earlier keys.
  - id: shared-fields
    failing:
      - two trips can start from one half-built builder
    passing:
      - "fields can be set in any order, and some from others"
    code:
      has:
        - 'this\.#?\w+\[key\] = |Object\.assign\((this\.#?\w+|fields),'
    text: >-
      Two branches of a builder must not write to one object. A new type, or even a new
      builder, is not enough while the fields behind it are shared. Each step needs its
      own copy, with the one field added.
  - id: first-wins
    failing:
      - the last value given to a field wins
    passing:
      - "fields can be set in any order, and some from others"
    code:
      has:
        - '\[key\]: [^,]+, \.\.\.'
    text: >-
      Setting a field again does not simply replace that one value. In a spread, later
      entries win, so the new field goes after the old ones. Fields derived earlier keep
      the values that they had.
  - id: calls-functions
    failing:
      - set stores any value just as it is
    passing:
      - "fields can be set in any order, and some from others"
    code:
      has:
        - 'typeof value === .function|structuredClone|JSON\.|value [!=]==? (undefined|null)|if \(!?value\)'
    text: >-
      `set` does not keep every value as it was given. A field may hold a function, `0`,
      `null` or `undefined`, so do not call it, test it or clone it. Only `derive`
      computes.
  - id: computes-again
    failing:
      - "derive computes once, straight away, from the fields so far"
    passing:
      - "fields can be set in any order, and some from others"
    code:
      has:
        - '\(\) => compute\('
    text: >-
      `compute` has to run once, during `derive`, and see only the fields set before it.
      Store the value that it gives, not a way to get that value later.
  - id: build-leaks
    failing:
      - a write to a built object does not reach the builder
    passing:
      - two trips can start from one half-built builder
    code:
      has:
        - 'build\([^{]*\{ return this\.#?\w+( as [^;]*)?;|build: \(+\) => [a-z]\w*[ ),]'
    text: >-
      If `build` hands out an object that the builder keeps, a write to one trip shows in
      later ones. Give out a copy each time.
  - id: so-far-leaks
    failing:
      - a write to soFar does not reach any builder
    passing:
      - two trips can start from one half-built builder
    code:
      has:
        - 'compute\((this\.#?\w+|fields)( as |\))'
    text: >-
      `compute` is handed an object that a builder goes on using. It is the caller's code
      and may write to it, so pass a copy that nothing else keeps.
  - id: demands-optional
    failing:
      - an optional field may be left out
    passing:
      - build does not compile while a field is missing
      - set stores any value just as it is
      - neither a repeated field nor an optional one stands in for a missing one
    code:
      has:
        - 'keyof T\]? extends \[?\w|Exclude<keyof T, \w+>\]? extends \[?never'
    text: >-
      `build` must not wait for the optional fields, and `keyof T` includes them. Instead
      of asking whether every key is set, ask whether the fields set so far already make a
      `T`.
  - id: undefined-is-optional
    failing:
      - neither a repeated field nor an optional one stands in for a missing one
    passing:
      - build does not compile while a field is missing
    code:
      has:
        - 'undefined extends T\['
    text: >-
      Your test for a finished builder is wrong for some types. A field typed `number |
      undefined` is still required; only a `?` makes one optional. Assignability to `T`
      knows the difference.
  - id: sees-everything
    failing:
      - derive can read only the fields set so far
    code:
      has:
        - '\(\w+: (Readonly<)?(T|Partial<T>)>?\) => T\['
    text: >-
      The type of `soFar` is not just the fields that have been set. `T` promises fields
      that are not there yet, and `Partial<T>` doubts those that are. Pick the keys that
      the builder's type has recorded.
  - id: any-value
    failing:
      - an unknown key or a value of the wrong type does not compile
    code:
      has:
        - '(value: |=> )T\[keyof T\]'
    text: >-
      `set` and `derive` must each tie a key to the type of its value. `T[keyof T]` allows
      the type of any field. Give the key a type parameter that extends `keyof T`, and
      index `T` with that.
