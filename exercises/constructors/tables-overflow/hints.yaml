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
    text: >-
      A caller may give just one table, and a single test of both cannot tell which is
      missing. Decide about each table separately, so that a missing one gets 5 by 5 zeros
      and a given one is kept.
  - id: one-matrix-twice
    failing: [a goal does not count as a foul]
    passing: ["with no arguments, both tables are 5 by 5 zeros"]
    text: >-
      The two default tables share their cells. Neither a second name for a matrix nor a
      shallow copy makes new rows, so each table has to be built on its own.
  - id: made-once
    failing: [a new season does not start with the last one's results]
    passing: [a goal does not count as a foul]
    text: >-
      Default rows are shared between one `Tables` and the next. Every row has to be built
      anew each time the constructor runs; a shallow copy of an earlier matrix still holds
      its rows.
  - id: one-row-five-times
    failing: [writing to one cell changes no other row]
    passing: ["with no arguments, both tables are 5 by 5 zeros"]
    text: >-
      Rows of a default table are one and the same array, so a write to one shows in the
      others. Putting a row in several places does not copy it. `zeros` builds each row
      afresh.
  - id: loose-types
    failing: ["both tables are typed as matrices, and only matrices go in"]
    code:
      has:
        - '(goals|fouls)\??: (unknown|any|Matrix \| undefined;)|(readonly|public) (goals|fouls)\?'
    text: The types have drifted. Each parameter is a `Matrix` that may be left out, and
      each field is always a `Matrix`.
