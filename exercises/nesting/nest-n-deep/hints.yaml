ladder:
  - Get literal depths working first, with the tuple counter from the lesson. Then try your
    type on `number`, on `1 | 2` and on `-1`, and work out when the counter stops for each.
  - A counter stops at the first length that fits `N`. For `number` that is 0, for a union
    its smallest member, and for `-1` never. So each needs handling of its own. `number
    extends N` is true only of plain `number`, and a conditional on a bare `N` distributes.
  - Let `Nest` sort out plain `number`, distribute over `N`, and hand each literal to a
    second type. That one carries a tuple and the wraps so far, and has two exits, length
    `N` and then length 100. Both functions are loops, and `nest` ends in one cast.

diagnoses:
  - id: runs-out-of-cases
    failing:
      - three layers deep, the compiler still knows the value
    passing:
      - nest wraps the value as many times as it is told
    code:
      in: Nest
      has:
        - '\bN extends 2\b'
      lacks:
        - '\[["'']length["'']\]'
    text: >-
      The type must follow any depth, and a list of cases runs out. It takes a type that
      calls itself, starts from the bare `T` and an empty tuple, and adds one `Wrap` and
      one element on each step. `nest` must pass it the literal depth.
  - id: one-layer-too-many
    failing:
      - nest wraps the value as many times as it is told
    code:
      in: nest
      has:
        - '= 0; \w+ <= depth|= 1; \w+ < depth|= depth; \w+ >= 0'
    text: >-
      The value must have exactly `depth` layers, and the compiler does not count a loop's
      steps. A depth of 0 is the value itself, and each step adds exactly one `new Wrap`.
  - id: one-layer-nested
    failing:
      - a Nested value has any number of layers round the right core
    code:
      has:
        - 'type Nested<T> = (T \| Wrap<(T|unknown)>( \| Wrap<Wrap<[^;]*)?|Wrap<Nested<T>>);'
    text: A `Nested<T>` is either a bare `T`, or a `Wrap` round another `Nested<T>`. It
      needs both cases, and the second must mention `Nested` again.
  - id: number-counts-as-zero
    failing:
      - a depth that is a plain number gives a Nested
    passing:
      - three layers deep, the compiler still knows the value
    code:
      in: Nest
      has:
        - '\[["'']length["'']\] extends'
      lacks:
        - 'number extends|\$\{|\bN extends (?!unknown|number|N\b)[A-Z]\w* \?'
    text: Plain `number` needs a case of its own, before any counting. `0 extends number`
      is true, so a counter stops at once and claims that there are no layers. Ask the
      question the other way round.
  - id: smallest-of-the-union
    failing:
      - a union of depths gives a union of nests
    passing:
      - three layers deep, the compiler still knows the value
    code:
      in: Nest
      has:
        - '\[["'']length["'']\] extends N\b'
      lacks:
        - '[=:?] \(?(N|\w*Depth|D) extends '
    text: A counter stops at the first member of a union that it reaches, and the others
      are lost. Distribute over `N` first, so that each member is counted separately.
  - id: splits-the-value
    failing:
      - a value of a union type stays in one piece
    passing:
      - three layers deep, the compiler still knows the value
    code:
      in: Nest
      has:
        - '[=:?] \(?T extends '
    text: "`Nest` is distributing over `T`, which turns `Wrap<A | B>` into `Wrap<A> |
      Wrap<B>`. Only the depth should stand bare before an `extends`."
  - id: stops-short
    failing:
      - depths of 37, 99 and 100 are exact
    passing:
      - three layers deep, the compiler still knows the value
    text: >-
      Every depth up to 100 must be exact. The count must be able to reach 100 itself:
      test for `N` before you test for the limit, and keep the recursive call as the whole
      of its branch.
  - id: counts-without-limit
    failing:
      - any other literal depth gives a Nested
    passing:
      - three layers deep, the compiler still knows the value
    code:
      in: Nest
      has:
        - '\[["'']length["'']\] extends'
      lacks:
        - '\b\d{2,}\b'
    text: A depth that is not a whole number from 0 to 100 must give `Nested<T>`. The
      counter never equals `-1` or `1.5`, and should not go on to `101`, so it takes a
      second exit, at 100, with that type as its result.
  - id: recurses-at-run-time
    failing: ["100,000 layers can be put on and taken off"]
    passing:
      [nest wraps the value as many times as it is told, unwrap removes every layer]
    message: call stack
    text:
      The types may recurse, but the functions may not. A call for each layer overflows
      the stack, so use a loop in both `nest` and `unwrap`.
  - id: never-looks-inside
    failing:
      - unwrap removes every layer
    code:
      in: unwrap
      has:
        - '\.get\('
      lacks:
        - '\binner\b'
    text: "`unwrap` looks its argument up, and never reads a wrap's `inner`. Anyone can
      write `new Wrap(…)` without `nest`, and no table knows of that layer. Only the layers
      themselves lead to the core."
  - id: unwraps-look-alikes
    failing:
      - unwrap stops at anything that is not a Wrap
    passing:
      - unwrap removes every layer
    code:
      in: unwrap
      has:
        - '["'']inner["''] in |\.inner [!=]==? undefined|\?\.inner|hasOwn'
      lacks:
        - "instanceof"
    text: Only an instance of `Wrap` is a layer. The core may be `null`, or an object with
      an `inner` field of its own, so test with `instanceof`.
