version: 1
drills:
  checked-on-one-side:
    diagnoses:
      - one-side-only
      - checks-once
    vary:
      n: 1..3
      way:
        - line: table.names = Array($n).fill("x");
          note: The setter compares the names with the row, and throws unless there are two
        - line: table.row = Array($n).fill(0);
          note: "`row` is a plain field, so a write to it meets no check"
        - line: table.names.length = $n;
          note: This changes the array that the getter gave, and no setter runs
    code: |
      class Table {
        row = [4, 5];
        #names = ["a", "b"];
        get names() { return this.#names; }
        set names(names) {
          if (names.length !== this.row.length) throw new RangeError();
          this.#names = names;
        }
      }
      const table = new Table();
      try { $line } catch {}
    value: "[table.names.length, table.row.length]"
    why: $note.
