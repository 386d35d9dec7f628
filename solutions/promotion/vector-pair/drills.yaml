version: 1
drills:
  a-view-or-a-copy:
    diagnoses:
      - shares-memory
      - whole-buffer
    vary:
      n: 5..9
      way:
        - made: bytes.subarray(1)
          note: "`subarray` is a view of the same memory"
        - made: bytes.slice(1)
          note: "`slice` copies"
        - made: new Uint8Array(bytes)
          note: Given a typed array, the constructor copies
        - made: new Uint8Array(bytes.buffer)
          note: Given a buffer, the constructor makes a view of it
    code: |
      const bytes = Uint8Array.of(1, 2, 3);
      const other = $made;
      other[0] = $n;
    value: "[...bytes]"
    why: $note.
