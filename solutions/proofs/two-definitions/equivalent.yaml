- why: The strings still reach every kind of input that the statement lists.
  mutants:
    - [
        "const text = fc.string({ maxLength: 3 });",
        "const text = fc.string({ maxLength: 4 });",
      ]
    - [
        "const text = fc.string({ maxLength: 3 });",
        "const text = fc.string({ maxLength: 2 });",
      ]
    - ["{ minLength: 1 }", "{}"]
    - [
        "const some = fc.string({ minLength: 1 });",
        "const some = fc.string({ minLength: 2 });",
      ]
    - [
        "const some = fc.string({ minLength: 1 });",
        "const some = fc.string({ minLength: 0 });",
      ]
    - [
        "fc.property(lefts, rights, (left, right) => {",
        "fc.property(rights, lefts, (left, right) => {",
      ]
    - ["{ maxLength: 3 }", "{}"]
- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "(left, right) => nested(left, right) === flat(left, right),",
        "(left, right) => nested(left, right) == flat(left, right),",
      ]
    - [
        "if (definitions.nested(left, right) !== definitions.flat(left, right)) {",
        "if (definitions.nested(left, right) != definitions.flat(left, right)) {",
      ]
- why: Only one definition is faulty and the right one is symmetric, so every bug still shows.
  mutants:
    - [
        "(left, right) => nested(left, right) === flat(left, right),",
        "(left, right) => nested(right, left) === flat(left, right),",
      ]
    - [
        "(left, right) => nested(left, right) === flat(left, right),",
        "(left, right) => nested(left, right) === flat(right, left),",
      ]
    - [
        "if (definitions.nested(left, right) !== definitions.flat(left, right)) {",
        "if (definitions.nested(right, left) !== definitions.flat(left, right)) {",
      ]
    - [
        "if (definitions.nested(left, right) !== definitions.flat(left, right)) {",
        "if (definitions.nested(left, right) !== definitions.flat(right, left)) {",
      ]
- why: Any error breaks the property, whatever its class or text.
  mutants:
    - ['"they differ"', '""']
    - ['throw new Error("they differ");', 'throw new TypeError("they differ");']
    - ['throw new Error("they differ");', 'throw new RangeError("they differ");']
    - ['throw new Error("they differ");', 'throw new SyntaxError("they differ");']
- why: A choice among one value is that constant.
  mutants:
    - ['const empty = fc.constant("");', 'const empty = fc.constantFrom("");']
