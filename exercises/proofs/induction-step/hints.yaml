ladder:
  - Read the starter's counterexample. Which two strings does the layer ask about, and
    which does the hypothesis know about? Then ask what a layer could get away with if the
    hypothesis knew everything.
  - The statement to prove about `left` is "for every `right`, the claim holds". So the
    hypothesis is for one first string, `rest`, and for all second strings. And both the
    base and the step have to range over all second strings themselves.
  - In `base`, draw any `right`, and pass a `recurse` that always refuses. In `step`, draw
    a non-empty `left` and any `right`, the empty one included. Let the hypothesis test
    only its first argument. In both, compare the layer's result with `claimed`.

diagnoses:
  - id: fixed-second-string
    failing:
      - step holds on a right layer, and breaks on one that keeps all of right
    message: The hypothesis does not cover
    code:
      has:
        - '\b(?!left\b)\w+ [!=]==? right\b(?![.[])|\bright [!=]==? (?!left\b)[a-z]\w*\b(?![.(])'
    text: Your hypothesis refuses a question that a right layer needs answered. The layer
      shortens both strings, so the hypothesis must hold for `rest` and every second
      string, not just the `right` that was drawn.
  - id: assumes-the-goal
    failing:
      - step holds on a right layer, and breaks on one that keeps all of right
    message: The hypothesis does not cover
    code:
      in: step
      has:
        - '\b\w+ [!=]==? (left|first \+ rest)( \?| &&|\))'
    text: >-
      The whole of `left` is what the step has to show, and not what it may assume. A
      right layer asks about `rest`, which is `left` without its first character, so that
      is the first string to accept.
  - id: only-the-tail
    failing:
      - step holds however a layer recurses, and breaks on one that does not look
    passing:
      - step holds on a right layer, and breaks on one that keeps all of right
    message: The hypothesis does not cover
    code:
      has:
        - '[!=]==? right\.(slice|substring)\(|right\.slice\(1\) [!=]=|\.length [<>]=? right\.length|right\.length - 1|right\.endsWith\('
    text: Your hypothesis fits the one layer that you have seen. Another right layer asks
      about `rest` and some other second string. Put no condition on the second string at
      all.
  - id: step-leans-on-base
    failing:
      - step holds where only the base is wrong, and breaks where the step is
    passing:
      - step holds on a right layer, and breaks on one that keeps all of right
    message: breaks on a right implementation
    code:
      has:
        - '(?:const|function) (\w+)\b[^;]*\blayer\([^()]*, \1\)|\bstep: (?!.*\bbase:).*\blayer\(.*\blayer\('
    text: >-
      `step` must hold on a layer that is wrong only for an empty `left`. Using the layer
      as its own hypothesis runs it down to that case, so call it just once. A hypothesis
      is assumed, not computed: it gives what the claim promises.
  - id: step-from-empty
    failing:
      - step holds where only the base is wrong, and breaks where the step is
    passing:
      - step holds on a right layer, and breaks on one that keeps all of right
    message: breaks on a right implementation
    code:
      in: step
      has:
        - 'fc\.string\('
      lacks:
        - 'minLength: [^0]|fc\.pre\(|\.filter\(| \+ |\$\{|left === ""'
    text: >-
      `step` must hold on a layer that is wrong only for an empty `left`, and `fc.string`
      can draw that too. That case belongs to `base`; give `left` at least one character.
  - id: base-does-too-much
    failing:
      - base holds where only the step is wrong, and breaks where the base is
    passing:
      - base holds on a right layer, and breaks on one that accepts any right
    message: breaks on a right implementation
    code:
      in: base
      has:
        - 'layer\((?!["'']{2},|empty,)'
    text: "`base` breaks on a layer that is wrong only for a non-empty `left`. The
      induction is on `left`, so only an empty `left` is the base; an empty `right` is
      not."
  - id: base-expects-true
    failing:
      - base holds on a right layer, and breaks on one that accepts any right
    message: breaks on a right implementation
    code:
      in: base
      has:
        - '(=>|return) layer\('
      lacks:
        - '[!=]=|expect\('
    text: "`base` returns the layer's answer, and so demands `true` for every `right`. For
      a non-empty one the claim promises `false`. Compare the answer with what the claim
      promises."
  - id: base-for-one-string
    failing:
      - base holds on a right layer, and breaks on one that accepts any right
    message: This fault survived
    text: >-
      A layer that accepts any `right` after an empty `left` gets through `base`. The base
      case is a claim about every second string, so it must check the answer for a
      non-empty one too.
  - id: base-never-empty
    failing:
      - base catches a layer that is wrong about two empty strings
    message: This fault survived
    text: >-
      A layer that is wrong about two empty strings gets through `base`. It shows only if
      that pair is drawn and its answer checked: it is the one base case in which the
      answer is `true`.
  - id: base-with-a-hypothesis
    failing:
      - base catches a layer that recurses
    message: This fault survived
    text: >-
      A layer that calls `recurse` for an empty `left` gets through `base`. No string is
      shorter than the empty one, so there is nothing to assume: any call must break the
      property.
  - id: step-skips-empty-right
    failing:
      - step catches a layer that is wrong when right is empty
    message: This fault survived
    text: >-
      A layer that is wrong for an empty `right` gets through `step`. With a non-empty
      `left` that is not the base case, so the step has to draw it and check the answer.
  - id: same-first-character
    failing:
      - step catches a layer that looks at the characters
    message: This fault survived
    text: >-
      A layer that compares the characters gets through `step`. It shows only where `true`
      is demanded of two strings of one length that start with different characters.
  - id: assumes-everything
    failing:
      - step catches a layer that argues in a circle
    message: This fault survived
    text: A layer gets away with asking about a first string that is no shorter than
      `left`, which assumes what the step is meant to show. The hypothesis must refuse
      every such string, whatever the second one is.
