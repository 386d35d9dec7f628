version: 1
drills:
  how-many-meet-the-premise:
    diagnoses:
      - starved-premise
    vary:
      sizes:
        - 1, 2
        - 1, 2, 3
        - 1, 2, 3, 4
      way:
        - second: sizes
          note: Drawn apart, most pairs miss the premise, and more so as the range grows
        - second: "[a]"
          note: The second is built from the first, so every pair meets the premise
        - second: "[a, a + 1]"
          note: Half are built to meet the premise, and half to just miss it
    code: |
      const sizes = [$sizes];
      const pairs = sizes.flatMap((a) => $second.map((b) => [a, b]));
      const met = pairs.filter(([a, b]) => a === b);
    value: "[met.length, pairs.length]"
    why: $note.

  a-near-miss:
    diagnoses:
      - no-near-misses
      - right-only-longer
      - left-only-longer
    vary:
      cases:
        - "[2, 2], [2, 3]"
        - "[2, 2], [3, 2]"
        - "[1, 1], [1, 9]"
        - "[1, 1], [9, 1]"
      way:
        - faulty: a <= b
          note: This fault shows only when the second is larger
        - faulty: a >= b
          note: This fault shows only when the first is larger
        - faulty: Math.abs(a - b) <= 1
          note: This fault shows only on a near miss, and not on numbers that are far apart
    code: |
      const faulty = (a: number, b: number) => $faulty;
      const cases = [$cases];
    value: cases.some(([a, b]) => faulty(a, b) !== (a === b))
    why: $note.

  a-law-with-nothing-to-say:
    diagnoses:
      - claims-too-much
      - beyond-the-lemma
    vary:
      answer:
        - "true"
        - "false"
      cases:
        - '["a", "b"]'
        - '["a", "bc"]'
        - '["a", "b"], ["", "c"]'
      way:
        - law: "!same(a, b) || a.length === b.length"
          note: The law speaks only where `same` says true, so a `same` that never does passes
        - law: same(a, b) === (a.length === b.length)
          note: This claims both directions, so each case tests `same`
    code: |
      const same = (a: string, b: string): boolean => $answer;
      const law = ([a, b]: string[]) => $law;
    value: "[$cases].every(law)"
    why: $note.
