- why: The generators still reach every kind of pair that the steps name.
  mutants:
    - [
        'const text = fc.constantFrom("", "x", "y");',
        'const text = fc.constantFrom("x", "", "y");',
      ]
    - [
        'const text = fc.constantFrom("", "x", "y");',
        'const text = fc.constantFrom("", "y", "x");',
      ]
    - ["{ maxLength: 2 }", "{}"]
    - [
        "const text = fc.string({ maxLength: 2 });",
        "const text = fc.string({ maxLength: 3 });",
      ]
    - [
        "const text = fc.string({ maxLength: 2 });",
        "const text = fc.string({ maxLength: 1 });",
      ]
    - ["{ maxLength: 4 }", "{}"]
    - [
        "const short = fc.string({ maxLength: 4 });",
        "const short = fc.string({ maxLength: 5 });",
      ]
    - [
        "const short = fc.string({ maxLength: 4 });",
        "const short = fc.string({ maxLength: 3 });",
      ]
    - [
        "append: fc.property(short, short, text, (a, b, c) => !same(a, b) || same(a + c, b + c)),",
        "append: fc.property(short, text, short, (a, b, c) => !same(a, b) || same(a + c, b + c)),",
      ]
    - [
        "const short = fc.string({ maxLength: 3 });",
        "const short = fc.string({ maxLength: 4 });",
      ]
    - [
        "const short = fc.string({ maxLength: 3 });",
        "const short = fc.string({ maxLength: 2 });",
      ]
- why: The strings in the other order are a smallest counterexample too.
  mutants:
    - ['equal: ["x", "y"],', 'equal: ["y", "x"],']
    - ['equal: ["1", "2"],', 'equal: ["2", "1"],']
    - ['equal: [" ", "!"],', 'equal: ["!", " "],']
    - ['halves: ["", "p", "q", ""],', 'halves: ["", "q", "p", ""],']
    - ['equal: ["a", "b"],', 'equal: ["b", "a"],']
- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),",
        "symmetric: fc.property(text, text, (a, b) => same(a, b) == same(b, a)),",
      ]
    - ["fc.pre(a.length === b.length);", "fc.pre(a.length == b.length);"]
    - [
        "symmetric: fc.property(text, text, (a, b) => same(b, a) === same(a, b)),",
        "symmetric: fc.property(text, text, (a, b) => same(b, a) == same(a, b)),",
      ]
    - [
        "converse: fc.property(text, text, (a, b) => a.length !== b.length || same(a, b)),",
        "converse: fc.property(text, text, (a, b) => a.length != b.length || same(a, b)),",
      ]
    - [
        "symmetric: fc.property(short, short, (a, b) => same(a, b) === same(b, a)),",
        "symmetric: fc.property(short, short, (a, b) => same(a, b) == same(b, a)),",
      ]
- why: Equal lengths are equal either way round, so this is converse with a and b renamed.
  mutants:
    - ["return same(a, b);", "return same(b, a);"]
    - [
        "converse: fc.property(text, text, (a, b) => a.length !== b.length || same(a, b)),",
        "converse: fc.property(text, text, (a, b) => a.length !== b.length || same(b, a)),",
      ]
    - [
        "return same(a.slice(0, size), b.slice(0, size));",
        "return same(b.slice(0, size), a.slice(0, size));",
      ]
- why: The order of the operands makes no difference to the result.
  mutants:
    - [
        "converse: fc.property(text, text, (a, b) => a.length !== b.length || same(a, b)),",
        "converse: fc.property(text, text, (a, b) => same(a, b) || a.length !== b.length),",
      ]
    - [
        "append: fc.property(text, text, text, (a, b, c) => same(a + c, b + c) || !same(a, b)),",
        "append: fc.property(text, text, text, (a, b, c) => !same(a, b) || same(a + c, b + c)),",
      ]
    - [
        "symmetric: fc.property(text, text, (a, b) => !same(a, b) || same(b, a)),",
        "symmetric: fc.property(text, text, (a, b) => same(b, a) || !same(a, b)),",
      ]
    - [
        "append: fc.property(short, short, text, (a, b, c) => !same(a, b) || same(a + c, b + c)),",
        "append: fc.property(short, short, text, (a, b, c) => same(a + c, b + c) || !same(a, b)),",
      ]
    - [
        "const size = Math.min(a.length, b.length);",
        "const size = Math.min(b.length, a.length);",
      ]
- why: From 0 to a size that is not negative, substring and slice agree.
  mutants:
    - [
        "return same(a.slice(0, size), b.slice(0, size));",
        "return same(a.substring(0, size), b.slice(0, size));",
      ]
    - [
        "return same(a.slice(0, size), b.slice(0, size));",
        "return same(a.slice(0, size), b.substring(0, size));",
      ]
