version: 1
drills:
  the-lens-laws:
    diagnoses:
      - laws-are-not-enough
      - snapshot-is-an-alias
    vary:
      a: 1..4
      b: 5..9
      way:
        - set: ({ ...box, size })
          note: This gives back what was set, and leaves the original
        - set: Object.assign(box, { size })
          note: This gives back what was set, so that law passes, but it changes the original
        - set: "({ ...box, size: box.size + size })"
          note: This leaves the original, but does not give back what was set
    code: |
      interface Box { size: number }
      const set = (box: Box, size: number): Box => $set;
      const box = { size: $a };
      const result = set(box, $b);
    value: "[result.size, box.size]"
    why: $note.
