- why: The operands have no effects, and their order makes no difference.
  mutants:
    - [
        "return (a <= b && a >= b) || Object.is(a, b);",
        "return (Object.is(a, b)) || a <= b && a >= b;",
      ]
    - [
        "return (a <= b && a >= b) || Object.is(a, b);",
        "return (a <= b && a >= b) || Object.is(b, a);",
      ]
    - [
        "if (!isSameNumber(value, stored[index])) throw new InexactError(value);",
        "if (!isSameNumber(stored[index], value)) throw new InexactError(value);",
      ]
    - [
        "if (!survived || !fits(n)) throw new InexactError(value);",
        "if (!fits(n) || !survived) throw new InexactError(value);",
      ]
    - [
        "new Float32Array(numbers(values, (n) => Object.is(Math.fround(n), n)));",
        "new Float32Array(numbers(values, (n) => Object.is(n, Math.fround(n))));",
      ]
    - [
        "new Int32Array(numbers(values, (n) => (n | 0) === n));",
        "new Int32Array(numbers(values, (n) => (0 | n) === n));",
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - ["return values.map((value) => {", "return values.flatMap((value) => {"]
- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        "new Int32Array(numbers(values, (n) => (n | 0) === n));",
        "new Int32Array(numbers(values, (n) => (n | 0) == n));",
      ]
    - [
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);',
        'typeof value == "number" || (Number.isFinite(n) && BigInt(n) === value);',
      ]
    - [
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);',
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) == value);',
      ]
- why: A bigint converts to a whole number or an infinity, and adding 1 makes no finite number infinite.
  mutants:
    - [
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);',
        'typeof value === "number" || (Number.isInteger(n) && BigInt(n) === value);',
      ]
    - [
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);',
        'typeof value === "number" || (Number.isFinite(n + 1) && BigInt(n) === value);',
      ]
    - [
        'typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);',
        'typeof value === "number" || (Number.isFinite(n - 1) && BigInt(n) === value);',
      ]
