ladder:
  - >-
    No choice of ranks will do, since some pairs have no winner. On paper, draw a grid
    with the six kinds along each side and fill it in.
  - >-
    A constant declared `as const` is a value and, through `typeof`, a type. Indexing a
    type with a union of keys gives the union of those entries, which is just what rule 3
    asks for.
  - >-
    Make a table of rows, each with a cell for every kind, and `undefined` in the empty
    cells; a spread can supply those. Check it with `satisfies` rather than an annotation.
    `Promote` indexes its type twice, and the function indexes its value twice.

diagnoses:
  - id: still-a-ladder
    failing: [a number and a string have no common kind]
    code:
      in: promoteType
      has: ['\] [<>]=? \w+\[|indexOf\(\w+\) [<>]']
      lacks: ["undefined"]
    text: >-
      An int32 and a string should give `undefined`. Any scheme that ranks all the kinds
      in one line must pick a winner; record which kinds convert to which instead.
  - id: a-ladder-of-numbers
    failing: [a float64 and a bigint have no common kind]
    passing: [a number and a string have no common kind]
    text: >-
      A float64 with a bigint should give `undefined`. The numbers are not a ladder: a
      bigint cannot hold `0.5`, and a float64 cannot hold every bigint, so neither wins.
  - id: missing-pair
    failing: [the function gives the right answer for all 36 pairs]
    text: >-
      The function is wrong for at least one pair. Remember that order makes no
      difference, that a kind converts to itself, and that arrows chain: `bool` reaches
      `float64` and `bigint` too.
  - id: vague-type
    failing: [Promote names the one common kind]
    passing: [the function gives the right answer for all 36 pairs]
    code:
      in: Promote
      has:
        [
          'type Promote<[^=]*> = (A \| B|Kind)( \| undefined)?;|const \w+: (Readonly<|Partial<)?Record<',
        ]
    text: >-
      `Promote` must narrow to the one common kind, so it has to work the answer out from
      `A` and `B`. If it reads a table, the table needs `as const` and no annotation:
      `Record<Kind, ...>` as an annotation forgets what each cell holds.
  - id: never-vanishes
    failing: [Promote is undefined for unrelated kinds]
    passing: [Promote names the one common kind]
    code:
      in: Promote
      has: ['\bnever\b']
      lacks: ["undefined"]
    text: >-
      For unrelated kinds the type must be `undefined`, as the value is. `never` will not
      do: it vanishes from a union, and a result that may be missing would look safe.
  - id: drifted-apart
    failing: [Promote gives the right answer for all 36 pairs]
    passing:
      - the function gives the right answer for all 36 pairs
      - Promote names the one common kind
    text: >-
      `Promote` disagrees with the function for some pair. Check both orders, and kinds
      that are two arrows apart. A type that is derived from the data that the function
      reads has no facts of its own to get wrong.
  - id: vague-call
    failing: [the result of a call has its exact type]
    passing: [Promote gives the right answer for all 36 pairs]
    code:
      lacks: ["promoteType ?(= )?<[^>]*,"]
    text: >-
      A call has an exact type only if the signature keeps both kinds. Give each argument
      a type parameter of its own, so that its literal type reaches `Promote<A, B>`.
  - id: whole-union
    failing: [a union on either side gives the answer for each combination]
    passing: [Promote gives the right answer for all 36 pairs]
    text: >-
      A union must be answered member by member, not as a whole. A conditional type splits
      only the bare parameter to the left of `extends`, and only from there inwards. Split
      both `A` and `B` before comparing them, or index a table.
