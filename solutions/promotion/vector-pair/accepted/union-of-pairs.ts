import {
  CLASSES,
  KINDS,
  type Kind,
  kindOf,
  type Vector,
  type VectorPair,
  type Vectors,
} from "./given";

/** The kinds whose every value each kind can hold. */
const HOLDS = {
  int8: ["int8"],
  uint8: ["uint8"],
  int16: ["int8", "uint8", "int16"],
  int32: ["int8", "uint8", "int16", "int32"],
  float32: ["int8", "uint8", "int16", "float32"],
  float64: KINDS,
} as const;

type KindOf<V> = { [K in Kind]: V extends Vectors[K] ? K : never }[Kind];

/** The first kind in the list that holds both: `KINDS.find`, as a type. */
type First<Both, List> = List extends readonly [infer Head extends Kind, ...infer Tail]
  ? [Both] extends [(typeof HOLDS)[Head][number]]
    ? Vectors[Head]
    : First<Both, Tail>
  : never;

// A union of pairs, not a pair of unions: both halves are always of one kind.
type Pairs<V> = V extends Vector ? { xs: V; ys: V } : never;

// Split the caller's unions first: within First, a union means "both of these".
type Common<X, Y> = X extends unknown
  ? Y extends unknown
    ? First<KindOf<X> | KindOf<Y>, typeof KINDS>
    : never
  : never;

export function vectorPair<X extends Vector, Y extends Vector>(
  xs: X,
  ys: Y,
): Pairs<Common<X, Y>>;
export function vectorPair(xs: Vector, ys: Vector): VectorPair<Vector> {
  if (xs.length !== ys.length) throw new RangeError(`${xs.length} vs ${ys.length}`);
  const holds: Record<Kind, readonly Kind[]> = HOLDS;
  const kind =
    KINDS.find((k) => holds[k].includes(kindOf(xs)) && holds[k].includes(kindOf(ys))) ??
    "float64";
  return { xs: new CLASSES[kind](xs), ys: new CLASSES[kind](ys) };
}
