ladder:
  - >-
    Get rules 1 to 5 working with the loose types first. Then ask what a registry's type
    would have to remember, after two calls of `add`, for `promote` to look the answer up.
  - >-
    Give the registry a type parameter: a union with a member for each rule, which starts
    as `never`. `add` infers the two parameter types and the result type from the
    function, and returns a registry whose union is larger. A conditional type that
    distributes over that union is a search.
  - >-
    Record each rule in both orders, in the values and in the type; the mirrored function
    swaps its arguments and its results. `Common<Facts, A, B>` distributes over `A` and
    `B`, and gives the type itself for one kind, the rule's result, or a marker such as
    `undefined`. Refuse `b` when the marker is among the answers.

diagnoses:
  - id: one-order
    failing: ["a rule works in the opposite order, and the results keep their places"]
    passing: [a rule works in the order in which it was stated]
    message: no rule for
    code:
      lacks:
        [
          '\bb\.kind\b[^;]{0,12}\ba\.kind|\bright\b[^;]{0,12}\bleft\b|\(b, a\)|[rR]everse|[sS]wap|[fF]lip|[mM]irror',
        ]
    text: >-
      The rule is found only in the order in which it was stated. Either look it up both
      ways, or have `add` store a mirrored rule beside it.
  - id: results-swapped
    failing: ["a rule works in the opposite order, and the results keep their places"]
    passing: [a rule works in the order in which it was stated]
    message: deeply equal
    text: >-
      The opposite order gives a result, but the wrong one. There are two swaps to make:
      the arguments on the way into the rule, and the results on the way out. Otherwise a
      subtraction would change its sign.
  - id: reverses-in-place
    failing: ["a new kind's rule is called once for each promotion, in either order"]
    passing: ["a rule works in the opposite order, and the results keep their places"]
    message: the second time
    text: >-
      A rule may return the same array each time. That array belongs to the rule, and
      `reverse`, or any swap in place, changes it for the next call. Put the swapped
      results in a new one.
  - id: forgets-rules
    failing: [a rule works in the order in which it was stated]
    passing: ["a rule works in the opposite order, and the results keep their places"]
    message: no rule for
    text: >-
      A rule that was added is not found. The registry that `add` returns needs all the
      earlier rules as well as the new one, each under a key that a later look-up can
      match.
  - id: same-kind
    failing: ["two values of one kind come back as they are, with no rule"]
    code:
      in: promote
      lacks: ['[!=]==? (?!undefined|null)|Object\.is']
    text: >-
      Two values of one kind are promoted already. Return those same two objects, in
      order, before you look for a rule.
  - id: no-rule
    failing: [kinds with no rule of their own throw a TypeError that names both]
    text: >-
      Plain JavaScript can still call `promote` with any two kinds. Without a rule for
      just that pair, throw a `TypeError` with both kinds in its message; do not go by way
      of a third kind.
  - id: shared-rules
    failing: [adding a rule leaves the old registry as it was]
    code:
      in: add
      has: ['return this\b[^.]|this\.#?\w+\.(set|push)\(']
    text: >-
      A rule added to one registry must not show up in another, whose type knows nothing
      of it. Build a new collection in `add`; if it is a map of maps, the inner maps need
      copying too.
  - id: second-rule
    failing: ["a second rule for two kinds, or a rule for one kind, is refused by name"]
    text: >-
      `add` must throw, naming the kinds, in three cases: the pair has a rule, it has one
      the other way round, or the two kinds are the same. Two answers for one pair could
      disagree.
  - id: joined-keys
    failing: [any string can be a kind]
    passing: [a rule works in the order in which it was stated]
    code:
      has: ['\$\{[\w.]+\}[^ $`]{0,2}\$\{|\]\.(sort\(\)\.)?join\(| \+ "[^" ]{0,2}" \+']
    text: >-
      Unusual names confuse the look-up. Joined into one key, `a-b` with `c` is the same
      as `a` with `b-c`; and a plain object already has a `constructor`. Keep the two
      names apart, in a list or in `Map`s.
  - id: untyped-results
    failing: [the results are typed by the rule that applies]
    passing:
      - a rule works in the opposite order, and the results keep their places
      - a rule works in the order in which it was stated
    code:
      has:
        [
          '^(?:(?!\bpromote[<(]).)*promote(<[^(]*>)?\([^)]*\): ((readonly )?\[Tagged, Tagged\]|\w+<Tagged>)',
        ]
    text: >-
      The results must be typed by the rule that applies. The registry's own type has to
      carry the rules: each `add` returns a type with that rule added to the earlier ones,
      and `promote` looks there.
  - id: one-order-in-types
    failing: ["the opposite order has the same type, which may be a third one"]
    passing: [the results are typed by the rule that applies]
    text: >-
      The types go wrong in the opposite order, or where the common type is neither
      argument's. Record or search both orders in the type too, and take the result from
      what the rule returns.
  - id: same-kind-in-types
    failing: [two values of one kind keep their type]
    passing: [the results are typed by the rule that applies]
    text: >-
      Two values of one kind do not keep their type. They need no rule, so the types have
      to test for that first, and it has to work in an empty registry too.
  - id: accepts-any-pair
    failing: [two kinds with no rule do not compile]
    passing: [the results are typed by the rule that applies]
    text: >-
      A pair with no rule still compiles. A result typed `never` or `undefined` does not
      stop a call: it is a parameter that has to refuse its argument.
  - id: miss-vanishes
    failing: [a union compiles only if every combination can be promoted]
    passing:
      - two kinds with no rule do not compile
      - the opposite order has the same type, which may be a third one
      - two values of one kind keep their type
    text: >-
      A union gets the wrong answer, or compiles although one of its combinations has no
      rule. Each combination has to be looked up, so distribute over both arguments. A
      miss must not be marked by `never`, which vanishes from a union.
  - id: unchecked-rule
    failing: ["a rule must match its names, and give two results of one type"]
    passing: [the results are typed by the rule that applies]
    code:
      has: ['\badd<[^(]*>\( ?\w+: string']
    text: >-
      `add` accepts a rule that does not match its description. Let the function decide
      the types, type each name as its parameter's `kind`, and let only the first result
      decide the common type.
