ladder:
  - You cannot see which fields a rule reads. So after a write to `seats`, which rules can you
    safely skip? And which record should the others be shown, if a refusal must change nothing?
  - The start, an assignment and an `update` are one operation. Build the record as it would
    be, run the whole table on it, and only then let it become the real one. For the types, a
    mapped type can tie each key to its own value.
  - "Keep the current record in a variable of the closure, and write one function that checks a
    proposed record. For each key, define a getter that reads the variable and a setter that
    proposes `{ ...current, [key]: value }`; then seal. `Rules<T>` maps over `K in keyof T`."

diagnoses:
  - id: own-rule-only
    failing: [a write to one field cannot break the rule of another]
    passing: [a write that breaks its own rule is refused]
    code:
      has: ['\bset(: | ?)\((?:(?!\bfor\b|Object\.(keys|entries)).){0,160}rules\[']
    text: >-
      A write to one field can break the rule of another: the rule for `booked` reads
      `seats`. Any rule may read any field, so run them all, on the record as it would be
      after the write.
  - id: own-rules-in-update
    failing:
      - after any writes, the good ones have happened and the first failing rule has refused the rest
    passing: [a write to one field cannot break the rule of another]
    text: >-
      A change made by `update` can break the rule of a field that it leaves alone. Any
      rule may read any field, so `update` must run them all.
  - id: writes-first
    failing: [a write that breaks its own rule is refused]
    passing: [the initial record must keep the rules]
    text: >-
      A bad assignment is stored, or a good one is lost. Judge a copy that has the change
      in it, and keep that copy only if it passes.
  - id: trusts-the-start
    failing: [the initial record must keep the rules]
    text: >-
      A record that breaks a rule from the first moment is not refused. Run the whole
      table on it before you hand anything back.
  - id: one-at-a-time
    failing: [update judges its changes together]
    passing: [a write to one field cannot break the rule of another]
    code:
      has: ['Object\.assign\((fields|proxy), changes\)|\bfields\[\w+\] = changes']
    text: >-
      `update` has to judge its changes as a whole. Assigning them one by one lets the
      rules see a half-changed record. Merge them all, and check once.
  - id: wrong-rule-blamed
    failing:
      - after any writes, the good ones have happened and the first failing rule has refused the rest
    passing:
      - a write to one field cannot break the rule of another
      - update judges its changes together
    message: the rule that refused the write
    text:
      For the writes shown, the wrong rule is blamed, or none. Go through the keys of the table,
      whose order need not be the record's, and name the first rule that fails.
  - id: deep-copy
    failing: ["a field holds the very value that it was given, even undefined"]
    message: a shallow copy holds the same Date
    code:
      has: ['structuredClone|JSON\.parse']
    text:
      The values are copied as well as the record, so a field is no longer the object that the
      caller put there. One spread is all the copying that is wanted.
  - id: one-type-for-all
    failing: [each rule is given the type of its own field]
    code:
      in: Rules
      has: ['\( ?\w+: (\w+)\[keyof \1\]']
    text:
      "A rule's value does not have its field's type. `T[keyof T]` is the union of all of
      them; inside a mapped type over `K`, `T[K]` is just the one."
  - id: shares-the-initial
    failing: [the fields and the initial record do not affect each other]
    passing: [a write that breaks its own rule is refused]
    code:
      has: ['new Proxy\( ?initial\b|(let|const) \w+(: \w+)? = (initial;|\w+\(initial,)']
    text:
      The caller still has `initial`, and it has no guard. If you read from it, write to it or
      lock it, the two are tied together. Work on a copy from the start.
  - id: open-record
    failing: [no field can be added or deleted]
    passing: [update judges its changes together]
    code:
      lacks: ["seal|preventExtensions|freeze|deleteProperty"]
    text: >-
      Adding or deleting a field is not always refused with a `TypeError`. Seal the
      object, or trap each operation. `update` needs a test of its own, which names the
      field; `key in record` will not do, since it is also true of inherited names such as
      `toString`.
  - id: redefinable
    failing: [defineProperty cannot get a bad value in]
    code:
      has: ["new Proxy"]
      lacks: ["defineProperty"]
    text:
      "`Object.defineProperty` is not an assignment, so it runs no setter and no `set` trap.
      A proxy needs a `defineProperty` trap; an accessor needs to be sealed."
  - id: hidden-fields
    failing: [the fields list and spread like the record]
    passing: [update judges its changes together]
    code:
      has: ['Object\.defineProperty', '= \{\}|Object\.create']
      lacks: ["enumerable: true"]
    text: >-
      A listing of the fields does not match the record. A new property made by
      `Object.defineProperty` is left out of listings unless it is `enumerable`, and a
      proxy lists its target.
  - id: loose-table
    failing: [a table of rules is held to the keys and types of the record]
    passing: [each rule is given the type of its own field]
    code:
      in: Rules
      has: ['Record<string|, \w+: T\) =>']
    text: >-
      `Rules<T>` does not hold a table to the record. It must make every rule optional,
      allow no other key, pass the record as `Readonly<T>` and demand a `boolean` result.
