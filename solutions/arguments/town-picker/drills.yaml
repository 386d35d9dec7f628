version: 1
drills:
  a-case-is-a-value:
    diagnoses:
      - condition-as-case
    vary:
      n: 1..6
      way:
        - subject: n as unknown
          first: n < 4
          note:
            Each case is compared with the subject by `===`, and a number is never `true` or
            `false`
        - subject: "true"
          first: n < 4
          note: The subject is `true`, so the first case whose condition holds is taken
        - subject: n as unknown
          first: "2"
          note:
            A case that holds a value matches only that value, and a condition matches no
            number
    code: |
      function size(n: number) {
        switch ($subject) {
          case $first: return "small";
          case n >= 4: return "large";
          default: return "odd one";
        }
      }
    value: size($n)
    why: $note.
