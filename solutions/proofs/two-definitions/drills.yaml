version: 1
drills:
  where-two-definitions-differ:
    diagnoses:
      - never-empty
    vary:
      cases:
        - "[0, 1, 2]"
        - "[1, 2, 3]"
        - "[-1, 0, 1]"
        - "[2, 3, 4]"
      way:
        - other: n % 2 === 1
          note: The remainder of a negative odd number is -1, so they differ only below 0
        - other: n > 0 && n % 2 !== 0
          note: They differ only on odd numbers below 0
        - other: n === 1
          note: They differ on every odd number but 1
        - other: n % 2 !== 0 || n === 0
          note: They differ only on 0, the case that is most often left out
    code: |
      const odd = (n: number) => n % 2 !== 0;
      const other = (n: number) => $other;
    value: $cases.filter((n) => odd(n) !== other(n))
    why: $note.

  one-direction-only:
    diagnoses:
      - one-direction
    vary:
      way:
        - other: a <= b
          note: This says true too often, which only the second direction sees
        - other: a === b && a > 0
          note: This says true too seldom, which only the first direction sees
        - other: a - b === 0
          note: These two agree, so both directions hold
        - other: a !== b
          note: This is wrong both ways
      last:
        - "[1, 2]"
        - "[2, 5]"
    code: |
      const other = (a: number, b: number) => $other;
      const cases = [[0, 0], [3, 3], $last];
      const first = cases.every(([a, b]) => a !== b || other(a, b));
      const second = cases.every(([a, b]) => !other(a, b) || a === b);
    value: "[first, second]"
    why: $note.

  inputs-that-are-tied:
    diagnoses:
      - one-string-twice
      - lengths-tied
    vary:
      pair:
        - "[s, s]"
        - "[s, s.toUpperCase()]"
        - '[s, s + "x"]'
        - '[s + "x", s]'
      way:
        - faulty: a === b
          note: This fault shows only on different texts of one length
        - faulty: a.length <= b.length
          note: This fault shows only when the second text is longer
        - faulty: a.length >= b.length
          note: This fault shows only when the first text is longer
    code: |
      const right = (a: string, b: string) => a.length === b.length;
      const faulty = (a: string, b: string) => $faulty;
      const cases = ["a", "bc"].map((s) => $pair);
    value: cases.some(([a, b]) => right(a, b) !== faulty(a, b))
    why: Inputs that are made from each other have only one shape. $note.
