- why: The pairs are drawn differently, but still meet the premise and reach every kind that the statement lists.
  mutants:
    - ["const spare = fc.nat(1);", "const spare = fc.nat(2);"]
    - [
        'const text = fc.string({ maxLength: 20, size: "max" });',
        'const text = fc.string({ maxLength: 21, size: "max" });',
      ]
    - [
        'const text = fc.string({ maxLength: 20, size: "max" });',
        'const text = fc.string({ maxLength: 19, size: "max" });',
      ]
    - [
        "const character = fc.string({ minLength: 1, maxLength: 1 });",
        "const character = fc.string({ minLength: 0, maxLength: 1 });",
      ]
    - [
        "const character = fc.string({ minLength: 1, maxLength: 1 });",
        "const character = fc.string({ minLength: 1, maxLength: 2 });",
      ]
    - ["const left = start + fill.repeat(one);", "const left = fill.repeat(one) + start;"]
    - [
        "const left = start + fill.repeat(one);",
        "const left = start + start.repeat(one);",
      ]
    - [
        "const ofLength = (size: number) => fc.string({ minLength: size, maxLength: size });",
        "const ofLength = (size: number) => fc.string({ minLength: size, maxLength: size + 1 });",
      ]
    - [
        ".tuple(fc.nat(30), fc.nat(1), fc.nat(1))",
        ".tuple(fc.nat(31), fc.nat(1), fc.nat(1))",
      ]
    - [
        ".tuple(fc.nat(30), fc.nat(1), fc.nat(1))",
        ".tuple(fc.nat(29), fc.nat(1), fc.nat(1))",
      ]
    - [
        ".tuple(fc.nat(30), fc.nat(1), fc.nat(1))",
        ".tuple(fc.nat(30), fc.nat(2), fc.nat(1))",
      ]
    - [
        ".tuple(fc.nat(30), fc.nat(1), fc.nat(1))",
        ".tuple(fc.nat(30), fc.nat(1), fc.nat(2))",
      ]
    - ["{ min: 2, max: 32 }", "{}"]
    - ["size + gap", "size - gap"]
    - [
        "const long = fc.string({ minLength: 34, maxLength: 34 });",
        "const long = fc.string({ minLength: 33, maxLength: 34 });",
      ]
    - [
        "const long = fc.string({ minLength: 34, maxLength: 34 });",
        "const long = fc.string({ minLength: 34, maxLength: 35 });",
      ]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.float({ min: 2, max: 32 }),"]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.double({ min: 2, max: 32 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.float({ min: -2, max: 2 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.double({ min: -2, max: 2 }),"]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.integer({ min: 3, max: 32 }),"]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.integer({ min: 1, max: 32 }),"]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.integer({ min: 2, max: 33 }),"]
    - ["fc.integer({ min: 2, max: 32 }),", "fc.integer({ min: 2, max: 31 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.integer({ min: -2, max: 3 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.integer({ min: -2, max: 1 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.integer({ min: -3, max: 2 }),"]
    - ["fc.integer({ min: -2, max: 2 }),", "fc.integer({ min: -1, max: 2 }),"]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(1, size), second.slice(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size + 1), second.slice(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size - 1), second.slice(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(1, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(0, size / gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(0, gap + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(0, size + 1 + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(0, size - 1 + gap)];",
      ]
- why: The lemma is about all pairs and its conclusion is symmetric, so this only renames the two strings.
  mutants:
    - [
        "const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, one, other]) => {",
        "const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, other, one]) => {",
      ]
    - ["return [left, right] as const;", "return [right, left] as const;"]
    - [
        '"same shape, same length": fc.property(pairs, ([left, right]) => {',
        '"same shape, same length": fc.property(pairs, ([right, left]) => {',
      ]
    - ["fc.pre(sameShape(left, right));", "fc.pre(sameShape(right, left));"]
    - [
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(size + b)));",
        ".chain(([size, b, a]) => fc.tuple(ofLength(size + a), ofLength(size + b)));",
      ]
    - [
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(size + b)));",
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + b), ofLength(size + a)));",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [right, left] = [first.slice(0, size), second.slice(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [second.slice(0, size + gap), first.slice(0, size)];",
      ]
    - [
        "return length(left) === length(right) || !sameShape(left, right);",
        "return length(left) === length(right) || !sameShape(right, left);",
      ]
- why: This is another way to write the same value.
  mutants:
    - [
        "const right = fill.repeat(start.length + other);",
        "const right = fill.repeat(other + start.length);",
      ]
    - [
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(size + b)));",
        ".chain(([size, a, b]) => fc.tuple(ofLength(a + size), ofLength(size + b)));",
      ]
    - [
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(size + b)));",
        ".chain(([size, a, b]) => fc.tuple(ofLength(size + a), ofLength(b + size)));",
      ]
    - [
        "return length(left) === length(right) || !sameShape(left, right);",
        "return !sameShape(left, right) || length(left) === length(right);",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.substring(0, size), second.slice(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.substring(0, size + gap)];",
      ]
    - [
        "const [left, right] = [first.slice(0, size), second.slice(0, size + gap)];",
        "const [left, right] = [first.slice(0, size), second.slice(0, gap + size)];",
      ]
- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - ["return length(left) === length(right);", "return length(left) == length(right);"]
    - [
        "return length(left) === length(right) || !sameShape(left, right);",
        "return length(left) == length(right) || !sameShape(left, right);",
      ]
