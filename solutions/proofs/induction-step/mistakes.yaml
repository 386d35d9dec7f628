version: 1
mistakes:
  assumes-everything:
    - replace: |-
        function assumedFor(rest: string): Comparison {
          return (left, right) =>
            left === rest ? claimed(left, right) : beyondHypothesis(left, right);
        }
      with: ""
    - replace: |-
        (left, right) =>
          layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),
      with: (left, right) => layer(left, right, claimed) === claimed(left, right),
  assumes-the-goal:
    - replace: assumedFor(left.slice(1))
      with: "(a, b) => (a === left ? claimed(a, b) : beyondHypothesis(a, b))"
  base-does-too-much:
    - replace: (right) => layer("", right, beyondHypothesis) === claimed("", right),
      with: |-
        (right) =>
          layer("", right, beyondHypothesis) === claimed("", right) &&
          layer(right, "", beyondHypothesis) === claimed(right, ""),
  base-expects-true:
    - replace: layer("", right, beyondHypothesis) === claimed("", right)
      with: layer("", right, beyondHypothesis)
  base-for-one-string:
    - replace: |-
        base: fc.property(
          anyText,
      with: |-
        base: fc.property(
          fc.constant(""),
  base-never-empty:
    - replace: |-
        base: fc.property(
          anyText,
      with: |-
        base: fc.property(
          nonEmptyText,
  base-with-a-hypothesis:
    - replace: (right) => layer("", right, beyondHypothesis) === claimed("", right),
      with: (right) => layer("", right, claimed) === claimed("", right),
  fixed-second-string:
    - replace: |-
        function assumedFor(rest: string): Comparison {
          return (left, right) =>
            left === rest ? claimed(left, right) : beyondHypothesis(left, right);
        }
      with: ""
    - replace: layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),
      with: |-
        layer(left, right, (a, b) =>
          a === left.slice(1) && b === right ? claimed(a, b) : beyondHypothesis(a, b),
        ) === claimed(left, right),
  only-the-tail:
    - replace: |-
        function assumedFor(rest: string): Comparison {
          return (left, right) =>
            left === rest ? claimed(left, right) : beyondHypothesis(left, right);
        }
      with: ""
    - replace: layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),
      with: |-
        layer(left, right, (a, b) =>
          a === left.slice(1) && b === right.slice(1)
            ? claimed(a, b)
            : beyondHypothesis(a, b),
        ) === claimed(left, right),
  same-first-character:
    - replace: |-
        step: fc.property(
          nonEmptyText,
          anyText,
          (left, right) =>
            layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),
        ),
      with: |-
        step: fc.property(nonEmptyText, fc.nat(10), (left, size) => {
          const right = left.repeat(10).slice(0, size);
          return layer(left, right, assumedFor(left.slice(1))) === claimed(left, right);
        }),
  step-from-empty:
    - replace: "const nonEmptyText = fc.string({ minLength: 1 });"
      with: ""
    - replace: |-
        nonEmptyText,
        anyText,
      with: |-
        anyText,
        anyText,
  step-leans-on-base:
    - replace: |-
        function assumedFor(rest: string): Comparison {
          return (left, right) =>
            left === rest ? claimed(left, right) : beyondHypothesis(left, right);
        }
      with: ""
    - replace: "export function properties(layer: Layer) {"
      with: |-
        export function properties(layer: Layer) {
          const whole: Comparison = (left, right) => layer(left, right, whole);
    - replace: |-
        (left, right) =>
          layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),
      with: (left, right) => layer(left, right, whole) === claimed(left, right),
  step-skips-empty-right:
    - replace: |-
        nonEmptyText,
        anyText,
      with: |-
        nonEmptyText,
        nonEmptyText,
  assumes-everything.2:
    - replace: left === rest ?
      with: left.length !== rest.length + 1 ?
  base-with-a-hypothesis.2:
    - replace: layer("", right, beyondHypothesis)
      with: layer("", right, () => true)
