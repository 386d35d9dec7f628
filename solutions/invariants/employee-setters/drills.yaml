version: 1
drills:
  check-then-store:
    diagnoses:
      - stores-then-checks
    vary:
      old: 1..4
      fresh:
        - "-5"
        - "-7"
        - "8"
      way:
        - first: check(n);
          second: this.kept = n;
          note: The check comes first, so a refused value is never stored
        - first: this.kept = n;
          second: check(n);
          note: The value is stored first, and an error does not take it back
    code: |
      const check = (n: number) => { if (n < 0) throw new RangeError(); };
      const meter = {
        kept: $old,
        set level(n: number) { $first $second },
      };
      try { meter.level = $fresh; } catch {}
    value: meter.kept
    why: $note.
