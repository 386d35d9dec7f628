version: 1
drills:
  a-length-in-the-type:
    diagnoses:
      - length-forgotten
    vary:
      items:
        - 1, 2
        - 1, 2, 3
        - 4, 5, 6, 7
      way:
        - line: const row = [$items];
          note: An array literal is inferred as an array, of any length
        - line: const row = [$items] as const;
          note: "`as const` makes a tuple, whose length is a literal type"
        - line: const row = keep([$items]);
          note: A `const` type parameter infers a tuple, whose length is a literal type
        - line: const row = copy([$items]);
          note: "`T[]` keeps the items' type, and forgets how many there are"
    code: |
      declare function keep<const T extends readonly number[]>(items: T): T;
      declare function copy<T>(items: readonly T[]): T[];
      $line
    typeOf: row.length
    why: $note.
