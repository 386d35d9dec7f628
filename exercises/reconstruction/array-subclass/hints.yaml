ladder:
  - Log the constructor's arguments, and call `map` once. Who made the second call, and
    what would `new Array` have done with that argument?
  - The inherited methods make their result with `new Species(length)`, where the species
    is your class unless you name another. They will never pass a unit. So let them build
    plain arrays, and wrap the result yourself where a series is wanted.
  - Add a static getter for `Symbol.species`. Override the three methods so that each
    calls `super` and hands the plain result to one private method, which calls
    `this.constructor` with the unit. In the constructor, call `super()` with nothing and
    then add the values.

diagnoses:
  - id: plain-array-from-map
    failing: [map keeps the class and the unit]
    passing: [concat gives a plain array]
    code:
      has: ['Symbol\.species']
      lacks: ['[^.]\bmap ?[<(=]']
    text: >-
      The species chooses only the class of a result. It is static, so it cannot know one
      series' unit. `map` needs an override that puts the values and the unit together.
  - id: length-as-unit
    failing: [map keeps the class and the unit]
    code:
      lacks: ['Symbol\.species|[^.]\bmap ?[<(=]']
    text:
      The inherited `map` builds its result by calling your constructor with one argument,
      the length, and that lands in `unit`. It has no way to pass the real one, so `map`
      needs your help.
  - id: only-map
    failing: [filter and slice keep the class and the unit]
    passing:
      - map keeps the class and the unit
    code:
      has: ['^(?!.*[^.]\bfilter ?[<(=])|^(?!.*[^.]\bslice ?[<(=])']
    text: >-
      The built-in `filter` and `slice` do not go through `map`. Each builds its own
      result, so each needs its own override to keep the class and the unit.
  - id: one-value-is-a-length
    failing: [a series of one number holds that number]
    code:
      has: ['super\(\.\.\.\w+\)']
    text:
      "`super(...[3])` is `new Array(3)`: three holes, and no 3. Start from an empty array
      and put the values in afterwards."
  - id: species-unchanged
    failing: [concat gives a plain array]
    code:
      lacks: ['Symbol\.species|typeof \w+ [!=]==']
    text: The methods that you did not override still build their result with your
      constructor, and give a `Series` where a plain array is wanted. One static getter redirects them all.
  - id: typed-as-an-array
    failing: [a mapped series is typed as a series of the new items]
    code:
      in: map
      has: ['\): (\w+\[\]|Array<\w+>) \{']
    text: >-
      The signature of `map` does not say `Series<U>`, where `U` is whatever the callback
      returns. An override may narrow its result type.
  - id: names-the-class
    failing: ["a subclass comes back as that subclass, built by its constructor"]
    code:
      has: ['new Series\b']
      lacks: ['\.constructor\b']
    text:
      A subclass of `Series` does not survive. Build the result with the constructor of
      the object at hand, passing it the unit and the finished values.
  - id: guard-forgotten
    failing: ["filter and slice are typed as series, and a type guard narrows"]
    code:
      in: filter
      lacks: ['\w is \w']
    text: "`filter` and `slice` must be typed as series too. The built-in `filter` has two
      overloads, one of them for a test of the form `(value) => value is S`, and an
      override replaces both."
