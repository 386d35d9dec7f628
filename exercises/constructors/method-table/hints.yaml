ladder:
  - '"These arguments fit that method" and "this method is at least as specific as that one"
    are the same question about two lists of kinds. Write it once, lengths included.'
  - Specificity is a partial order. Of two signatures, neither may beat the other, so no
    score and no sort can find the winner. Ask instead which of the fitting methods are
    beaten by no other, and count them.
  - In `call`, filter twice, first to the methods that fit and then to the unbeaten. None,
    one and several are the three outcomes. In `struct`, write `make` as a closure over
    `name` and `fields`, and give `define` either `make` itself or a body that passes it on.

diagnoses:
  - id: order-decides
    failing: ["the most specific method wins, wherever it was defined"]
    passing: ["a method is called with the arguments, and its result comes back"]
    code:
      in: MethodTable
      has:
        - '\.find(Last)?\(|\.(slice|at)\(-1\)|\[0\]'
      lacks:
        - '\.(some|sort|toSorted|reduce)\(|(beat|[sS]pecific)\w*\('
        - 'isSubkind\(.*isSubkind\(|\.every\(.*\.every\(|for \(.*for \('
    text:
      Several methods fit, and the most specific is not the one that runs. Its place in
      the list must not matter. Collect all that fit, then compare their signatures.
  - id: arguments-in-a-list
    failing: ["a method is called with the arguments, and its result comes back"]
    code:
      in: MethodTable
      has:
        - 'body\(\w*\)'
    text: >-
      The method's body does not get the arguments as they were passed. Spread them, as in
      `body(...args)`.
  - id: keeps-both
    failing: [an equal signature replaces the old method]
    code:
      in: define
      has:
        - '\.push\(|\.set\(signature,|signature [!=]== |[!=]== signature'
      lacks:
        - 'join|stringify|every|String\(|\$\{|isSubkind|for \(|this\.#?\w+\('
    text: >-
      A new method must replace the old one with its signature. `define` has to look for
      it, and two arrays with the same kinds are still not `===`. Compare the kinds, or
      key the methods by a string.
  - id: ignores-count
    failing: [a call with too many or too few arguments has no method]
    code:
      in: MethodTable
      lacks:
        - '\.length [!=]==? [a-zA-Z]|[a-zA-Z] [!=]==? [\w.]+\.length|\.length( [<>]=?|,) [\w.]+\.length'
    text: >-
      A method does not fit a call with the wrong number of arguments. Walking one of the
      two lists does not notice that the other is longer or shorter. Their lengths must be
      equal.
  - id: plain-error
    failing: [a call with too many or too few arguments has no method]
    code:
      in: MethodTable
      lacks:
        - "NoMethodError"
    text:
      A call that no method fits has to end in a `NoMethodError`, from `given.ts`. Give
      it the table's name, the kinds of the arguments, and every signature in the table.
  - id: picks-a-winner
    failing: [two methods that each win in one position are ambiguous]
    passing: ["the most specific method wins, wherever it was defined"]
    code:
      in: MethodTable
      has:
        - "[dD]epth|[sS]core|[rR]ank|[dD]istance|^(?!.*AmbiguityError)"
    text: >-
      Among the methods that fit, there may be no winner. A method wins only if it is at
      least as specific as every other that fits, in every position, and no score or sort
      can tell you that. Without such a method, throw an `AmbiguityError`.
  - id: lists-the-beaten
    failing: [an AmbiguityError lists only the methods that nothing beats]
    passing: [two methods that each win in one position are ambiguous]
    text: >-
      The error must not list a method that another one beats. Its candidates are the
      fitting signatures that are unbeaten, and no others.
  - id: defaults-survive
    failing: [writing an inner constructor takes the default ones away]
    passing: ["a struct converts by default, and can be given an outer constructor"]
    code:
      has:
        - 'function struct.*define\(fields'
      lacks:
        - 'function struct.*(\bif \(| \? |length &&)'
    text: >-
      A default constructor that stays beside an inner one is a way round its checks.
      Define the two defaults only when `inner` is empty.
  - id: default-calls-the-table
    failing: [a struct whose fields are all Any can be built]
    message: call stack
    text: You have met the overflow from the inside. When the fields are all `Any`, the
      converting default replaces the exact one, so by calling the table it calls itself.
      Let it call `make`.
  - id: make-does-not-convert
    failing: ["every inner constructor is defined, and its make converts"]
    passing: [writing an inner constructor takes the default ones away]
    code:
      in: struct
      has:
        - '\(\.\.\.(\w+)[^)]*\)[^=]*=> \(\{ type: name, values(: \1)?,? \}'
    text: >-
      The values that an inner constructor gives to `make` are stored unconverted.
      Converting is the job of `make` itself, so that every constructor gets it.
