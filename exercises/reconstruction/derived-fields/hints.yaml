ladder:
  - Which line works out `a2`, and does it run during `update`? Then ask what `readonly`
    does once the program is running.
  - A square has two inputs and one consequence. Rebuild it from the inputs, through the
    constructor. For the type, leaving `a2` out is not the same as forbidding it, since an
    object may have more fields than its type lists.
  - Let `update` throw if it sees `a2`, and otherwise call `new Square` with each change
    or, failing that, the old value. Give the changes a type with an optional `a2` of type
    `never`. Then either turn `a2` into a getter, or freeze the square.

diagnoses:
  - id: stale-area
    failing: [a new side gives a new area]
    code:
      has: ['return \{ \.\.\.\w+, \.\.\.\w+,? \}']
    text:
      The updated square does not have the area of its new side. A spread copies a stored
      `a2` as it was, and drops a getter altogether. Build the square again from its side
      and its label.
  - id: patched-copy
    failing: [an updated square is a real Square]
    code:
      lacks: ['new Square\b|Object\.create|setPrototypeOf|\.constructor\b']
    text: >-
      The result is a plain object that only looks like a square. An object literal or a
      spread has no class: let the constructor build the result, and work out `a2` as it
      does so.
  - id: skips-the-check
    failing: [update refuses a negative side]
    code:
      has: ['Object\.create|setPrototypeOf|Object\.assign\( ?new\b']
    text: >-
      `update` must refuse a negative side too. The check belongs in the constructor, and
      the new side has to pass through there; a copy with its fields assigned does not.
  - id: omitted-not-forbidden
    failing: ["changes that hold a2 do not compile, even in a variable"]
    code:
      lacks: ['\bnever\b|a2\?: undefined']
    text:
      The type of the changes still lets `a2` through. Leaving it out stops only an object
      literal; a variable may have extra fields. List `a2` as optional, with a type that
      no number has.
  - id: falsy-is-missing
    failing: [a side of 0 and an empty label are real changes]
    text: >-
      A change to `0` or `""` does not take effect. Any test of truth, such as `||`,
      treats both as missing; `??` and default values do not.
  - id: undefined-wins
    failing: [a field that is missing or undefined keeps its old value]
    text:
      With nothing to change, you must get a new square with the old values. Note that a
      spread lets an explicit `undefined` overwrite a value.
  - id: ignores-a2
    failing: [an a2 that arrives anyway is refused by name]
    code:
      has: ['^(?!.*TypeError)|if \(\w+\.a2\)']
    text: A caller who sends `a2` believes that it will be set, so must be told otherwise.
      Throw a `TypeError` that names it, whatever the number is, `0` included.
  - id: readonly-is-erased
    failing: [no assignment can put a and a2 out of step]
    code:
      has: ['this\.a2 =']
      lacks: ["freeze|defineProperty"]
    text:
      "`readonly` is gone by the time the code runs, so a stored `a2` can be overwritten,
      or left behind when `a` is. Compute it in a getter, or freeze the square."
  - id: changes-the-square
    failing: [the old square is left as it was]
    text:
      "`update` writes to the square that it was given. Anyone else who holds that square
      sees it change. Only read from it."
  - id: check-moved
    failing: ["a new square has its area, and refuses a negative side"]
    text:
      "`new Square` itself must still work out the area and refuse a negative side, saying
      what it was. Keep the check there, and `update` gets it free."
