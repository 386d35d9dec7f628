version: 1
drills:
  what-map-passes-to-the-constructor:
    diagnoses:
      - length-as-unit
    vary:
      items:
        - 1, 2
        - 1, 2, 3
        - 5, 6, 7, 8
      way:
        - call: map((n) => n * 2)
          note: "`map` builds its result by calling the subclass's constructor with the length"
        - call: filter(() => true)
          note: "`filter` calls the subclass's constructor with 0, and adds the items afterwards"
        - call: slice(1)
          note:
            "`slice` calls the subclass's constructor with the number of items that it will
            copy"
    code: |
      class Tagged extends Array<number> {
        constructor(public tag: unknown) { super(); }
      }
      const list = new Tagged("kg");
      list.push($items);
    value: (list.$call as Tagged).tag
    why: $note.
