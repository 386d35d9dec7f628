version: 1
mistakes:
  easy-values:
    - replace: const numbers = fc.oneof(fc.integer(), fc.float());
      with: const numbers = fc.nat(100);
  first-side-only:
    - replace: const values = [store(a, number), store(b, number)];
      with: const values = [store(a, number)];
  foreign-values:
    - replace: const values = [store(a, number), store(b, number)];
      with: const values = [number];
  laws-mixed:
    - replace: (a, b, c) => promote(promote(a, b), c) === promote(a, promote(b, c)),
      with: (a, b, c) => promote(promote(a, b), c) === promote(promote(b, c), a),
  laws-mixed.2:
    - replace: promote(a, promote(b, c))
      with: promote(a, promote(c, b))
  laws-mixed.3:
    - replace: promote(a, b) === promote(b, a)
      with: promote(a, b) === promote(b, a) && promote(a, a) === a
  nan-is-not-itself:
    - replace: fc.float());
      with: fc.float(), fc.constant(Number.NaN));
    - replace: Object.is(store(promote(a, b), value), value)
      with: store(promote(a, b), value) === value
  no-large-integers:
    - replace: const numbers = fc.oneof(fc.integer(), fc.float());
      with: "const numbers = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 4);"
  one-table-only:
    - replace: "idempotent: fc.property(kinds, (kind) => promote(kind, kind) === kind),"
      with: |-
        idempotent: fc.property(
          kinds,
          (kind) => promote(kind, kind) === kind && promote("int8", "uint8") === "int16",
        ),
  second-side-only:
    - replace: const values = [store(a, number), store(b, number)];
      with: const values = [store(b, number)];
  two-kinds-for-three:
    - replace: |-
        kinds,
        (a, b, c) => promote(promote(a, b), c) === promote(a, promote(b, c)),
      with: (a, b) => promote(promote(a, b), b) === promote(a, promote(b, b)),
  whole-numbers-only:
    - replace: const numbers = fc.oneof(fc.integer(), fc.float());
      with: "const numbers = fc.integer({ min: -(2 ** 30), max: 2 ** 30 });"
  whole-numbers-only.2:
    - replace: fc.oneof(fc.integer(), fc.float())
      with: fc.integer()
