version: 1
idea: >-
  A typed array never refuses a value: it rounds or wraps it. A conversion is exact only if
  what comes back out equals what went in, and that one test serves every kind of array.

approaches:
  - name: store, then compare
    answer: solution.ts
    when: >-
      The first choice. The array itself shows what it can hold, so there are no limits to
      get wrong, and a new kind of array costs one line. It does convert a list that it may
      then refuse.
    sign:
      find: "NewExpression[callee.name=InexactError]"
      without: "MemberExpression[property.name=fround], BinaryExpression[operator='|']"
  - name: ask before storing
    answer: accepted/ask-first.ts
    when: >-
      When storing is costly or cannot be undone, as with a file or a shared buffer. Each
      kind of array needs a test of its own, which must match what that array really does.
    sign: { find: "MemberExpression[property.name=fround]" }

remarks:
  - id: check-in-each
    text: >-
      Each conversion has its own copy of checking and throwing. A fix to one, for `NaN` or
      bigints, can miss the others, and a fourth kind of array needs a fourth copy. Write
      the check once, and pass in what differs.
    signs:
      - find: "ExportNamedDeclaration:has(Identifier[name=/^to(Int32|Float32|Float64)$/]):has(NewExpression[callee.name=InexactError])"
        atLeast: 3
    edits:
      - replace: return exactly(values, Int32Array.from(values, Number));
        with: |-
          for (const v of values) if (!isSameNumber(v, Number(v) | 0)) throw new InexactError(v);
          return Int32Array.from(values, Number);
      - replace: return exactly(values, Float32Array.from(values, Number));
        with: |-
          for (const v of values) if (!isSameNumber(v, Math.fround(Number(v)))) throw new InexactError(v);
          return Float32Array.from(values, Number);
      - replace: return exactly(values, Float64Array.from(values, Number));
        with: |-
          for (const v of values) if (!isSameNumber(v, Number(v))) throw new InexactError(v);
          return Float64Array.from(values, Number);
  - id: limits-by-hand
    text: >-
      The limits of an array are written out by hand. Each kind of array needs its own, and
      one that is off by one lets a changed value through. Convert the value, and see
      whether it is still the same.
    signs:
      - find: "NumericLiteral[value>=16777215], BigIntLiteral[value=/^(\\d{8,}|0x\\w{6,})$/]"
      - find: "BinaryExpression[operator='**'], CallExpression[callee.property.name=pow]"
        matching: \b(23|24|31|32|52|53|127|128)n?\b
    edits:
      - replace: return exactly(values, Int32Array.from(values, Number));
        with: |-
          const bad = values.find((v) => !Number.isInteger(Number(v)) || v < -2147483648 || v > 2147483647);
          if (bad !== undefined) throw new InexactError(bad);
          return Int32Array.from(values, Number);
  - id: case-by-case
    text: >-
      The error is thrown from many places, for one way of changing a value after another. A
      way that nobody thought of gets through. One comparison of what is stored with what came
      in covers them all.
    signs:
      - { find: "NewExpression[callee.name=InexactError]", atLeast: 4 }
    edits:
      - replace: return exactly(values, Int32Array.from(values, Number));
        with: |-
          return Int32Array.from(values, (value) => {
            const n = Number(value);
            if (!Number.isFinite(n)) throw new InexactError(value);
            if (n % 1 !== 0) throw new InexactError(value);
            if ((n | 0) !== n) throw new InexactError(value);
            return n;
          });
  - id: compared-as-text
    text: >-
      Numbers are compared by way of their text. That is slow, and a large number does not
      print as the equal bigint does, so it needs patching. `<=` and `>=` compare a bigint
      with a number by value.
    signs:
      - find: "CallExpression[callee.name=String], CallExpression[callee.property.name=/^(toString|toFixed|toLocaleString|toPrecision)$/]"
      - find: "BinaryExpression[operator=/==|!=/] > TemplateLiteral"
    edits:
      - replace: return (a <= b && a >= b) || Object.is(a, b);
        with: |-
          const text = (n: Numeric) => String(Number.isInteger(n) ? BigInt(n) : n);
          return text(a) === text(b);
  - id: error-as-test
    text: >-
      A `catch` stands in for a test of the value. It takes any other error for the same
      answer, and hides which values are meant. Ask directly, with `Number.isInteger` or a
      comparison.
    signs:
      - find: CatchClause
    edits:
      - replace: return (a <= b && a >= b) || Object.is(a, b);
        with: |-
          try {
            return BigInt(a) === BigInt(b);
          } catch {
            return Object.is(a, b);
          }
  - id: switch-on-the-array
    text: >-
      The shared code asks which kind of array it is serving, so each new kind means another
      branch in it. Let the caller pass in what differs: the array, or a function.
    signs:
      - find: "BinaryExpression > StringLiteral, SwitchCase > StringLiteral"
        matching: ^.([iI](nt)?|[fF](loat)?)(32|64)?(Array)?.$
      - find: "BinaryExpression[right.name=/^(Int32|Float32|Float64)Array$/]"
    edits:
      - replace: if (!isSameNumber(value, stored[index])) throw new InexactError(value);
        with: |-
          if (stored instanceof Int32Array && Number.isNaN(value)) throw new InexactError(value);
          if (!isSameNumber(value, stored[index])) throw new InexactError(value);
