import {
  CLASSES,
  KINDS,
  type Kind,
  kindOf,
  type Vector,
  type VectorPair,
  type Vectors,
} from "./given";

const HOLDS: Record<Kind, readonly Kind[]> = {
  int8: ["int8"],
  uint8: ["uint8"],
  int16: ["int8", "uint8", "int16"],
  int32: ["int8", "uint8", "int16", "int32"],
  float32: ["int8", "uint8", "int16", "float32"],
  float64: KINDS,
};

interface Held {
  int8: Int8Array;
  uint8: Uint8Array;
  int16: Int8Array | Uint8Array | Int16Array;
  int32: Held["int16"] | Int32Array;
  float32: Held["int16"] | Float32Array;
  float64: Vector;
}

type Try<K extends Kind, Both, Next> = [Both] extends [Held[K]] ? Vectors[K] : Next;

type Narrowest<Both> = Try<
  "int8",
  Both,
  Try<
    "uint8",
    Both,
    Try<"int16", Both, Try<"int32", Both, Try<"float32", Both, Float64Array>>>
  >
>;

// Split the caller's unions first: within Narrowest, a union means "both of these".
type Common<A, B> = A extends Vector
  ? B extends Vector
    ? Narrowest<A | B>
    : never
  : never;

function narrowest(a: Kind, b: Kind): Kind {
  // Never empty, since float64 holds every kind.
  const fitting = KINDS.filter(
    (kind) => HOLDS[kind].includes(a) && HOLDS[kind].includes(b),
  );
  return fitting[0];
}

export function vectorPair<A extends Vector, B extends Vector>(
  xs: A,
  ys: B,
): VectorPair<Common<A, B>>;
export function vectorPair(xs: Vector, ys: Vector): VectorPair<Vector> {
  if (xs.length !== ys.length) {
    throw new RangeError(`lengths differ: ${xs.length} and ${ys.length}`);
  }
  const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];
  return { xs: new Class(xs), ys: new Class(ys) };
}
