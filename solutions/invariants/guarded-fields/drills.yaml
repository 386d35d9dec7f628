version: 1
drills:
  a-rule-between-fields:
    diagnoses:
      - one-at-a-time
      - writes-first
    vary:
      low: 6..7
      high: 8..9
      way:
        - steps: "update({ low: $low }); update({ high: $high });"
          note: The first step alone breaks the rule, and is refused
        - steps: "update({ high: $high }); update({ low: $low });"
          note: In this order the rule holds after each step
        - steps: "update({ low: $low, high: $high });"
          note: Both change at once, and the rule is checked on the result
        - steps: "update({ low: $high, high: $low });"
          note: The result would break the rule, so neither field changes
    code: |
      let range = { low: 1, high: 5 };
      function update(change: Partial<typeof range>) {
        const next = { ...range, ...change };
        if (next.low <= next.high) range = next;
      }
      $steps
    value: "[range.low, range.high]"
    why: $note.
