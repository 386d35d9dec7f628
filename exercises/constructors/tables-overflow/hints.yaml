ladder:
  - Follow `new Tables([[1]], [[2]])` by hand. Which code runs when it reaches the `new` on
    the inside, and what would ever make that stop?
  - A class has one constructor body. There is no fuller one to hand over to, so this one
    has to store the two tables itself.
  - Take out the inner `new`. Give each parameter a default of its own, as in
    `size = expression`. The expression is worked out at every call that needs it.

diagnoses:
  - id: calls-itself
    failing: [two given tables are kept]
    message: call stack
    text: The constructor never finishes. Every `new Tables` runs the same body, so a
      `new Tables` inside it, or in a function that it calls, starts it all over again.
  - id: all-or-nothing
    failing: ["with only goals given, the fouls start at zero"]
    passing:
      - two given tables are kept
      - with no arguments, both tables are 5 by 5 zeros
    code:
      has:
        - 'goals( [!=]==? undefined)? (&&|\|\|) !?fouls'
    text: Two arguments work, and so do none, but one does not. Decide about each table
      separately, so that a missing one gets 5 by 5 zeros and a given one is kept.
  - id: one-matrix-twice
    failing: [a goal does not count as a foul]
    passing: ["with no arguments, both tables are 5 by 5 zeros"]
    text: The two default tables share their cells. Giving a matrix a second name does not
      copy it, so call `zeros` once for each table.
  - id: made-once
    failing: [a new season does not start with the last one's results]
    passing: [a goal does not count as a foul]
    text: The defaults are built once, and every `Tables` gets the same rows. Build them
      while the constructor runs, not beside the class.
  - id: one-row-five-times
    failing: [writing to one cell changes no other row]
    passing: ["with no arguments, both tables are 5 by 5 zeros"]
    text: The five rows of a default table are one array. That is what `fill(row)` makes,
      since it repeats the row without copying it. `zeros` builds each row afresh.
  - id: loose-types
    failing: ["both tables are typed as matrices, and only matrices go in"]
    code:
      has:
        - '(goals|fouls)\??: (unknown|any|Matrix \| undefined;)|(readonly|public) (goals|fouls)\?'
    text: The types have drifted. Each parameter is a `Matrix` that may be left out, and
      each field is always a `Matrix`.
