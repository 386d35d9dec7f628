version: 1
drills:
  a-table-as-a-type:
    diagnoses:
      - vague-type
      - whole-union
    vary:
      row:
        - '"cup"'
        - '"jug"'
        - '"cup" | "jug"'
      column:
        - '"cup"'
        - '"jug"'
        - '"pot"'
    code: |
      const BIGGER = {
        cup: { cup: "cup", jug: "jug", pot: "pot" },
        jug: { cup: "jug", jug: "jug", pot: "pot" },
      } as const;
      type Table = typeof BIGGER;
    type: Table[$row][$column]
    why: "`as const` keeps each cell's literal, so the table can be read in types as in
      values. A union as an index gives the union of those cells."

  never-in-a-union:
    diagnoses:
      - never-vanishes
    vary:
      given:
        - '"a"'
        - '"c"'
        - '"a" | "c"'
        - '"a" | "b"'
        - '"b" | "c"'
      way:
        - test: K extends
          against: Known
          note:
            A bare parameter is tested one member at a time, and `never` vanishes from the
            union
        - test: "[K] extends"
          against: "[Known]"
          note: In brackets the union is tested whole, so one member that fails decides for all
    code: |
      type Known = "a" | "b";
      type Check<K> = $test $against ? K : never;
    type: Check<$given>
    why: $note.

  what-as-const-keeps:
    diagnoses:
      - vague-type
      - drifted-apart
    vary:
      rank: 1..6
      way:
        - line: "const RANKS = { low: 0, high: $rank };"
          note: Without `as const`, a field's literal is widened
        - line: "const RANKS = { low: 0, high: $rank } as const;"
          note: "`as const` keeps each literal"
        - line: "const RANKS: Ranks = { low: 0, high: $rank } as const;"
          note: An annotation replaces what was inferred, `as const` or not
        - line: "const RANKS = { low: 0, high: $rank } as const satisfies Ranks;"
          note: "`satisfies` checks the table, and leaves its type as it was"
    code: |
      type Ranks = Record<"low" | "high", number>;
      $line
    typeOf: RANKS.high
    why: $note.
