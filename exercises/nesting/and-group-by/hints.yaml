ladder:
  - What is `["apple"] === ["apple"]`? A `Map` asks the same question. Within one of the
    old groups, how many of the keys can differ at all?
  - Items of one group already agree on the old keys, so split each group by the new key
    alone; `groupBy` does that. In the type, take the whole key tuple as one parameter and
    spread it into a longer one.
  - "`flatMap` over the groups, call `groupBy` on the items, and join the old keys to each
    part's key. The result's keys are `[...Keys, K]`. In `itemsAt`, compare position by
    position, and let only `groups` decide what `Keys` is."

diagnoses:
  - id: array-as-key
    failing:
      - two apples from one farm share a group
    code:
      in: andGroupBy
      has:
        - 'new Map<(readonly )?(unknown\[\]|\[\.\.\.)|=> \[(\.\.\.[\w.]+, )?keyOf\('
    text: >-
      Items with the same keys must end up together. A `Map`, like `===`, compares arrays
      by identity, so an array of keys built afresh for each item is never found again.
      Split each group by the new key alone.
  - id: keys-as-text
    failing:
      - keys that only look alike stay apart
    passing:
      - two apples from one farm share a group
    code:
      in: andGroupBy
      has:
        - 'JSON\.stringify\(|\.join\(|String\(|Record<|\$\{|Object\.groupBy\('
    text: >-
      Keys that only look alike must stay apart. Turning them into text, with `join`, JSON
      or as property names, loses what told them apart. Use the key itself in a `Map`.
  - id: newest-key-first
    failing:
      - each group is split in its place, and the new key goes last
    passing:
      - two apples from one farm share a group
    code:
      in: andGroupBy
      has:
        - '\[\w[\w.()[\]]*, \.\.\.(\w+\.)?keys\]'
    text: >-
      The order is part of the result. `keys` is one flat array with the oldest key first
      and the new one last, and all the parts of one group come before those of the next.
  - id: keys-as-a-list
    failing:
      - the key tuple grows in the type
    code:
      in: andGroupBy
      has:
        - '\): (readonly )?Group<(readonly )?(unknown|\([^()]*\))\[\]'
    text: The result's `keys` is not typed as the exact tuple. An array type such as `(A |
      K)[]` forgets which key is where. Take the old tuple as one type parameter, and
      spread it in the result type.
  - id: lookup-by-identity
    failing:
      - itemsAt finds a group by its keys
    passing:
      - two apples from one farm share a group
    code:
      in: itemsAt
      has:
        - '\.keys ===? keys\b(?![.[])|\bkeys ===? \w+\.keys\b(?![.[])'
    text: >-
      `itemsAt` must find a group from keys that come in a new array. Such an array, as a
      whole, is never `===` the group's: each key must be compared with the one in the
      same position.
  - id: lookup-ignores-position
    failing:
      - itemsAt needs every key to match, in its own position
    passing:
      - itemsAt finds a group by its keys
    code:
      in: itemsAt
      has:
        - '\.includes\(|\.join\(|String\(|[\w\]] == \w'
    text: '`itemsAt` goes wrong on a near miss. `[1, 2]` is not `[2, 1]`, and `1` is not
      `"1"`. Every key must be `===` the one in the same position, or the result is `[]`.'
  - id: lookup-by-likeness
    failing:
      - itemsAt compares each key with ===
    passing:
      - itemsAt finds a group by its keys
    code:
      in: itemsAt
      has:
        - 'JSON\.stringify\(|Object\.is\('
    text: "`itemsAt` does not agree with `===` about some key. As JSON, two different
      objects can look the same, and so do `null` and `undefined`; `Object.is` tells `-0`
      from `0`. Compare the keys themselves, with `===`."
  - id: lookup-takes-any-keys
    failing:
      - itemsAt refuses keys of the wrong type, order or number
    code:
      in: itemsAt
      has:
        - '\bkeys: (readonly )?(unknown\[\]|[A-Z]\w*|\[\.\.\.\w+\]),? ?\)'
      lacks:
        - "NoInfer|extends (?!readonly|unknown)"
    text: The signature of `itemsAt` is too loose. Its keys must have the groups' own
      tuple type, and must not help to infer it, or a wrong key can widen the type until
      it fits. `NoInfer` prevents that.
