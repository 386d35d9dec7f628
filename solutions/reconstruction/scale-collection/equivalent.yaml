- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        "if (left.values.length !== right.values.length) {",
        "if (left.values.length != right.values.length) {",
      ]
    - [
        "if (m !== n) throw new RangeError(`Lengths differ: ${m} and ${n}`);",
        "if (m != n) throw new RangeError(`Lengths differ: ${m} and ${n}`);",
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "return collection.withValues(collection.values.map((value) => value * factor));",
        "return collection.withValues(collection.values.flatMap((value) => value * factor));",
      ]
    - [
        "return left.withValues(left.values.map((value, index) => value + right.values[index]));",
        "return left.withValues(left.values.flatMap((value, index) => value + right.values[index]));",
      ]
    - [
        "return collection.withValues(collection.values.map(convert));",
        "return collection.withValues(collection.values.flatMap(convert));",
      ]
- why: A sum is the same in either order.
  mutants:
    - [
        "return left.withValues(left.values.map((value, index) => value + right.values[index]));",
        "return left.withValues(left.values.map((value, index) => right.values[index] + value));",
      ]
    - [
        "return mapValues(left, (value, index) => value + right.values[index]);",
        "return mapValues(left, (value, index) => right.values[index] + value);",
      ]
- why: The message still names both, and its wording is free.
  mutants:
    - [
        "const [m, n] = [left.values.length, right.values.length];",
        "const [n, m] = [left.values.length, right.values.length];",
      ]
    - [
        "const [m, n] = [left.values.length, right.values.length];",
        "const [m, n] = [right.values.length, left.values.length];",
      ]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.values = [...values];", "this.values ??= [...values];"]
    - ["this.values = [...values];", "this.values ||= [...values];"]
    - ["this.unit = unit;", "this.unit ??= unit;"]
    - ["this.unit = unit;", "this.unit ||= unit;"]
