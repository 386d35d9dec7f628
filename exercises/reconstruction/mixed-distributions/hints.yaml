ladder:
  - Hover over `priors` after `new Priors({ ... })`. Where in that type could the compiler
    look up what `"rate"` holds? And for `means`, how many kinds of good list are there?
  - A type parameter that stands for the whole table remembers every name and its type.
    For the list, a parameter `F extends Form` is not enough, since the compiler is happy
    to make it the union of both forms. You need a signature that a union cannot satisfy.
  - Give `means` one overload for each form, and compare each form with the first at run
    time. Make the class `Priors<Table>`, and let `get` index `Table` by its key. For
    `with`, take the name out of `Table` with `Omit` before you put it back with `Record`.

diagnoses:
  - id: forms-unite
    failing: [a list that mixes forms does not compile]
    passing: ["a Normal and a Gamma mix, and their means are numbers"]
    code:
      in: means
      has: ['means<\w+ extends (Form|Distribution)']
      lacks: ['\bnever\b']
    text: >-
      A list that mixes forms must not compile. A type parameter can be inferred as
      `"univariate" | "multivariate"`, and then both forms belong. Offer one signature for
      each form, and none for the union.
  - id: one-type-for-all
    failing:
      - a Normal and a Gamma mix, and their means are numbers
      - a list that mixes forms does not compile
    code:
      lacks: ['means ?(= )?<|function means\([^)]*\): [^{;]*;']
    text:
      The signature of `means` does not tie its result to the form of the list. Callers
      should get numbers from a univariate list, and be stopped at a mixed one.
  - id: trusts-the-types
    failing: [a mixed list that arrives anyway is refused with a TypeError]
    code:
      in: means
      lacks: ['\bthrow\b']
    text: >-
      A mixed list from untyped code is not refused, and types cannot stop it, for they
      are erased. When `means` runs, compare every `form` field, and throw a `TypeError`
      if two differ.
  - id: one-union-for-all-names
    failing: [each prior has its exact type]
    code:
      has: ['[^.]\bget\( ?\w+:']
      lacks: ['\bget<']
    text: The type of `get` does not depend on which name is asked for. It takes two type
      parameters, one on the class for the whole table and one on `get` for the name.
  - id: old-type-lingers
    failing: ["a replaced prior has its new type, and only that"]
    passing: [with adds or replaces one prior and leaves the old priors alone]
    code:
      has: ['\w & (Record<|\{)']
      lacks: ["Omit|Exclude|in keyof"]
    text: >-
      A replaced prior must have just its new type. A spread overwrites a key, whereas an
      intersection with the old table claims that the prior is both a `Gamma` and a
      `Normal`. Remove the old key from the type first.
  - id: copies-the-priors
    failing: [get gives back the very prior that went in]
    code:
      has: ['structuredClone|JSON\.parse']
    text: What `get` returns is not the object that was stored under that name. Keep the
      priors themselves, for a deep copy of a `Gamma` loses its class and its `mean`.
  - id: only-replaces
    failing: [with adds or replaces one prior and leaves the old priors alone]
    message: Argument of type '"extra"' is not assignable
    code:
      has: ['\bwith<\w+ extends keyof|\bwith(<[^(]*>)?\( ?\w+: keyof']
    text:
      The signature of `with` takes only names that the table already has. That is right
      for `get`, but `with` may add a name, so let it take any string.
  - id: no-first-item
    failing: ["means gives each mean in order, and nothing for an empty list"]
    message: Cannot read properties of undefined
    code:
      in: means
      has: ['const (\w+|\{[^}]*\}) = \w+\[0\]|const \[\w+(, \.\.\.\w+)?\] =']
      lacks: ['\.length|\?\.']
    text:
      An empty list has no first item to take a form from. The compiler types `list[0]`
      as if it were always there, so it did not warn you.
  - id: shared-table
    failing: [with adds or replaces one prior and leaves the old priors alone]
    code:
      has:
        [
          'Object\.assign\( ?this\.|this\.#?\w+( as [^;]*\))?\[\w+\] =[^=]|\{ \[\w+\]: \w+, \.\.\.',
        ]
    text: After `with`, the old priors must answer as before, and the new ones must differ
      only at that name. Build a new table from the old, with the new prior last.
