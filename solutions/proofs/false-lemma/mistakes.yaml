version: 1
mistakes:
  ascii-only:
    - replace: 'shout: ["ß"],'
      with: ""
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
    - replace: "symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),"
      with: |-
        shout: fc.property(text, (a) => same(a, a.toUpperCase())),
        symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),
  beyond-its-claim:
    - replace: same(a, b) === same(b, a)
      with: same(a, b) === same(b, a) && same(a, a)
  false-property:
    - replace: 'equal: ["x", "y"],'
      with: ""
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
    - replace: "symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),"
      with: |-
        equal: fc.property(text, text, (a, b) => !same(a, b) || a === b),
        symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),
  green-is-not-true:
    - replace: 'equal: ["x", "y"],'
      with: ""
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
    - replace: "symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),"
      with: |-
        equal: fc.property(text, (a) => same(a, a)),
        symmetric: fc.property(text, text, (a, b) => same(a, b) === same(b, a)),
  never-empty:
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ minLength: 1, maxLength: 3 });"
  not-smallest:
    - replace: 'halves: ["x", "", "", "x"],'
      with: 'halves: ["xy", "", "x", "y"],'
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
  premise-by-length:
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
    - replace: fc.pre(same(a, b));
      with: fc.pre(a.length === b.length);
  premise-claimed:
    - replace: |-
        fc.pre(same(a, b));
        return same(a + c, b + c);
      with: return same(a, b) && same(a + c, b + c);
  premise-not-met:
    - replace: 'apart: ["", "x", ""],'
      with: 'apart: ["x", "", ""],'
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
  premise-not-met.2:
    - replace: 'halves: ["x", "", "", "x"],'
      with: 'halves: ["x", "", "x", ""],'
  premise-not-met.3:
    - replace: 'shout: ["ß"],'
      with: 'shout: ["é"],'
  says-more:
    - replace: const text = fc.constantFrom("", "x", "y");
      with: "const text = fc.string({ maxLength: 3 });"
    - replace: |-
        fc.pre(a.length === b.length);
        return same(a, b);
      with: return same(a, b) === (a.length === b.length);
  starved-premise:
    - replace: const text = fc.constantFrom("", "x", "y");
      with: 'const text = fc.string({ maxLength: 40, size: "max" });'
  append-never-empty:
    - replace: return same(a + c, b + c);
      with: return same(a + b, b + b);
  premise-by-length.2:
    - replace: fc.pre(same(a, b));
      with: fc.pre(same(a, b) && same(b, a));
