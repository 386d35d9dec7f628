version: 1
drills:
  what-a-law-can-see:
    diagnoses:
      - only-the-added-item
      - no-exact-count
    vary:
      way:
        - body: "one === x ? of(one) + 1 : of(one)"
          note: This `add` is right
        - body: of(one) + 1
          note: This `add` raises every item's count, which shows only on another item
        - body: "one === x ? 1 : of(one)"
          note: This `add` sets the count to 1, which shows only on an item that was there already
      asked:
        - '"a"'
        - '"b"'
      had: 0..2
    code: |
      type Tally = (one: string) => number;
      const add = (of: Tally, x: string): Tally => (one) =>
        $body;
      const before: Tally = () => $had;
    value: add(before, "a")($asked)
    why: $note.
