version: 1
drills:
  one-small-hook:
    diagnoses:
      - still-guessing
    vary:
      n: 2..5
      way:
        - hook: ""
          note: With no hook of its own, the subclass is rebuilt as its parent
        - hook: "build(all: number[]) { return new Sorted(all.sort()); }"
          note: General code calls the subclass's hook, which keeps its rule
        - hook: "build(all: number[]) { return new Sorted(all); }"
          note: The hook is called, but nothing in it or the constructor sorts
    code: |
      class List {
        constructor(public all: number[]) {}
        build(all: number[]) { return new List(all); }
        flip() { return this.build(this.all.map((n) => 9 - n)); }
      }
      class Sorted extends List {
        $hook
      }
      const flipped = new Sorted([1, $n]).flip();
    value: "[flipped instanceof Sorted, flipped.all]"
    why: $note.

  a-result-read-from-the-hook:
    diagnoses:
      - result-type-not-from-hook
      - body-sees-the-base-hook
    vary:
      made:
        - string
        - Set<number>
        - boolean[]
      way:
        - head: '<C extends Maker>(from: C): ReturnType<C["build"]>'
          note: "`C` is the argument's own type, so the result is that of its own hook"
        - head: '(from: Maker): ReturnType<Maker["build"]>'
          note: The parameter is only a `Maker`, whose hook promises nothing
        - head: "<R>(from: { build(): R }): R"
          note: "`R` is inferred from the hook that the argument has"
    code: |
      interface Maker { build(): unknown }
      declare const maker: { build(): $made };
      declare function redo$head;
    typeOf: redo(maker)
    why: $note.

  a-new-one-or-the-same:
    diagnoses:
      - hook-returns-this
      - writes-in-place
    vary:
      a: 1..4
      by: 2..3
      way:
        - body: "{ this.all = all; return this; }"
          note: The hook changes the object that it was asked on, so the original is lost
        - body: "{ return new Row(all); }"
          note: The hook builds another object, and the original stays
        - body: "{ return this; }"
          note: The hook ignores the new items, and hands back the original
    code: |
      class Row {
        constructor(public all: number[]) {}
        build(all: number[]): Row $body
      }
      const row = new Row([$a]);
      const scaled = row.build(row.all.map((n) => n * $by));
    value: "[row.all[0], scaled.all[0]]"
    why: $note.
