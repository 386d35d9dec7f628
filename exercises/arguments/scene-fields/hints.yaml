ladder:
  - >-
    The starter never reads `names`. Mend that first, and then compare `makeScene` with
    `given.ts`. For the types, write `Params` and the names for `Span` one above the
    other. What links a name to its type?
  - >-
    The link is the position. A tuple has the keys `"0"`, `"1"` and so on, so a mapped
    type can walk the parameters and rename each key with `as`. For that, the names must
    be inferred as a tuple of literals, which a `const` type parameter does.
  - >-
    Add `const Names`, constrained by a mapped type that turns each parameter into a
    `string` and removes `?`. For the fields, map over `keyof Params`. Rename each key
    that is a position to the name at that position, and any other key to `never`. Its
    type is what `Params` has at that same key.

diagnoses:
  - id: key-order
    failing:
      - the order of the keys does not matter
    message: to deeply equal
    code:
      has:
        - 'Object\.(values|keys|entries)\(fields'
      lacks:
        - 'names\.(map|indexOf)\([^;]*fields|of names'
    text: >-
      The values do not reach the constructor in the order of `names`. `Object.values` and
      `Object.keys` follow the order in which the caller wrote the keys. Walk `names`, and
      look each one up.
  - id: stale-names
    failing:
      - makeScene puts every value in the field of its name
    passing:
      - the order of the keys does not matter
    code:
      has:
        - ".height., .near., .far., .samples."
    text: >-
      `byName` places values by the order of the names, so a name out of place in
      `makeScene` sends its value to another field. Read that list against the constructor
      in `given.ts`. The compiler cannot tell one number from another.
  - id: skips-the-constructor
    failing:
      - "each call builds a new instance, through the constructor"
    passing:
      - the order of the keys does not matter
    code:
      has:
        - 'Object\.(create|assign)\('
    text: >-
      The result is not what `new Class(...)` would give. Copying fields on to an object
      skips whatever the constructor computes or checks, and a parameter need not be a
      field at all.
  - id: names-widened
    failing:
      - a missing field or an unknown one does not compile
    passing:
      - the order of the keys does not matter
    code:
      lacks:
        - 'const \w+ extends|names: (readonly )?\[\.\.\.|\w+ extends string[,>]'
    text: >-
      The type of `fields` does not demand exactly the names as its keys. If `names` is a
      `string[]`, the words and their positions are gone: it needs a `const` type
      parameter of its own. Build the keys from that, and put no `?` on them yourself.
  - id: one-union
    failing:
      - each field has the type of its own parameter
    passing:
      - a missing field or an unknown one does not compile
    code:
      has:
        - '(\]\??:|,) Params\[(number|keyof Params & number)\]'
    text: >-
      A field does not have its own parameter's type. Indexing `Params` by `number` gives
      the union of them all. Map over the positions, so that one position picks both the
      name and the type.
  - id: loses-optional
    failing:
      - an optional parameter makes an optional field
    passing:
      - a missing field or an unknown one does not compile
    code:
      has:
        - '\[\w+ in (keyof Params &|keyof Names|Exclude<|Extract<)[^;]*\]: Params\['
      lacks:
        - '\]\?:|Partial<'
    text: >-
      A field must have a `?` just when its parameter has one. A mapped type keeps it when
      it maps over `keyof Params` itself, with no `-?`. Drop the unwanted keys in the `as`
      clause.
  - id: any-count
    failing:
      - too few names or too many do not compile
    passing:
      - a missing field or an unknown one does not compile
    code:
      has:
        - 'const \w+ extends (readonly )?string\[\]|\[\w+ in keyof \w+\]: string'
      lacks:
        - '\[.length.\]|Required<|-\?: string'
    text: >-
      The types must demand exactly one name for each parameter. Constrain the names by a
      tuple made from `Params`, and remove its `?` marks, or optional parameters can go
      unnamed.
  - id: closes-the-gap
    failing:
      - "a field that is left out gets its default, and later ones keep their places"
    passing:
      - the order of the keys does not matter
    code:
      has:
        - 'names ?\.filter\([^;]*fields|\.filter\([^;]*undefined'
    text: >-
      When a field is left out, the constructor must get `undefined` in that position.
      That is what triggers a default, and it keeps the later values from sliding left.
  - id: repeat-unnoticed
    failing:
      - "a repeated name is refused at once, and named"
    code:
      in: byName
      has:
        - '^(?!.*throw)|return \(fields[^;]*=> \{((?!\};).)*throw'
    text: >-
      A repeated name sends one value to two parameters. Look for it in `byName` itself,
      outside the function that it returns, and put the name in the message.
