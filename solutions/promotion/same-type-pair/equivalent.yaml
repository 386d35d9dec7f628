- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        "if (kindOf(first) !== kindOf(second)) {",
        "if (kindOf(first) != kindOf(second)) {",
      ]
    - [
        "if (a !== b) throw new TypeError(`Expected ${a}, got ${b}`);",
        "if (a != b) throw new TypeError(`Expected ${a}, got ${b}`);",
      ]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.first = first;", "this.first ??= first;"]
    - ["this.first = first;", "this.first ||= first;"]
    - ["this.second = second;", "this.second ??= second;"]
    - ["this.second = second;", "this.second ||= second;"]
    - ["this.#halves = [first, second];", "this.#halves ??= [first, second];"]
    - ["this.#halves = [first, second];", "this.#halves ||= [first, second];"]
- why: The message still names both, and its wording is free.
  mutants:
    - [
        'const [a, b] = [first, second].map((v) => (v === null ? "null" : typeof v));',
        'const [b, a] = [first, second].map((v) => (v === null ? "null" : typeof v));',
      ]
    - [
        'const [a, b] = [first, second].map((v) => (v === null ? "null" : typeof v));',
        'const [a, b] = [second, first].map((v) => (v === null ? "null" : typeof v));',
      ]
    - ['" is not "', '""']
    - [
        '[first, second].map((half) => (half === null ? "null" : typeof half)),',
        '[second, first].map((half) => (half === null ? "null" : typeof half)),',
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        'const [a, b] = [first, second].map((v) => (v === null ? "null" : typeof v));',
        'const [a, b] = [first, second].flatMap((v) => (v === null ? "null" : typeof v));',
      ]
    - [
        '[first, second].map((half) => (half === null ? "null" : typeof half)),',
        '[first, second].flatMap((half) => (half === null ? "null" : typeof half)),',
      ]
- why: The field is private, and both halves are read as an A.
  mutants:
    - ["readonly #halves: [A, B];", "readonly #halves: [A, A];"]
- why: Two values have at least one kind.
  mutants:
    - [
        'if (kinds.size > 1) throw new TypeError([...kinds].join(" is not "));',
        'if (kinds.size !== 1) throw new TypeError([...kinds].join(" is not "));',
      ]
