ladder:
  - List every way of getting something that the compiler calls a `Slot`. Which piece of
    code do most of them already run? Which of them run no code of the class at all?
  - Put the rule where no instance can avoid it, in the constructor. That leaves two gaps.
    Types are shapes, so a literal fits unless the class has a private instance member. And
    `readonly`, like `private`, is gone at run time.
  - Make the constructor `private` and move the check into it, adding `Number.isInteger`.
    Keep the times in `#` fields, with getters and no setters. Each factory is then one
    line, which ends in `new Slot`.

diagnoses:
  - id: wrong-slot
    failing: [each factory builds the slot that it is asked for]
    code:
      in: lasting
      has:
        - '(Slot|between|this)\(start, minutes\)'
    text: A factory no longer gives the slot in the table. Check what it hands on. The
      constructor takes a start and an end, whereas `lasting` takes a start and a length.
  - id: gate-in-one-factory
    failing: [no factory lets a slot run past midnight]
    code:
      has:
        - 'return \{ ?(start|\.\.\.)|constructor\([^)]*\) \{[^(){}]*\}.*new Slot\(.*new Slot\('
    text: >-
      No factory may hand out a slot that breaks the rule. A check in a factory guards
      only that factory. In the constructor, it guards all that use `new`, so every
      factory must end there, and none in an object literal.
  - id: public-constructor
    failing: [new Slot does not compile outside the class]
    text: Outside code should have only the factories. Mark the constructor `private`; the
      static methods are inside the class, so they can still call it.
  - id: same-shape
    failing: [a look-alike is not a Slot]
    passing: [new Slot does not compile outside the class]
    code:
      lacks:
        - '#\w|(private|protected) (?!constructor|static)|[sS]ymbol'
    text: A private constructor stops `new`, but is no part of an instance's shape, so a
      literal with the same members still fits. Give the instances something private.
  - id: unchecked-constructor
    failing: [plain JavaScript cannot get bad times past the constructor]
    passing: [no factory lets a slot run past midnight]
    code:
      has:
        - 'constructor\([^)]*\) \{([^(){}]|Object\.freeze\(this\))*\}'
    text: >-
      The constructor itself has to refuse bad times. `private` is removed when the code
      is compiled, so the constructor is still there to be called.
  - id: writable-times
    failing: [a slot's times cannot be changed afterwards]
    passing: [each factory builds the slot that it is asked for]
    code:
      lacks:
        - 'freeze|definePropert|WeakMap|this\.#\w+ = (start|end|[\[{])'
    text:
      A good slot can be changed after it has passed the gate. `readonly` and `private`
      stop only the compiler. A `#` field, behind a getter with no setter, stops the running
      code as well.
  - id: lets-nan-in
    failing: [fractions and unreadable times are refused]
    passing: [no factory lets a slot run past midnight]
    code:
      lacks:
        - 'is(Safe)?Integer|% 1|Math\.(floor|ceil|round|trunc)'
    text: >-
      The gate has to refuse fractions and `NaN`. Comparisons let a fraction pass, and
      every comparison with `NaN` is false. `Number.isInteger` has to hold of both times.
  - id: zero-means-default
    failing: ["lasting keeps the length that it is given, and refuses 0"]
    passing: [between accepts exactly the slots that keep the rule]
    text: >-
      `lasting` does not always use the length that it is given. The default is only for a
      missing one: `0` is a length, and has to reach the gate to be refused.
  - id: off-by-one
    failing: [between accepts exactly the slots that keep the rule]
    passing: [no factory lets a slot run past midnight]
    text:
      The gate disagrees with the rule for the times shown. A slot may start at `0` and
      may end at `1440`, but it may not start below `0`, be empty or run backwards.
