ladder:
  - Suppose that both fields have checking setters. Now go through `replace(["t"], [[0]])`
    on a matrix of two columns. What does its first line compare? Would the other order help?
  - The rule belongs to the pair, not to either field. So see every write as a proposal for
    a whole new pair, in which one half may happen to be the old one.
  - Let `replace` check every row and then store both `#` fields directly. Each setter, and
    `addColumn`, builds a pair and passes it to `replace`. `addColumn` must count its cells
    first, since a missing cell still makes a row of the right length.

diagnoses:
  - id: checks-once
    failing: [labels of the wrong count are refused, rows of the wrong width are refused]
    code:
      has:
        [
          '^(?!.*(set (labels|rows)\b|Proxy|defineProperty))|set labels\([^)]*\) \{ this\.#\w+ = [^;(]*;',
        ]
      lacks: ['\bcatch\b']
    text: >-
      A check in the constructor runs once, and does not see later assignments. Each field
      needs a setter, which checks the new value before it stores it.
  - id: never-stores
    failing: [either field can be given a new value that fits]
    text:
      A good assignment is refused or lost. A setter stores nothing by itself, so after
      its check it has to write to the field that the getter reads.
  - id: one-side-only
    failing: [rows of the wrong width are refused]
    passing: [labels of the wrong count are refused]
    text: >-
      Rows of the wrong width have to be refused, and the old ones kept. The rule has two
      sides: check the new rows against the current labels, before storing them.
  - id: one-at-a-time
    failing: ["replace can change the width, and the new width then holds"]
    passing: [labels of the wrong count are refused, rows of the wrong width are refused]
    code:
      in: replace
      has: ['this\.(labels|rows) =[^=]']
    text: >-
      `replace` has to be able to move to a new width, which then holds. If it uses the
      setters, its first write is compared with the old other half. Check the new pair,
      then store both directly, and keep no memory of the old width.
  - id: column-in-two-steps
    failing: [addColumn adds a column on the right]
    code:
      in: addColumn
      has: ['this\.(labels|rows) =[^=]']
    text: >-
      A good column has to end up on the right. A new column changes the width, so it
      cannot go through the setters one half at a time. Build both halves, and store them
      together, as `replace` has to.
  - id: first-row-only
    failing: [the constructor refuses ragged rows]
    code:
      has: ['rows(\[0\]|\.at\(0\)|\.slice\(0, 1\))']
      lacks: ['[rR]ows\.(every|some|find|findIndex|forEach|filter)\(|for \(']
    text: >-
      The constructor has to refuse ragged rows, such as `[[1, 2], [3]]` for two labels. A
      good row does not speak for the others: compare every row with the labels, and
      refuse if even one differs.
  - id: needs-a-row
    failing: ["with no rows any labels will do, and with no labels rows are empty"]
    passing: [the constructor refuses ragged rows]
    code:
      has: ['rows\[0\](\.length|\?\.length \?\? 0)']
      lacks: ['rows\.length (===?|>|!==?) 0|\(!?rows\.length( &&|\))']
    text:
      An empty case goes wrong. With no rows there is no `rows[0]` to take a width from,
      and nothing to refuse. The number of labels is the width, even when it is 0.
  - id: remembers-the-width
    failing: ["with no rows any labels will do, and with no labels rows are empty"]
    passing: [labels of the wrong count are refused]
    code:
      has:
        - '(?<=set labels\([^)]*\) \{[^}]*)this\.[#_]?(width|columns|labels\.length)\b(?! =[^=]|\()'
      lacks: ['set labels\([^)]*\) \{[^}]*[rR]ows|get [#_]?(width|columns)\(']
    text: >-
      New labels are compared with the width that the matrix had before, and not with its
      rows. A matrix with no rows has nothing for labels to disagree with, so it must take
      any number of them.
  - id: uncounted-column
    failing: [a column of the wrong height is refused and changes nothing]
    code:
      in: addColumn
      lacks: ['\.length|this\.#?\w+\([^)]*\bcells[,)]']
    text: >-
      A column of the wrong height must be refused, and leave no label behind. Checking
      widths will not catch it, as `[...row, undefined]` is long enough. First make sure
      that there are exactly as many cells as rows.
  - id: trusting-replace
    failing:
      ["every route accepts exactly the pairs that match, and a refusal changes nothing"]
    passing:
      - labels of the wrong count are refused
      - rows of the wrong width are refused
      - the constructor refuses ragged rows
    code:
      in: replace
      lacks: ['\b(?!replace\b)\w+\(|\bthrow\b|this\.(labels|rows) =']
    text: >-
      A route that stores without checking lets in a pair that does not match. Give the
      constructor, both setters and `replace` one check to share, and run it before
      anything is stored.
  - id: changed-types
    failing: [the fields keep their types]
    text: The fields should still be `Labels` and `Rows`, for reading and for assigning.
