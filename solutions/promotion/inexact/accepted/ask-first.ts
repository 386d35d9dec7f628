import { InexactError, type Numeric } from "./given";

/** The values as numbers, if each survives that and then `fits` the array. */
function numbers(values: readonly Numeric[], fits: (n: number) => boolean): number[] {
  return values.map((value) => {
    const n = Number(value);
    // BigInt() would throw for the infinity that a huge bigint becomes.
    const survived =
      typeof value === "number" || (Number.isFinite(n) && BigInt(n) === value);
    if (!survived || !fits(n)) throw new InexactError(value);
    return n;
  });
}

// `| 0` wraps and truncates just as an Int32Array does.
export const toInt32 = (values: readonly Numeric[]): Int32Array =>
  new Int32Array(numbers(values, (n) => (n | 0) === n));

// Math.fround rounds as a Float32Array does. Object.is lets NaN through.
export const toFloat32 = (values: readonly Numeric[]): Float32Array =>
  new Float32Array(numbers(values, (n) => Object.is(Math.fround(n), n)));

export const toFloat64 = (values: readonly Numeric[]): Float64Array =>
  new Float64Array(numbers(values, () => true));
