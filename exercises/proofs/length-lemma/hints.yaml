ladder:
  - The property is fine. Sample `pairs` and count how many have equal lengths. Then ask
    which pairs would expose a `sameShape` that always says true.
  - "Do not wait for two strings to match by chance: build them together. But a faulty
    comparison shows only on a pair that should not meet the premise, so you need near
    misses as well."
  - Draw a length of up to about 30, and an extra 0 or 1 for each side. `chain` that into
    two strings whose `minLength` and `maxLength` are both fixed. Or draw two long
    strings, and `map` them to slices of those lengths.

diagnoses:
  - id: starved-premise
    failing:
      - your lemma holds on right definitions, and breaks on nonsense
    message: meet its premise
    code:
      has:
        - 'fc\.pre\(sameShape\('
        - 'fc\.tuple\((\w+), \1\);|^(?!.*\.(chain|map)\()'
    text: Nearly all of your cases are thrown away by `fc.pre`. Lengths that are drawn
      separately seldom agree; make the second string's length depend on the first.
  - id: claims-too-much
    message: breaks on a right implementation
    code:
      has:
        - '(?<![.\w])length\(\w+\)( [!=]==? |\)\.to\w+\()\w+\.length|\w\.length [!=]==? length\('
    text: A property compares `length` with a string's own `.length`. A right `length` may
      count in any unit, so the lemma only compares one result of `length` with another.
  - id: premise-claimed
    message: breaks on a right implementation
    code:
      has:
        - 'sameShape\([^()]*\) (&&|===? (?!true|false))|===? sameShape\(|return sameShape\([^()]*\);|^(?!.*sameShape\()(?!.*fc\.pre\()'
      lacks:
        - '(fc\.pre\(|if \(!?|!\(?)sameShape\('
    text: >-
      The lemma is silent about pairs for which `sameShape` is false, so a property must
      demand nothing of those. They may have any lengths, even equal ones. Keep
      `sameShape` as the premise, in `fc.pre`, and claim only that the lengths then agree.
  - id: no-near-misses
    failing:
      - catches a comparison that stops as soon as either string ends
    message: This fault survived
    text: A comparison that always says true gets through. It can be found out only on
      strings of different lengths, with `sameShape` itself as the premise.
  - id: beyond-the-lemma
    failing:
      - your lemma holds in any unit of length, and breaks on a checksum
    message: says more than the lemma
    code:
      has:
        - 'fc\.property\(.*(&&|\w\.length\b|sameShape\(.*sameShape\()'
    text: A property is true of the usual definitions, but claims more than the lemma. Its
      only premise is `sameShape(left, right)`, and its only conclusion is that the two
      results of `length` are equal. A string's own `.length` belongs in the generator.
  - id: same-characters
    failing:
      - catches a length that skips some characters
    passing:
      - catches a comparison that stops as soon as either string ends
    message: This fault survived
    text: >-
      A `length` that skips some characters gets through. It shows only on two strings of
      equal length, of which one has more of those characters than the other. They may be
      any of printable ASCII.
  - id: only-short
    failing:
      - catches a comparison that gives up on long strings
      - catches a length that goes wrong on long strings
    passing:
      - catches a comparison that stops as soon as either string ends
    message: This fault survived
    text: >-
      Faults in long strings get through. They show only on strings of over 16 characters,
      so those must reach the lemma, both in pairs of equal length and in near misses.
  - id: right-only-longer
    failing:
      - catches a comparison that forgives one more character on the left
    passing:
      - catches a comparison that forgives one more character on the right
    message: This fault survived
    text: >-
      Near misses are needed both ways round. A comparison that forgives one more
      character on the left gets through, and shows only on a `left` that is longer than
      `right` by exactly one.
  - id: left-only-longer
    failing:
      - catches a comparison that forgives one more character on the right
    passing:
      - catches a comparison that forgives one more character on the left
    message: This fault survived
    text: >-
      Near misses are needed both ways round. A comparison that forgives one more
      character on the right gets through, and shows only on a `right` that is longer than
      `left` by exactly one.
