version: 1
drills:
  where-it-is-kept:
    diagnoses: [setter-calls-itself, getter-calls-itself]
    vary:
      start: 1..4
      next: 5..9
      accessor:
        - read: "#level"
          write: "#level"
          note: "Both halves use `#level`, which is a plain field"
        - read: "#level"
          write: "level"
          note: "The setter assigns to `level`, and so calls itself"
        - read: "level"
          write: "#level"
          note: "The getter reads `level`, and so calls itself"
        - read: "#level + 1"
          write: "#level"
          note: "The setter doubles $next and stores it in `#level`, and the getter adds 1"
    code: |
      class Dial {
        #level = $start;
        get level(): number { return this.$read; }
        set level(n: number) { this.$write = n * 2; }
      }
      function turn(dial: Dial) { dial.level = $next; return dial.level; }
    value: turn(new Dial())
    why: "`this.level` calls the accessor, even inside the accessor. $note."

  past-the-check:
    diagnoses: [constructor-skips-check, turn-skips-check]
    vary:
      most: [10, 20, 30]
      start: 31..39
      step: 2..5
      routes:
        - first: "#level"
          then: "#level"
          note: "Neither the constructor nor `add` goes through it"
        - first: "level"
          then: "#level"
          note: "The constructor goes through it, but `add` does not"
        - first: "#level"
          then: "level"
          note: "The constructor skips it, but `add` goes through it"
    code: |
      class Dial {
        #level = 0;
        constructor(n: number) { this.$first = n; }
        get level() { return this.#level; }
        set level(n: number) { this.#level = Math.min(n, $most); }
        add(n: number) { this.$then += n; return this; }
      }
    value: new Dial($start).add($step).level
    why: Only a write to `level` runs the setter, which caps it at $most. $note.

  what-a-copy-sees:
    diagnoses: [reachable-field]
    vary:
      start: 5..30
      room: [hall, attic]
      home:
        - field: "#heat"
          name: "#heat"
          note: "A `#` field is no property, so it is left out"
        - field: "private _heat"
          name: _heat
          note: "`private` binds only the compiler, so `_heat` is among them"
        - field: "protected stored"
          name: stored
          note: "`protected` binds only the compiler, so `stored` is among them"
      look: ["Object.keys(room)", "{ ...room }"]
    code: |
      class Room {
        name = "$room";
        $field = $start;
        get heat() { return this.$name; }
      }
      const room = new Room();
    value: $look
    why: This sees the object's own properties, and the getter is on the prototype. $note.
