import { CLASSES, type Kind, kindOf, type Vector, type Vectors } from "./given";

/** The common kind of every pair. */
const TABLE = {
  int8: {
    int8: "int8",
    uint8: "int16",
    int16: "int16",
    int32: "int32",
    float32: "float32",
    float64: "float64",
  },
  uint8: {
    int8: "int16",
    uint8: "uint8",
    int16: "int16",
    int32: "int32",
    float32: "float32",
    float64: "float64",
  },
  int16: {
    int8: "int16",
    uint8: "int16",
    int16: "int16",
    int32: "int32",
    float32: "float32",
    float64: "float64",
  },
  int32: {
    int8: "int32",
    uint8: "int32",
    int16: "int32",
    int32: "int32",
    float32: "float64",
    float64: "float64",
  },
  float32: {
    int8: "float32",
    uint8: "float32",
    int16: "float32",
    int32: "float64",
    float32: "float32",
    float64: "float64",
  },
  float64: {
    int8: "float64",
    uint8: "float64",
    int16: "float64",
    int32: "float64",
    float32: "float64",
    float64: "float64",
  },
} as const;

type KindOf<V> = { [K in Kind]: V extends Vectors[K] ? K : never }[Kind];

// Indexing by a union gives the union of the cells, so unions need no more work.
type Common<A, B> = Vectors[(typeof TABLE)[KindOf<A>][KindOf<B>]];

class Pair<V> {
  constructor(
    readonly xs: V,
    readonly ys: V,
  ) {}
}

export function vectorPair<A extends Vector, B extends Vector>(
  xs: A,
  ys: B,
): Pair<Common<A, B>> {
  if (xs.length !== ys.length) {
    throw new RangeError(`lengths differ: ${xs.length} and ${ys.length}`);
  }
  const Class = CLASSES[TABLE[kindOf(xs)][kindOf(ys)]];
  // kindOf gives a plain Kind, so the compiler cannot tell which cell was read.
  const copy = (vector: Vector) => new Class(vector) as Common<A, B>;
  return new Pair(copy(xs), copy(ys));
}
