ladder:
  - >-
    There are two leaks. One is how the compiler chooses `T`. The other is still open when
    `T` has been chosen for it, and no type can close it.
  - >-
    Each argument typed `T` offers a candidate, and the compiler looks for a type that
    covers them all. The lesson shows how to have an argument checked against `T` without
    offering one.
  - >-
    Wrap the type of one constructor parameter in `NoInfer`. Then write a small function
    from a value to its kind, minding `typeof null`, and compare the two kinds before you
    store anything.

diagnoses:
  - id: nobody-decides
    failing: [the pair's type is inferred from its values]
    passing: [two values of one kind are kept in order]
    code:
      has: ["first: NoInfer<"]
    text: >-
      A plain `new Pair(1, 2)` no longer gives two fields typed `number`. `first` must be
      left free to decide `T`: with `NoInfer` on both arguments there is nothing to infer
      from, and `T` is `unknown`.
  - id: both-decide
    failing: [null cannot be the second half of a pair of numbers]
    passing: [the pair's type is inferred from its values]
    text: >-
      `second` is not held to the type of `first`. As long as it has a say in the types,
      the compiler makes room for a `null` instead of refusing it. A check at run time
      cannot change what compiles.
  - id: types-only
    failing: ["a declared union holds either kind, but not both at once"]
    passing: [null cannot be the second half of a pair of numbers]
    code:
      lacks: ['\bthrow\b']
    text: >-
      Whatever is inferred, a caller can still ask for `Pair<number | string>`, and then
      each half fits. `T` is erased, so compare the kinds of the values themselves, and
      throw a `TypeError` just when they differ.
  - id: too-strict
    failing: [two values of one kind are kept in order]
    code:
      has: ['Array\.isArray|\.constructor\b|instanceof|getPrototypeOf|toString\.call']
    text: >-
      Two values of one kind were refused, or not stored as given. Go by the kind alone:
      an array, a date and a plain object are all `"object"`, `0` is a number like any
      other, and two nulls are a pair too.
  - id: gaps-in-the-guard
    failing: ["any two different kinds are refused, and the message names both"]
    passing: ["a declared union holds either kind, but not both at once"]
    text: >-
      Every mixed pair must be refused, with both kinds in the message. `0`, `""` and
      `undefined` have kinds like any other value.
  - id: null-is-an-object
    failing: [null and an object are refused as different kinds]
    passing: ["any two different kinds are refused, and the message names both"]
    code:
      has: ["typeof"]
      lacks: ['\bnull\b']
    text: >-
      `null` with an object must be refused, by both names. `typeof null` is `"object"`,
      so `null` needs a case of its own, in the comparison and in the message.
