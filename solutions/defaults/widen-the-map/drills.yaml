version: 1
drills:
  what-a-first-value-shows:
    diagnoses:
      - status-not-declared
    vary:
      state:
        - '"open"'
        - '"shut"'
      way:
        - line: "const door = { state: $state };"
          note: A field can be written again, so its literal is widened
        - line: "const door = { state: $state } as const;"
          note: "`as const` keeps the literal, and only that one"
        - line: "const door: { state: State } = { state: $state };"
          note: The annotation says what the first value could not
        - line: "const door = { state: $state as State };"
          note: The field has the type that it was given
    code: |
      type State = "open" | "shut";
      $line
    typeOf: door.state
    why: $note.
