version: 1
mistakes:
  blames-the-wrong-value:
    - replace: if (!isSameNumber(value, stored[index])) throw new InexactError(value);
      with: if (!isSameNumber(value, stored[index])) throw new InexactError(stored[index]);
  blames-the-wrong-value.2:
    - replace: "throw new InexactError(value);"
      with: "throw new InexactError(value || stored[index]);"
  compares-after-rounding:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: return Number(a) === b || Object.is(a, b);
  infinite-round-trip:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: 'return typeof a === "bigint" ? BigInt(b) === a : a === b || Object.is(a, b);'
  nan:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: return a <= b && a >= b;
  nan.2:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: return !(a < b || a > b);
  negative-zero:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: 'return typeof a === "bigint" ? a <= b && a >= b : Object.is(a, b);'
  refuses-what-fits:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: return a === b || Object.is(a, b);
  safe-is-not-exact:
    - replace: return (a <= b && a >= b) || Object.is(a, b);
      with: |-
        return typeof a === "bigint"
          ? Number.isSafeInteger(b) && Number(a) === b
          : a === b || Object.is(a, b);
  whole-is-not-enough:
    - replace: return exactly(values, Int32Array.from(values, Number));
      with: |-
        for (const value of values) {
          if (!Number.isInteger(Number(value))) throw new InexactError(value);
    - replace: "export function toFloat32(values: readonly Numeric[]): Float32Array {"
      with: |-
        return Int32Array.from(values, Number);
        }
        export function toFloat32(values: readonly Numeric[]): Float32Array {
