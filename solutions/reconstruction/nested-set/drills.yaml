version: 1
drills:
  what-a-deep-update-shares:
    diagnoses:
      - copies-too-much
      - writes-in-place
    vary:
      n: 2..9
      way:
        - made: "{ ...old, hall: { ...old.hall, lamps: $n } }"
          note: Each level on the path is new, and all else is shared
        - made: structuredClone(old)
          note: A deep copy shares nothing, not even what did not change
        - made: "{ ...old }"
          note: Only the top level is new
        - made: "{ ...old, yard: { lamps: $n } }"
          note: Each level on the path is new, and all else is shared
    code: |
      const old = { hall: { lamps: 1 }, yard: { lamps: 0 } };
      const next = $made;
    value: "[next.hall === old.hall, next.yard === old.yard]"
    why: $note.
