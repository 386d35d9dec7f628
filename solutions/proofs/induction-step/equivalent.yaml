- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "const claimed: Comparison = (left, right) => left.length === right.length;",
        "const claimed: Comparison = (left, right) => left.length == right.length;",
      ]
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left == rest ? claimed(left, right) : beyondHypothesis(left, right);",
      ]
    - [
        '(right) => layer("", right, beyondHypothesis) === claimed("", right),',
        '(right) => layer("", right, beyondHypothesis) == claimed("", right),',
      ]
    - [
        "layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),",
        "layer(left, right, assumedFor(left.slice(1))) == claimed(left, right),",
      ]
    - [
        "return !circular && result === (left.length === right.length);",
        "return !circular && result == (left.length === right.length);",
      ]
    - [
        "return !circular && result === (left.length === right.length);",
        "return !circular && result === (left.length == right.length);",
      ]
    - ["return a.length === b.length;", "return a.length == b.length;"]
    - ['fc.pre(left !== "");', 'fc.pre(left != "");']
- why: The claim gives the same answer for its two strings in either order.
  mutants:
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(right, left) : beyondHypothesis(left, right);",
      ]
    - [
        '(right) => layer("", right, beyondHypothesis) === claimed("", right),',
        '(right) => layer("", right, beyondHypothesis) === claimed(right, ""),',
      ]
    - [
        "layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),",
        "layer(left, right, assumedFor(left.slice(1))) === claimed(right, left),",
      ]
- why: Only the wording of the refusal changes.
  mutants:
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(left, right) : beyondHypothesis(right, left);",
      ]
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(left, right) : beyondHypothesis(right, right);",
      ]
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(left, right) : beyondHypothesis(rest, right);",
      ]
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(left, right) : beyondHypothesis(left, left);",
      ]
- why: This is another way to write the same string.
  mutants:
    - [
        "left === rest ? claimed(left, right) : beyondHypothesis(left, right);",
        "left === rest ? claimed(rest, right) : beyondHypothesis(left, right);",
      ]
    - [
        "layer(left, right, assumedFor(left.slice(1))) === claimed(left, right),",
        "layer(left, right, assumedFor(left.substring(1))) === claimed(left, right),",
      ]
- why: The strings still reach every kind of case that the steps name.
  mutants:
    - ["{ maxLength: 3 }", "{}"]
    - [
        "const short = fc.string({ maxLength: 3 });",
        "const short = fc.string({ maxLength: 4 });",
      ]
    - [
        "const short = fc.string({ maxLength: 3 });",
        "const short = fc.string({ maxLength: 2 });",
      ]
