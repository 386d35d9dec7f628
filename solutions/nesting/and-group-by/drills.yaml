version: 1
drills:
  a-list-as-a-key:
    diagnoses:
      - array-as-key
      - keys-as-text
    vary:
      way:
        - key: keys
          note: A `Map` compares arrays by identity, so each is a key of its own
        - key: keys.join()
          note: As text, the number 1 and the string "1" are the same
        - key: JSON.stringify(keys)
          note: JSON tells the number 1 from the string "1", and equal lists give equal text
      third:
        - '[1, "a"]'
        - '["1", "a"]'
        - '["a", 1]'
    code: |
      const groups = new Map<unknown, boolean>();
      for (const keys of [[1, "a"], [1, "a"], $third]) {
        groups.set($key, true);
      }
    value: groups.size
    why: $note.
