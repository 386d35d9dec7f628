version: 1
drills:
  values-up-to-a-size:
    diagnoses:
      - exact-size
      - no-base-case
    vary:
      n: 1..3
      way:
        - base: '[""]'
          step: '["", ...longer(n)]'
          note:
            "Each level has the empty text, and a letter before each smaller text: all sizes
            up to `n`"
        - base: '[""]'
          step: longer(n)
          note: Without the empty text at each level, only texts of exactly that size are made
        - base: "[]"
          step: longer(n)
          note: With no base case, there is nothing to build on
    code: |
      const longer = (n: number): string[] =>
        texts(n - 1).flatMap((rest) => ["a" + rest, "b" + rest]);
      const texts = (n: number): string[] =>
        n === 0 ? $base : $step;
    value: texts($n).length
    why: $note.
