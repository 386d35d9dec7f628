ladder:
  - The constructor's `this.target = target` calls the setter. What, then, does the
    setter's own last line call? Ask the same about the getter.
  - An accessor is a pair of functions, with no storage behind it. The number has to live
    in a real field, which needs a different name.
  - Declare a field whose name starts with `#`. Only the getter and the setter should touch
    it. The constructor and `turn` can stay as they are, and so keep the check.

diagnoses:
  - id: setter-calls-itself
    failing: [a thermostat can be made]
    message: call stack
    text: >-
      Making a thermostat overflows the stack. Inside the class, just as outside it,
      `this.target = ...` calls the setter, so the setter must store somewhere else.
  - id: getter-calls-itself
    failing: ["the target can be read, assigned and turned"]
    passing: [a thermostat can be made]
    message: call stack
    text: >-
      Using the target overflows the stack. Reading `this.target` calls the getter, so the
      getter must use the field behind it.
  - id: check-removed
    failing: ["a bad assignment is refused, and the old target stays"]
    passing: ["the target can be read, assigned and turned"]
    code:
      lacks:
        - "throw"
    text: >-
      A bad assignment has to throw, and leave the old target in place. Keep the setter,
      with its check and its message, and store only after the check.
  - id: constructor-skips-check
    failing: [the constructor takes a good target and refuses a bad one]
    passing: ["a bad assignment is refused, and the old target stays"]
    code:
      in: constructor
      has:
        - 'this\.(?!target\b)#?\w+ = target\b'
      lacks:
        - 'this\.target =|throw|\w\(target\)'
    text: The constructor does not apply the setter's check. Writing straight to the field
      goes round it; `this.target = ...` is right everywhere except inside the accessor.
  - id: turn-skips-check
    failing: [turning cannot leave the range]
    passing:
      - a bad assignment is refused, and the old target stays
      - both ends of the range are allowed and nothing beyond them
    code:
      in: turn
      has:
        - 'this\.(?!target\b)#?\w+ \+?= '
      lacks:
        - 'throw|this\.target \+?= |\{.*\w\('
    text: "`turn` does not refuse what an assignment refuses. Let it assign `this.target`,
      not the field behind it."
  - id: one-for-all
    failing: [each thermostat has its own target]
    passing: ["the target can be read, assigned and turned"]
    text: >-
      Thermostats share one target. A variable beside the class, or a `static` field,
      exists once. An instance field exists once for each object.
  - id: reachable-field
    failing: [no property of a thermostat lets a bad target in]
    passing: ["a bad assignment is refused, and the old target stays"]
    code:
      has:
        - 'this\.(?!target\b)\w+ = '
    text: The target is kept in an ordinary property, which anyone can overwrite. An
      underscore is only a custom, and `private` is gone at run time. A `#` name is enforced.
  - id: reachable-method
    failing: [no method of a thermostat lets a bad target in]
    passing:
      - a bad assignment is refused, and the old target stays
      - turning cannot leave the range
    code:
      has:
        - '[;}] (private |protected )?(?!turn\b|constructor\b)\w+\(\w+: number\)[^{]*\{ this\.#?\w+ = '
    text: The method that the failure names stores a target without checking it. Plain
      JavaScript can call it even if it is `private`. Start its name with `#`.
  - id: no-first-value
    failing: [the answer compiles and keeps to the rules]
    message: has no initializer
    text: >-
      The compiler does not look inside the setter, so a field that is filled only there
      counts as unset. Give the field a first value where you declare it, and let the
      constructor go on using the setter.
  - id: loose-type
    failing: ["the target is a number, to read and to write"]
    code:
      in: target
      has:
        - 'target\([^{]*(number \| (undefined|string|null)|: (any|unknown))'
    text:
      "`target` has to stay a `number` in both directions. Check the types of the getter,
      the setter's parameter and the field behind them."
