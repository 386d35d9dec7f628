version: 1
drills:
  wrapping-a-function:
    diagnoses:
      - asks-itself
    vary:
      a: 1..4
      b: 5..9
      way:
        - line: price = (n) => price(n) + $b;
          note:
            The closure reads `price` when it is called, and by then that is the closure
            itself
        - line: const old = price; price = (n) => old(n) + $b;
          note: "`old` holds the earlier function, which the new one wraps"
        - line: const old = price(1); price = (n) => old + $b;
          note: "`old` is one result of the earlier function, so the argument no longer matters"
    code: |
      let price = (n: number): number => n * $a;
      $line
    value: price(2)
    why: $note.
