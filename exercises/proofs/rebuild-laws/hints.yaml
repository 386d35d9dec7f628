ladder:
  - Start with the generators. If a rebuild forgot to pass on `unit`, would any plot that
    the starter makes come out different? What about a rebuild that forgot that orchards
    exist?
  - "A fault shows only on a value that differs from what the fault produces: the
    subclass, the other unit, the other crop, a 0. The three laws compare results of `set`
    with each other. The four rules compare a result with the original, or with a newly
    constructed plot."
  - Make `plots` an `fc.oneof` of two mapped tuples, one for each class. Use `samePlot` in
    the second and third laws. Compare `constructor` for the class, narrow with
    `instanceof Orchard` for `crop` and `trees`, and take a snapshot of the plot as text
    before calling `set`.

diagnoses:
  - id: compares-identity
    failing:
      - your properties hold on a right lens
    message: breaks on a right implementation
    code:
      has:
        - '\bset\(([^()]|\([^()]*\))*\) ===? | ===? plot\b(?![.[])'
    text: >-
      Between two plots, `===` asks whether they are one object. A right `set` may build a
      new one, so compare them with `samePlot`.
  - id: snapshot-loses-the-class
    failing:
      - your properties hold on a right lens
    message: '"leavesOriginal" breaks on a right implementation'
    code:
      in: leavesOriginal
      has:
        - '= (\{ ?\.\.\.\w+ ?\}|structuredClone\(|Object\.assign\(\{\}|JSON\.parse\()'
        - 'samePlot\('
    text: >-
      A spread or a clone of a plot is a plain object, and `samePlot` compares classes
      too, so the two do not match. Record the plot as text, or construct a second one of
      the same class.
  - id: demands-a-new-object
    failing:
      - your properties hold on lenses that are built differently
    passing:
      - your properties hold on a right lens
    message: breaks on a right implementation
    code:
      has:
        - '!==? plot\b(?![.[])|\bplot !==? |\.not\.toBe\('
    text: >-
      No property may demand that `set` gives a new object. A right one may hand back the
      very same plot when the value does not change.
  - id: law-says-more
    failing:
      - the three laws hold on a lens that only leaves derived fields stale
    passing:
      - your properties hold on a right lens
    message: breaks on a right implementation
    code:
      has:
        - '(getWhatYouSet|setWhatYouGet|lastSetWins): (?:(?!keeps|derivedAre|leavesOriginal).)*(\.area|\.trees|[fF]resh|new (Plot|Orchard)\()'
    text: >-
      The three laws must hold even when derived fields are stale. Keep freshness for
      `derivedAreFresh`; the laws only compare what `get` and `set` give.
  - id: fresh-by-the-request
    message: '"derivedAreFresh" says more than its own rule. It breaks on a set that ignores the new value'
    text: >-
      `derivedAreFresh` must not judge the result by the value that was asked for. A `set`
      that stores a wrong side breaks another law, and its derived fields may still be
      fresh. Work out `area` and `trees` from the result's own sides.
  - id: beyond-its-rule
    message: says more than its own rule
    code:
      has:
        - '(getWhatYouSet|setWhatYouGet|lastSetWins|keepsClass): (?:(?!keeps|derivedAre|leavesOriginal).)*&&|(keepsClass|keepsMetadata): (?:(?!WhatYou|lastSet|derivedAre|leavesOriginal).)*(samePlot\(|\.area|\.trees|[fF]resh|\bget\()'
    text: One property also checks something that belongs to another rule, so it would
      take the blame for that rule's fault. The failing check names it, and a `set` that
      it ought to allow. Cut it down to its own line of the task.
  - id: laws-are-not-enough
    failing:
      - derivedAreFresh catches a set that copies the old area
    message: This fault survived
    text: There is no `derivedAreFresh` that notices a stale `area`, and the lens laws
      never will. Set a side to a new value, and compare the result's `area` with its own
      sides.
  - id: no-orchards
    failing:
      - keepsClass catches a set that turns an orchard into a plot
      - keepsMetadata catches a set that falls back on the default crop
      - derivedAreFresh catches a set that copies the old number of trees
    message: This fault survived
    text: >-
      Faults that need an orchard get through. They show only in the class, the `crop` and
      the `trees` of what `set` makes of an orchard.
  - id: instanceof
    failing:
      - keepsClass catches a set that turns a plot into an orchard
    passing:
      - keepsClass catches a set that turns an orchard into a plot
    message: This fault survived
    text: >-
      `keepsClass` lets a plain plot come back as an orchard. That shows only on a plain
      plot, and only to an exact comparison of the classes: `instanceof Plot` is true of
      an orchard too.
  - id: default-unit
    failing:
      - keepsMetadata catches a set that falls back on the default unit
    message: This fault survived
    text: >-
      There is no `keepsMetadata` that notices a lost `unit`. A forgotten unit comes back
      as the default, so the loss shows only in the `unit` of a plot that had the other
      one.
  - id: default-crop
    failing:
      - keepsMetadata catches a set that falls back on the default crop
    message: This fault survived
    text: >-
      There is no `keepsMetadata` that notices a lost `crop`. A forgotten crop comes back
      as the default, so the loss shows only in the `crop` of an orchard that had the
      other one.
  - id: forgets-trees
    failing:
      - derivedAreFresh catches a set that copies the old number of trees
    passing:
      - derivedAreFresh catches a set that copies the old area
    message: This fault survived
    text: >-
      `derivedAreFresh` misses a stale `trees`. That shows only in the `trees` of an
      orchard whose area changes enough to alter them.
  - id: never-zero
    failing:
      - getWhatYouSet catches a set that ignores a value of 0
    message: This fault survived
    text: >-
      There is no `getWhatYouSet` that notices a `set` which ignores 0, the value that
      `||` mistakes for no value. That shows only when a side that is not 0 is set to 0.
  - id: compares-one-side
    failing:
      - setWhatYouGet catches a set that disturbs the other side
    message: This fault survived
    text: >-
      There is no `setWhatYouGet` that notices a change to the side that was not set. Here
      that shows only in the `width`, after `depth` is set on a plot whose sides differ.
  - id: same-value-twice
    failing:
      - lastSetWins catches a set that can only enlarge
    message: This fault survived
    text: >-
      There is no `lastSetWins` that notices a `set` which keeps an earlier, larger value.
      That shows only when a smaller value follows a larger one, and the result is
      compared with that of the second `set` alone.
  - id: snapshot-is-an-alias
    failing:
      - leavesOriginal catches a set that writes to the plot given
    message: This fault survived
    text: There is no `leavesOriginal` that sees the plot change. Record its values before
      you call `set`; keeping it in a second variable copies nothing.
