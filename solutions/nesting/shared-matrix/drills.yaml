version: 1
drills:
  levels-that-share:
    diagnoses:
      - copies-the-matrix
      - copies-the-row-list
    vary:
      n: 5..9
      way:
        - kept: rows
          note: Both levels hold the one matrix, so they see both writes
        - kept: "[...rows]"
          note: The list of rows is a copy, but the rows in it are shared
        - kept: rows.map((row) => [...row])
          note: Every row is a copy, so neither write shows
    code: |
      const rows = [[1], [2]];
      const frame = { rows: $kept };
      rows[0][0] = $n;
      rows[1] = [0];
    value: frame.rows
    why: $note.

  a-generic-type-in-itself:
    diagnoses:
      - nests-a-bare-matrix
      - forgets-the-point
    vary:
      item:
        - number
        - string
      call:
        - wrap(item).held
        - wrap(wrap(item)).held
        - wrap(wrap(item)).held.held
      way:
        - head: "<T>(held: T): { held: T }"
          note: "`T` may itself be a wrapped value, so the type knows every level"
        - head: "<T>(held: T): { held: T; depth: number }"
          note:
            "`T` may itself be a wrapped value, so the type knows every level, with all its
            fields"
    code: |
      declare function wrap$head;
      declare const item: $item;
    typeOf: $call
    why: $note.

  a-freeze-that-is-shared:
    diagnoses:
      - frozen-matrix
    vary:
      n: 5..9
      kept:
        - rows
        - "[...rows]"
      line:
        - rows[0][0] = $n
        - rows[0] = [$n]
    code: |
      const rows = [[1]];
      Object.freeze($kept);
      function write() {
        $line;
        return rows;
      }
    value: write()
    why: "`Object.freeze` locks the very array that it is given, for all who share it, and
      nothing inside it. In a module, a write to a locked slot throws."
