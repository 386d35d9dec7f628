ladder:
  - Read the `id` setter one line at a time, with `-1`. Which lines have already run when
    the error is thrown, and does anything undo them?
  - "`#check` can look only at what is already stored. A check that takes the new value as
    an argument can run first, and the constructor can use it too."
  - Write one function for ids and one for names, each of which returns the value to store
    or throws. Every write is then `this.#field = checked(value)`, except that `rename`
    checks both names before it stores one. The nickname's getter can use `??`.

diagnoses:
  - id: stores-then-checks
    failing: [a refused id is not stored]
    message: after -1 was refused
    text: The setter throws, but the bad id is already in the field, and a `throw` undoes
      nothing. Check the new value first, and store it afterwards.
  - id: unchecked-constructor
    failing: [the constructor refuses what the setters refuse]
    passing: [a refused id is not stored]
    text: >-
      The constructor lets in a value that it must refuse. Only an assignment to the
      property runs its setter, and a write to the field behind it does not. Every check
      must run here too: an id is whole and above 0, and a name is not blank.
  - id: half-renamed
    failing: [a refused rename changes neither name]
    text: >-
      A refused `rename` leaves half a rename behind: one name is stored before the other
      is checked, and a `throw` undoes nothing. Check both, then store both.
  - id: copied-fallback
    failing: [the stand-in follows the first name and a real nickname does not]
    passing: ["with no nickname, the first name stands in"]
    code:
      has: ['this\.[#_]?nick\w* = [^;"]*[fF]irst']
    text:
      The fallback goes stale, or gets mixed up with a real nickname. Store only whether
      there is a nickname, and let the getter look up the first name at each read.
  - id: blank-clears
    failing: [a blank nickname is refused and the old one stays]
    passing: ["with no nickname, the first name stands in"]
    code:
      in: nickname
      has: ['set nickname\((\w+)\b.*(if \(!?\1\)|= \1 \? |\1\?\.trim\(\) \|\|)']
    text: Only `undefined` takes a nickname away. A blank one, `""` included, is an error
      that names `nickname`. Beware of `if (name)`, to which `""` and `undefined` look alike.
  - id: untrimmed
    failing: [every route stores a name without the white space at its ends]
    passing:
      [
        the constructor refuses what the setters refuse,
        "with no nickname, the first name stands in",
      ]
    text: Some route does not store the trimmed name. Have the check return the trimmed
      name, and store what it returns.
  - id: optional-read
    failing: [a nickname reads as a string and takes undefined too]
    passing: ["with no nickname, the first name stands in"]
    code:
      has: ['get nickname\(\) ?: ?(string \| undefined|undefined \| string)']
    text: >-
      The types of `nickname` are off. The getter must return `string`, and only the
      setter's parameter should be `string | undefined`.
  - id: refuses-one
    failing: ["good values are stored, and can be changed"]
    text:
      A good value is refused or lost. The smallest good id is `1`, and each setter has
      to store what its check lets through.
