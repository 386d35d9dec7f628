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
