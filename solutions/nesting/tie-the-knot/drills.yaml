version: 1
drills:
  closing-a-ring:
    diagnoses:
      - endless-copies
      - waits-for-the-start
    vary:
      steps:
        - .next
        - .next?.next
        - .next?.next?.next
      way:
        - line: b.next = a;
          note: The last leads back to the first, so the walk comes round every two steps
        - line: b.next = b;
          note: The cycle does not include the start, so the walk never returns to it
        - line: b.next = { ...a };
          note: The last leads to a copy of the first, which has its name but is another object
    code: |
      interface Stop { name: string; next?: Stop }
      const b: Stop = { name: "b" };
      const a: Stop = { name: "a", next: b };
      $line
      const at = a$steps;
    value: "[at?.name, at === a]"
    why: $note.
