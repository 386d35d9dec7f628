version: 1
drills:
  which-comparison-sees-it:
    diagnoses:
      - only-counts
      - compares-sets
      - order-or-identity
    vary:
      out:
        - 2, 1, 1
        - 1, 2, 2
        - 1, 2
        - 1, 1, 3
      way:
        - view: all.length
          note: A count sees a lost item, but not one that took another's place
        - view: "[...new Set(all)].sort().join()"
          note: A set sees which items there are, but not how many of each
        - view: all.toSorted().join()
          note: A sorted list sees how many there are of each, in any order
        - view: all.join()
          note: A plain list also sees the order, which may refuse a right result
    code: |
      const view = (all: number[]) => $view;
      const wentIn = [1, 1, 2];
      const cameOut = [$out];
    value: view(wentIn) === view(cameOut)
    why: $note.
