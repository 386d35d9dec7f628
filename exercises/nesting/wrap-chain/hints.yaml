ladder:
  - Start with the type. Once it admits that a chain can be `null`, the compiler points at
    each place that assumed otherwise.
  - A read-only link needs its inner chain to exist first, so a chain is built from the
    inside out, and read from the outside in. One call for each link overflows the stack;
    a variable that moves along in a loop does not.
  - To build, start from the end and wrap the values round it, last value first. To walk,
    step `link = link.inner` until `null`. `append` is the same build, starting from
    `back` instead of `null`.

diagnoses:
  - id: loose-end
    failing:
      - the first value is outermost, and the chain ends in null
    message: the end of the chain
    code:
      has:
        - "inner!:"
    text: >-
      The last link's `inner` must be `null`, and a field that is never assigned is
      `undefined`. Give the chain an explicit end, and say so in the type, so that a walk
      knows where to stop.
  - id: inside-out
    failing:
      - the first value is outermost, and the chain ends in null
    passing:
      - the empty chain is null
    code:
      in: fromArray
      has:
        - '\.reduce[<(]|of values\)|values\.forEach\(|= 0; \w+ < values\.length'
      lacks:
        - '[rR]everse|reduceRight|\.inner = |length - |--|\.at\(-|\.pop\('
    text: The first value has to be in the outermost link. Whatever is wrapped last ends
      up outside, so a loop that wraps must go through the values from the last to the
      first.
  - id: drops-the-last-link
    failing:
      - three values come back in their order
    passing:
      - the first value is outermost, and the chain ends in null
    message: expected [ 1, 2 ] to
    code:
      in: toArray
      has:
        - '(while \(|; |&& )\w+\??\.inner( !==? null)?[);]'
    text: >-
      `toArray` stops one link early. The last link has a value too, so go on until the
      link itself is `null`, not its `inner`.
  - id: builds-by-recursion
    failing: ["a chain of 100,000 links can be built"]
    passing: [three values come back in their order]
    text: >-
      `fromArray` must cope with a long array. A call for each link overflows the stack,
      even in last position. Build from the inside out in a loop.
  - id: walks-by-recursion
    failing: ["a chain of 100,000 links can be walked"]
    passing: [three values come back in their order]
    text: >-
      `toArray` must cope with a long chain, where a call for each link overflows the
      stack. Move one variable from link to link in a loop, and push each value on to one
      array.
  - id: appends-by-recursion
    failing:
      - any two chains can be appended, from empty ones to 100,000 links
    passing:
      - append gives the front's values, then the back's
    message: call stack
    text: >-
      Appending long chains overflows the stack, as a call for each link will. List the
      values of `front`, and wrap them round `back` in a loop, last value first.
  - id: stops-at-a-value
    failing:
      - null, undefined and 0 are values like any other
    passing:
      - three values come back in their order
    code:
      has:
        - '(while|if) \(!?[\w?]+\.value\)|\bvalue [!=]==? (undefined|null)|values\[\w+\] [!=]==? undefined'
    text: >-
      A chain may hold any value, even `undefined`, `null` or `0`, so a test of the value
      can mistake a real one for a gap or for the end. Only the link, or an array's
      length, can tell you whether there is more.
  - id: reverses-the-input
    failing:
      - fromArray leaves its array as it was
    passing:
      - three values come back in their order
    text: The caller's array is changed. `reverse`, `pop` and `shift` work in place; use
      `toReversed` or `reduceRight`, or count an index down.
  - id: copies-the-back
    failing:
      - append ends in the back chain itself
    passing:
      - append gives the front's values, then the back's
    code:
      in: append
      has:
        - 'toArray\(back\)'
    text: >-
      The result must end in `back` itself, not in a copy of it. Links never change, so
      `back` can be shared. Only the links of `front` need building again.
  - id: splices-the-front
    failing:
      - append changes neither chain
    passing:
      - append gives the front's values, then the back's
    code:
      in: append
      has:
        - '\.inner = back|Object\.assign\('
      lacks:
        - '\.value\b|toArray\('
    text: Appending changes a chain that someone else still holds. Pointing the last link
      of `front` at `back` makes `front` longer too; build new links for its values.
  - id: optional-end
    failing:
      - a literal is a chain, if it has an end and the right values
    code:
      has:
        - 'inner\?:|type Chain<T> = [^=]*\| undefined'
    text: The type does not describe quite the right literals. A link needs exactly a
      `value` of type `T` and an `inner` chain, and the only end is `null`. With `inner?`,
      a forgotten end still compiles.
