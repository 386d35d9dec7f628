version: 1
drills:
  what-counts-as-missing:
    diagnoses:
      - falsy-is-missing
      - null-is-missing
    vary:
      usual: 5..9
      given:
        - "0"
        - "null"
        - undefined
      way:
        - line: const volume = options.volume || $usual;
          note: "`||` replaces every falsy value, 0 and `null` among them"
        - line: const volume = options.volume ?? $usual;
          note: "`??` replaces `null` and `undefined`, and keeps 0"
        - line: const { volume = $usual } = options;
          note: A default replaces only `undefined`, and keeps 0 and `null`
        - line: "const { volume } = { volume: $usual, ...options };"
          note: A spread copies every key that is there, even one that holds `undefined`
    code: |
      const options: { volume?: number | null } = { volume: $given };
      $line
    value: volume
    why: $note.

  a-default-from-an-earlier-one:
    diagnoses:
      - out-of-order
      - ignores-given-fields
    vary:
      wide: 2..4
      other: 5..9
      call:
        - given: "{}"
          note: Nothing is given, so `height` follows the default `width`
        - given: "{ width: $other }"
          note: "`height` follows the `width` that was given, and not the usual one"
        - given: "{ height: $other }"
          note: A given `height` stands, and has no effect on `width`
        - given: "{ width: undefined, height: 0 }"
          note: "`undefined` gets the default, and 0 does not"
    code: |
      interface Size { width?: number; height?: number }
      function box({ width = $wide, height = width * 2 }: Size) {
        return [width, height];
      }
    value: box($given)
    why: Defaults run from left to right, and each sees the values before it. $note.

  when-a-default-runs:
    diagnoses:
      - eager-defaults
      - asks-twice
    vary:
      first: 1..5
      given:
        - "{}"
        - "{ id: 0 }"
      way:
        - line: const id = options.id ?? nextId();
          note: "`??` runs its right side only for `null` or `undefined`"
        - line: const id = options.id || nextId();
          note: "`||` runs its right side for any falsy value, 0 too"
        - line: const { id = nextId() } = options;
          note: A default runs only when the value is `undefined`
        - line: "const { id } = { id: nextId(), ...options };"
          note: The object is built first, so `nextId` runs whether or not it is needed
    code: |
      let counter = $first;
      const nextId = () => counter++;
      const options: { id?: number } = $given;
      $line
    value: counter
    why: $note.
