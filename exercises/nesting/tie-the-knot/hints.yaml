ladder:
  - An object literal works out its fields before the object exists. Where can you name an
    object that is not finished yet? And what tells `show` that it has been here before?
  - Make the knots first, link them second, and freeze them last. Inside your function
    they can have a writable type; callers see only `Knot`. For `show`, remember the knots
    you have passed, not their values.
  - A small class whose `next` starts as `this` gives a valid knot to relink. Map the
    values to those, point number `i` at number `(i + 1) % length`, and freeze each. In
    `show`, loop with a `Map` from knot to position until the next knot is already in it.

diagnoses:
  - id: needed-too-soon
    failing:
      - a knot's next is the knot itself
    message: before initialization
    code:
      has:
        - 'const (\w+)\b[^;]*\bnext: \1\b'
    text: A variable is read while its own value is still being worked out. The object has
      to exist before anything can point at it, so the link must be made, or looked up,
      afterwards.
  - id: endless-copies
    failing:
      - a knot's next is the knot itself
    message: next is some other object
    code:
      in: knot
      has:
        - '(next: |return )knot\(|(freeze\(|next: |return )\{ \.\.\.'
    text: "`next` gives something other than the knot itself. A copy, or a getter that
      builds a new knot each time, makes an endless line of look-alikes and not a cycle."
  - id: only-readonly
    failing:
      - a knot cannot be changed at run time
    passing:
      - a knot's next is the knot itself
    code:
      in: knot
      lacks:
        - 'freeze|definePropert|get value\(|Proxy|throw '
    text: An assignment to a knot still gets through at run time, where `readonly` is
      erased. Freeze the knot once its link is in place.
  - id: freezes-the-first
    failing:
      - no knot of a ring can be changed
    passing:
      - a ring of three comes back to the same first knot
    code:
      in: ring
      has:
        - 'Object\.freeze\((\w+\[0\]|first|head|knots|nodes)\)|^(?!.*freeze)'
      lacks:
        - 'freeze.*freeze|definePropert|get value\('
    text: Some knot of the ring is still writable. `Object.freeze` is shallow and does not
      follow `next`, so each knot needs its own.
  - id: remembers-values
    failing:
      - show does not mistake a repeated value for the cycle
    code:
      in: show
      has:
        - '\.(has|includes)\((String\()?\w+\.value|\.value [!=]==? \w+\.value'
    text: Two different knots may hold the same value. The walk has come round only when
      it meets the same knot object again.
  - id: waits-for-the-start
    failing:
      - show ends when the cycle does not include the start
    code:
      in: show
      has:
        - '[!=]==? start\b(?!\.)|#0'
      lacks:
        - '#\$\{|#["''] \+'
    text: The knot that comes round again need not be the first. Remember every knot that
      you pass, with its position, and report the position of the one you meet twice.
  - id: leaves-it-to-join
    failing:
      - show writes values as String does, and the same each time
    passing:
      - show ends when the cycle does not include the start
    code:
      in: show
      lacks:
        - '\bString\b'
    text: Call `String` on each value yourself, since `join` writes nothing for `null` and
      `undefined`, and a template literal throws on a symbol.
  - id: hands-out-the-draft
    failing:
      - knots keep the type of their values, and are read-only to the compiler
    code:
      has:
        - 'function ring<\w+>\([^)]*\)( \{|: (?!Knot<|Readonly<))|function knot<\w+>\([^)]*\): (?!Knot<|Readonly<)'
    text: >-
      Callers should see a `Knot<T>`, with read-only fields, whatever type is used while
      linking. Declare that as the result of both `knot` and `ring`.
  - id: one-call-per-knot
    failing: ["a ring of 50,000 knots can be built and shown"]
    passing: [show goes once round a ring]
    message: call stack
    text: >-
      A big ring overflows the stack. The usual cause is a call for each knot, in building
      the ring or in showing it; a loop does not pile up calls.
