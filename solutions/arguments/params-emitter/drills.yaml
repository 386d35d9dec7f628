version: 1
drills:
  who-builds-the-array:
    diagnoses:
      - wraps-again
      - unwraps-too-readily
    vary:
      n: 1..5
      call:
        - given: ""
          note: With nothing left over, the rest is an empty array
        - given: ", pair"
          note: An array that is not spread is one argument
        - given: ", ...pair"
          note: A spread passes each item as an argument, and the rest gathers them again
        - given: ", pair, 9"
          note: The rest holds one item for each argument, whatever its kind
    code: |
      const pair = [$n, 7];
      const row = (name: string, ...rest: unknown[]) => rest;
    value: row("a"$given)
    why: $note.
