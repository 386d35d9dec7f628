version: 1
drills:
  keys-joined-as-text:
    diagnoses:
      - joined-keys
      - one-order
    vary:
      way:
        - key: a + b
          note: Joined with nothing between, different pairs can give the same text
        - key: JSON.stringify([a, b])
          note: JSON keeps the two names apart, and in their order
        - key: JSON.stringify([a, b].sort())
          note: Sorting gives both orders one key, and JSON keeps the names apart
      asked:
        - '"int", "8"'
        - '"8", "int"'
        - '"in", "t8"'
    code: |
      const keyOf = (a: string, b: string) => $key;
      const rules = new Set([keyOf("int", "8")]);
    value: rules.has(keyOf($asked))
    why: $note.
