version: 1
drills:
  one-constructor:
    diagnoses: [calls-itself]
    vary:
      usual: 2..5
      size: 6..9
      argument: ["", $size]
      body:
        - line: "new Board($usual);"
          note: "Here nothing stops that, with or without an argument"
        - line: "if (size === undefined) new Board($usual);"
          note: "Without a size, it builds a second board and drops it, and the first keeps its 0"
        - line: "if (size === undefined) return new Board($usual);"
          note: "Without a size, it builds a second board and returns that in place of the first"
    code: |
      class Board {
        size = 0;
        constructor(size?: number) {
          $line
          this.size = size ?? 0;
        }
      }
    value: new Board($argument).size
    why: "`new Board` inside the constructor runs the same constructor again, on another object. $note."

  when-a-default-is-made:
    diagnoses: [made-once, one-matrix-twice]
    vary:
      goal: 1..4
      foul: 5..9
      defaults:
        - { goals: "[]", fouls: "[]", note: "Each `[]` makes a new array every time" }
        - goals: "none"
          fouls: "[]"
          note: "`none` was made once, so both seasons have the same `goals`"
        - goals: "[]"
          fouls: "goals"
          note: "`goals` is new each time, but `fouls` is that same array"
        - goals: "none"
          fouls: "none"
          note: "`none` was made once, so all four fields hold that one array"
    code: |
      const none: number[] = [];
      class Season {
        constructor(public goals: number[] = $goals, public fouls: number[] = $fouls) {}
      }
      const [first, second] = [new Season(), new Season()];
      first.goals.push($goal);
      second.fouls.push($foul);
    value: second.goals
    why: A default is an expression that runs at each call that needs it. $note.

  type-from-a-default:
    diagnoses: [loose-types]
    vary:
      fallback:
        - { start: "5", kind: number }
        - { start: '"home"', kind: string }
        - { start: "[[0]]", kind: "number[][]" }
      parameter:
        - written: "goals = $start"
          note: "A default fills in for `undefined`, so the field has just the default's widened type"
        - written: "goals?: $kind"
          note: "`?` supplies no value, so the field may be `undefined`"
        - written: "goals: $kind | null = $start"
          note: "A default fills in for `undefined`, but never for `null`"
    code: |
      class Season {
        constructor(public $written) {}
      }
    typeOf: new Season().goals
    why: $note.
