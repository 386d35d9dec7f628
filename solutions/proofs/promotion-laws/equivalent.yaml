- why: The values still expose the three losses, for each kind.
  mutants:
    - [
        "const numbers = fc.oneof(fc.integer(), fc.float());",
        "const numbers = fc.oneof(fc.float(), fc.integer());",
      ]
    - [
        "const numbers = fc.oneof(fc.integer(), fc.float());",
        "const numbers = fc.oneof(fc.nat(), fc.float());",
      ]
    - [
        "const numbers = fc.oneof(fc.integer(), fc.float());",
        "const numbers = fc.oneof(fc.integer(), fc.double());",
      ]
    - ["-1.5", "+1.5"]
    - ["-Number.MAX_VALUE", "+Number.MAX_VALUE"]
    - ["int8: [-128, 127],", "int8: [127, -128],"]
    - ["uint8: [0, 255],", "uint8: [255, 0],"]
    - ["int16: [-32768, 32767],", "int16: [32767, -32768],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [2 ** 31 - 1, -(2 ** 31)],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [2 ** 100, -1.5],"]
    - ["float64: [0.1, -Number.MAX_VALUE],", "float64: [-Number.MAX_VALUE, 0.1],"]
    - ["int8: [-128, 127],", "int8: [-128, 126],"]
    - ["uint8: [0, 255],", "uint8: [1, 255],"]
    - ["uint8: [0, 255],", "uint8: [0, 254],"]
    - ["int16: [-32768, 32767],", "int16: [-32768, 32766],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2 ** 31), 1 - 2 ** 31],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [1.5, 2 ** 100],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 2 * 100],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 100 ** 2],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 2],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 100],"]
    - ["float64: [0.1, -Number.MAX_VALUE],", "float64: [1.1, -Number.MAX_VALUE],"]
    - ["float64: [0.1, -Number.MAX_VALUE],", "float64: [(-0.9), -Number.MAX_VALUE],"]
    - ["float64: [0.1, -Number.MAX_VALUE],", "float64: [0.1, Number.MAX_VALUE],"]
    - ["int8: [-128, 127],", "int8: [-127, 127],"]
    - ["int16: [-32768, 32767],", "int16: [-32767, 32767],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2 * 31), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(31 ** 2), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(31), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2 ** 31), 2 ** 31 - 2],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-2.5, 2 ** 100],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-0.5, 2 ** 100],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 1 ** 100],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 2 ** 101],"]
    - ["float32: [-1.5, 2 ** 100],", "float32: [-1.5, 2 ** 99],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(1 ** 31), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2 ** 30), 2 ** 31 - 1],"]
    - ["int32: [-(2 ** 31), 2 ** 31 - 1],", "int32: [-(2 ** 31), 2 ** 30 - 1],"]
- why: Both sides have one type, so loose and strict equality agree.
  mutants:
    - [
        "commutative: fc.property(kinds, kinds, (a, b) => promote(a, b) === promote(b, a)),",
        "commutative: fc.property(kinds, kinds, (a, b) => promote(a, b) == promote(b, a)),",
      ]
    - [
        "(a, b, c) => promote(promote(a, b), c) === promote(a, promote(b, c)),",
        "(a, b, c) => promote(promote(a, b), c) == promote(a, promote(b, c)),",
      ]
    - [
        "idempotent: fc.property(kinds, (kind) => promote(kind, kind) === kind),",
        "idempotent: fc.property(kinds, (kind) => promote(kind, kind) == kind),",
      ]
    - [
        "three.reduce((a, b) => promote(a, b)) ===",
        "three.reduce((a, b) => promote(a, b)) ==",
      ]
    - ["all.every((a) => promote(a, a) === a),", "all.every((a) => promote(a, a) == a),"]
    - [
        "KINDS.every((b) => promote(a, b) === promote(b, a)),",
        "KINDS.every((b) => promote(a, b) == promote(b, a)),",
      ]
    - [
        "return store(common, x.value) === x.value && store(common, y.value) === y.value;",
        "return store(common, x.value) == x.value && store(common, y.value) === y.value;",
      ]
    - [
        "return store(common, x.value) === x.value && store(common, y.value) === y.value;",
        "return store(common, x.value) === x.value && store(common, y.value) == y.value;",
      ]
- why: The same values are compared, in the other order.
  mutants:
    - [
        "const values = [store(a, number), store(b, number)];",
        "const values = [store(b, number), store(a, number)];",
      ]
    - [
        "return values.every((value) => Object.is(store(promote(a, b), value), value));",
        "return values.every((value) => Object.is(value, store(promote(a, b), value)));",
      ]
- why: Both kinds are drawn alike and both values are followed, so this is exact with a and b renamed.
  mutants:
    - [
        "return values.every((value) => Object.is(store(promote(a, b), value), value));",
        "return values.every((value) => Object.is(store(promote(b, a), value), value));",
      ]
    - [
        "const common = promote(x.kind, y.kind);",
        "const common = promote(y.kind, x.kind);",
      ]
- why: A choice among one value is that constant.
  mutants:
    - [
        "fc.record({ kind: fc.constant(kind), value: fc.constantFrom(...EDGES[kind]) }),",
        "fc.record({ kind: fc.constantFrom(kind), value: fc.constantFrom(...EDGES[kind]) }),",
      ]
    - [
        "idempotent: fc.property(fc.constant(KINDS), (all) =>",
        "idempotent: fc.property(fc.constantFrom(KINDS), (all) =>",
      ]
