ladder:
  - After the statement's example, how many arrays of labels exist, and how many names do they
    have? Mark each place where an array crosses the edge of the class. There are seven.
  - "`#` hides a field, not the array in it. Coming in, only a copy helps. Going out,
    `readonly` stops the compiler, and either a freeze or another copy stops the running
    code. Each of the three reaches just one level deep."
  - Write a function that copies an array and freezes the copy, and a second that does so for
    each row and for the list of rows. Store only their results. Then the getters can stay
    as they are, with `readonly` at both levels of their types.

diagnoses:
  - id: keeps-the-argument
    failing: [a push to the labels that were passed in does not reach the sheet]
    text: >-
      The sheet still shares the array of labels that it was given, and the caller has a
      name for it. No type on your side can stop them using it. Store a copy.
  - id: freezes-the-callers
    failing: [the caller's arrays are still the caller's to change]
    code:
      has:
        [
          'Object\.freeze\((labels|rows|row|items)\)|[rR]ows\.(map|forEach)\(Object\.freeze\)|Object\.freeze\((\w+)\)(?<=[(,] ?\3: .*)',
        ]
    text:
      The sheet has locked or altered an array that is not its own. `Object.freeze` makes
      no copy; it freezes its argument, for everyone. Copy first, rows included, and freeze
      the copies.
  - id: types-only
    failing: [a push to the labels that were handed out does not reach the sheet]
    code:
      has: ['get labels\(\)[^{]*\{ return this\.#\w+;']
      lacks: ["freeze"]
    text:
      The getter hands out the sheet's own array, and that array can be changed. `readonly`
      is gone at run time. Freeze what you store, or hand out a copy.
  - id: run-time-only
    failing: [a push to the labels that were handed out does not compile]
    code:
      has: ['get labels\(\) ?: ?(string\[\]|Array<string>)']
    text: >-
      The type of `labels` does not say that they are read-only strings, so a caller's
      `push` can compile, whatever happens when it runs. Have the getter return `readonly
      string[]`.
  - id: check-lost
    failing: ["assignments are stored if they fit, and refused if not"]
    text:
      Closing the leaks has changed something that worked. The constructor and both setters
      must still check and then store, and `row` gives `undefined` past the end.
  - id: trusts-a-freeze
    failing: ["a partly locked array, or one from another sheet, is not shared either"]
    passing: [rows that were passed to the constructor cannot reach the sheet]
    text: >-
      An array that looks locked is kept as it came. But a frozen list can hold rows that
      are not, and a sealed array can still be overwritten. Copy whatever comes in.
  - id: shallow-copy
    failing: [rows that were passed to the constructor cannot reach the sheet]
    passing: [a push to the labels that were passed in does not reach the sheet]
    code:
      lacks: ['\.(map|forEach)\(|structuredClone|for \(|JSON|Array\.from\(\w+,']
    text: >-
      The caller can still reach the sheet's rows. Even `[...rows]` is only a new list of
      the same old rows, so the constructor must copy each row as well as the list.
  - id: setter-leaks
    failing: [arrays that were assigned are neither shared nor locked]
    passing: [rows that were passed to the constructor cannot reach the sheet]
    text: >-
      An array given to a setter must not stay shared with the caller, or be locked. Every
      way in needs its own copy, at both depths.
  - id: rows-leak-out
    failing:
      ["nothing that is handed out can change the sheet, before or after an assignment"]
    passing: [a push to the labels that were handed out does not reach the sheet]
    text: >-
      A way out is still open; the failure names it. The list of rows and each row inside
      it need a freeze or a copy of their own, and `row(index)` is a way out too.
  - id: shallow-type
    failing: [the rows are read-only at both depths]
    passing: [a push to the labels that were handed out does not compile]
    code:
      has:
        [
          'get rows\(\) ?: ?(readonly )?number\[\]\[\]|\brow\([^)]*\) ?: ?number\[\]|readonly number\[\]\[\]|Readonly<number\[\]\[\]>',
        ]
    text: >-
      The types still allow a change to the rows. Each level needs its own `readonly`, and
      so does the result of `row`: `readonly number[][]` is a read-only list of rows that
      can be changed.
  - id: demands-mutable
    failing: [read-only arrays are accepted on every way in]
    passing: [a push to the labels that were handed out does not compile]
    code:
      has: ['(constructor|set \w+)\([^)]*\w: (string\[\]|(readonly )?number\[\]\[\])']
    text: >-
      A way in refuses a read-only array. A parameter typed `string[]` or `number[][]`
      claims the right to change it. The sheet need only read and copy them, so make the
      parameters `readonly`, at both depths.
  - id: lossy-copy
    failing: ["a sheet gives back the numbers that it was given, even NaN and Infinity"]
    code:
      has: ['JSON\.parse']
    text:
      Some numbers do not survive your copy. A trip through JSON, for one, turns `NaN` and
      `Infinity` into `null`. Copy each array with a spread.
