ladder:
  - >-
    There are two separate jobs, and the run-time one needs no clever types, so start
    there. Then write out by hand the argument and result types that `ticket` should have.
    How does each key follow from its field?
  - >-
    The result is a mapped type over `F`, in which a conditional type with `infer` pulls
    the value type out of each field. The argument is harder, because `?` applies to a
    whole mapped type. You need the union of just the required names.
  - >-
    Map each name to itself if its field is a `RequiredField<unknown>`, and to `never` if
    not, then index with `[keyof F]`. `Pick` those from the result type, and intersect
    with a `Partial`. At run time, loop over the argument's keys for strangers, then over
    the fields for values.

diagnoses:
  - id: other-error
    failing:
      - a missing field is named in a TypeError
    message: to be instance of TypeError
    text: >-
      The call is refused, but with another class of error. Callers tell errors apart by
      their class, so throw a `TypeError`.
  - id: types-alone
    failing:
      - a missing field is named in a TypeError
      - a misspelt key is named in a TypeError
    code:
      lacks:
        - 'throw new \w+\(.*throw|throw new TypeError'
    text: >-
      A call with a field missing or misspelt does not end in a `TypeError` that names it.
      Types are erased, and `JSON.parse` gets past them, so the function has to compare
      the keys of its argument with `fields` itself.
  - id: missing-first
    failing:
      - a misspelt key is named in a TypeError
    passing:
      - an unknown key is refused even when nothing is missing
    code:
      has:
        - "throw [^;]*([mM]issing|equired).*throw [^;]*([uU]nknown|nexpected)"
    text: >-
      A misspelt key is unknown and can leave a field missing too, and only the first
      `throw` is heard. Someone who typed `saet` needs to see that word, so look for
      unknown keys first.
  - id: all-optional
    failing:
      - leaving out a required field does not compile
    passing:
      - "the result has every field, each with its own type"
    code:
      has:
        - 'type Arguments<[^=]*= (Partial<[^;&]*|Record<string, unknown>|\{ \[\w+ in keyof F\]\?:[^&}]*\});'
    text: >-
      A call that leaves out a required field must not compile. One `?` or `Partial`
      covers every key, so split the keys by the kind of their field, and join the two
      halves with `&`.
  - id: loose-result
    failing:
      - "the result has every field, each with its own type"
    code:
      has:
        - 'type Values<[^=]*= Record<|\) => (Arguments<F>|Partial<Values<F>>) \{'
    text: >-
      The result's type does not have each field with exactly its value's type. Map over
      `keyof F`, with no `?`, and `infer` the value type from both kinds of field. After
      the defaults, nothing is optional.
  - id: open-arguments
    failing:
      - an unknown key or a value of the wrong type does not compile
    passing:
      - leaving out a required field does not compile
    code:
      has:
        - 'type Arguments<[^=]*= [^=]*& (Record<string, |\{ \[\w+: string\])'
    text: >-
      The argument's type lets too much in. Each optional field needs its own value type
      too, and an index signature such as `Record<string, unknown>` makes every key a
      known one.
  - id: default-wins
    failing:
      - "fields come by name, and defaults fill the gaps"
    text: >-
      A correct call does not give the right record. A value that is given must win over
      the default, and a field with a default must be allowed to stay out, by the types as
      well as by the code.
  - id: defaults-up-front
    failing:
      - "null, zero, false and empty text are kept, and no default is made for them"
      - each record that needs a default gets a fresh one
    message: defaults that were made and not needed
    code:
      has:
        - 'makeDefault\(\)(?<=function keywords(?:(?!function |return \(|const \w+ = \().)*)(?=.*return \()'
    text: >-
      The defaults are made when `keywords` is called, before any record is asked for. So
      `makeDefault` runs even for a field that is then given, and records share what it
      made. Each record needs its own, made only for a field that was left out.
  - id: eager-defaults
    failing:
      - each record that needs a default gets a fresh one
    text: >-
      `makeDefault` is not called exactly once for each record that needs it. Call it
      inside the returned function, after you have found that the field was left out.
  - id: null-is-missing
    failing:
      - "null, zero, false and empty text are kept, and no default is made for them"
    text: >-
      A value that the caller chose is treated as left out. Only `undefined` counts as
      missing, whereas a test of truth also passes over every falsy value, and `??` over
      `null`.
  - id: key-is-enough
    failing:
      - undefined counts as left out
    passing:
      - a missing field is named in a TypeError
    code:
      lacks:
        - '[!=]==? (undefined|null|.undefined|void)|\?\?'
    text: >-
      A key that is present but holds `undefined` counts as left out. Taken as given, it
      makes a record that breaks the promise of its type. Test the value as well as the
      key.
  - id: inherited-keys
    failing:
      - inherited names are neither known fields nor given values
    passing:
      - a missing field is named in a TypeError
      - a misspelt key is named in a TypeError
    text: >-
      Every object inherits `toString` and `constructor`, and `in` and `object[name]` both
      find them. Only own keys count, in the fields and in the argument, and
      `Object.hasOwn` asks for those.
  - id: fills-the-argument
    failing:
      - the object passed in is neither changed nor given back
    text: >-
      The caller's own object is changed, or comes back as the record, so the two are tied
      together. Only read from it, and collect the values in a new object.
