version: 1
drills:
  is-the-key-there:
    diagnoses:
      - key-is-enough
      - inherited-keys
      - null-is-missing
    vary:
      key:
        - size
        - colour
        - label
      way:
        - test: key in given
          note: "`in` finds inherited keys, and keys that hold `undefined`"
        - test: Object.hasOwn(given, key)
          note: "`Object.hasOwn` finds the object's own keys, whatever they hold"
        - test: given[key] !== undefined
          note: This reads the value, so an inherited one counts, and so does `null`
        - test: given[key] != null
          note: This reads the value, inherited or not, and refuses `null` and `undefined`
    code: |
      const given: Record<string, unknown> = Object.create({ label: "x" });
      given.size = undefined;
      given.colour = null;
      const key = "$key";
    value: $test
    why: $note.
