version: 1
drills:
  which-law-breaks:
    diagnoses:
      - laws-mixed
      - first-side-only
    vary:
      way:
        - join: Math.max(a, b)
          note: The larger of two keeps both laws
        - join: a
          note: Keeping the first depends on the order, but not on the grouping
        - join: (a + b) / 2
          note: A mean ignores the order, but depends on the grouping
        - join: a - b
          note: A difference depends on both the order and the grouping
      all:
        - 2, 4, 8
        - 8, 0, 4
        - 4, 8, 0
    code: |
      const join = (a: number, b: number) => $join;
      const [x, y, z] = [$all];
      const commutes = join(x, y) === join(y, x);
      const associates = join(join(x, y), z) === join(x, join(y, z));
    value: "[commutes, associates]"
    why: $note. One case can break a law, but a case in which it holds, as by a 0, proves nothing.
