version: 1
drills:
  one-object-many-slots:
    diagnoses:
      - one-cell-many-slots
    vary:
      n: 2..4
      at: 0..1
      way:
        - made: "Array($n).fill({ on: 0 })"
          note: "`fill` is given one object, and puts it in every slot"
        - made: "Array.from({ length: $n }, () => ({ on: 0 }))"
          note: The function runs for each slot, and makes an object each time
        - made: "Array.from({ length: $n }, () => dark)"
          note: The function runs for each slot, but gives the same object each time
        - made: Array($n).fill(dark).map((one) => ({ ...one }))
          note: "`map` replaces the shared object with a copy for each slot"
    code: |
      const dark = { on: 0 };
      const lamps: { on: number }[] = $made;
      lamps[$at].on = 1;
    value: lamps.map((lamp) => lamp.on)
    why: $note.

  holes-are-skipped:
    diagnoses:
      - holes
    vary:
      n: 2..6
      way:
        - made: new Array($n).map(seat)
          note: "`new Array` makes only holes, and `map` skips holes"
        - made: "[...new Array($n)].map(seat)"
          note: A spread turns holes into `undefined`, which `map` visits
        - made: "Array.from({ length: $n }, seat)"
          note: "`Array.from` calls its function for each position"
        - made: new Array($n).fill(seat())
          note: "`seat()` runs once, before `fill` is called"
    code: |
      let made = 0;
      const seat = () => ({ number: ++made });
      const seats = $made;
    value: made
    why: $note.

  how-deep-a-copy-goes:
    diagnoses:
      - next-borrows-cells
      - next-copies-state
    vary:
      value: 3..9
      way:
        - copy: "[...row]"
          change: next[0].count = $value
          note: A spread copies the list, and shares the objects in it
        - copy: "[...row]"
          change: "next[0] = { count: $value }"
          note: The objects are shared, but this replaces a slot of the new list
        - copy: row.map((one) => ({ ...one }))
          change: next[0].count = $value
          note: Each object was copied too
        - copy: row
          change: "next[0] = { count: $value }"
          note: "Nothing was copied: these are two names for one list"
    code: |
      const row = [{ count: 1 }, { count: 2 }];
      const next = $copy;
      $change;
    value: row[0].count
    why: $note.
