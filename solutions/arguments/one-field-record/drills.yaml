version: 1
drills:
  one-element:
    diagnoses:
      - block-body
      - length-not-item
    vary:
      n: 2..5
      way:
        - made: new Array(n).length
          note: One number given to `Array` is a length
        - made: new Array(n, n).length
          note: Two or more arguments are the items
        - made: Array.of(n).length
          note: "`Array.of` always takes items"
        - made: "[n].map((size) => { size })[0]"
          note: Braces after `=>` are a block, which returns nothing
        - made: "[n].map((size) => ({ size }))[0]"
          note: Brackets round the braces make them an object
    code: |
      const n = $n;
    value: $made
    why: $note.
