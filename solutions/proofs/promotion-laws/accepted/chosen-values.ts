import fc from "fast-check";
import { KINDS, type Kind, type Promote, store } from "./given";

const kinds = fc.constantFrom(...KINDS);

/** The values of each kind that another kind is most likely to lose. */
const EDGES: Record<Kind, readonly number[]> = {
  int8: [-128, 127],
  uint8: [0, 255],
  int16: [-32768, 32767],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  float32: [-1.5, 2 ** 100],
  float64: [0.1, -Number.MAX_VALUE],
};

// The kind comes first, as it decides which values there are to draw from.
const typed = kinds.chain((kind) =>
  fc.record({ kind: fc.constant(kind), value: fc.constantFrom(...EDGES[kind]) }),
);

export const properties = (promote: Promote) => ({
  exact: fc.property(typed, typed, (x, y) => {
    const common = promote(x.kind, y.kind);
    return store(common, x.value) === x.value && store(common, y.value) === y.value;
  }),
  idempotent: fc.property(fc.constant(KINDS), (all) =>
    all.every((a) => promote(a, a) === a),
  ),
  commutative: fc.property(kinds, (a) =>
    KINDS.every((b) => promote(a, b) === promote(b, a)),
  ),
  associative: fc.property(
    fc.tuple(kinds, kinds, kinds),
    (three) =>
      three.reduce((a, b) => promote(a, b)) ===
      three.reduceRight((b, a) => promote(a, b)),
  ),
});
