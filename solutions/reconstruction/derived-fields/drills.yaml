version: 1
drills:
  copied-or-worked-out:
    diagnoses:
      - stale-area
      - patched-copy
    vary:
      a: 2..4
      b: 5..9
      way:
        - made: "{ ...order, count: $b }"
          note: A spread copies the total that was worked out for the old count
        - made: make($b)
          note: Going through `make` works the total out again
        - made: "{ ...make($b), ...order }"
          note: The later spread wins, so both fields come from the old order
        - made: "{ ...order, ...make($b) }"
          note: The later spread wins, so both fields come from the new order
    code: |
      const make = (count: number) => ({ count, total: count * 10 });
      const order = make($a);
      const changed = $made;
    value: "[changed.count, changed.total]"
    why: $note.

  omitted-is-not-forbidden:
    diagnoses:
      - omitted-not-forbidden
    vary:
      way:
        - extra: ""
          given: "{ count: 2, total: 9 }"
          note: A literal in the call is checked for extra keys
        - extra: ""
          given: saved
          note: Only a literal is checked for extra keys, so a variable with a `total` gets in
        - extra: "; total?: never"
          given: saved
          note: "`total?: never` refuses a `total` from anywhere"
        - extra: "; total?: never"
          given: "{ count: 2 }"
          note: "`total?: never` allows the key to be absent"
        - extra: ""
          given: "{ ...saved }"
          note: Keys that come from a spread are not checked as extra
        - extra: "; total?: never"
          given: "{ ...saved }"
          note: The spread brings a `total`, which `never` refuses
      name:
        - change
        - revise
    code: |
      declare function $name(to: { count?: number$extra }): void;
      const saved = { count: 1, total: 10 };
    compiles: $name($given);
    why: $note.

  a-getter-and-a-spread:
    diagnoses:
      - readonly-is-erased
      - stale-area
    vary:
      a: 2..4
      b: 5..9
      way:
        - copy: shape
          note: This is the same object, and its getter reads the new side
        - copy: "{ ...shape }"
          note: A spread calls the getter once, and stores what it gave
        - copy: Object.create(shape)
          note: The getter is inherited, and reads the side of the object that it is called on
        - copy: structuredClone(shape)
          note: A clone stores what the getter gave, and not the getter
    code: |
      const shape = { side: $a, get round() { return this.side * 4; } };
      const other = $copy;
      other.side = $b;
    value: other.round
    why: $note.
