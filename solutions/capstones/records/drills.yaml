version: 1
drills:
  what-a-rebuild-works-out-again:
    diagnoses: [default-runs-again]
    vary:
      old: 2..5
      next: 6..9
      way:
        - made: "make({ ...old, rows: $next })"
          note: The old `seats` is passed in, so its default does not run, but `total` is worked out again
        - made: "make({ rows: $next })"
          note: "`seats` is left out, so its default runs again, on the new `rows`"
        - made: "{ ...old, rows: $next }"
          note: A spread does not call `make`, so `seats` and `total` are both the old ones
    code: |
      type Input = { rows: number; seats?: number };
      function make({ rows, seats = rows }: Input) {
        return { rows, seats, total: rows * seats };
      }
      const old = make({ rows: $old });
      const next = $made;
    value: "[next.seats, next.total]"
    why: $note.
