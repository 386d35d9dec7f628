import type { Kind } from "./given";

/** Everything that each kind converts to, itself included. */
const REACHES = {
  bool: ["bool", "int32", "float64", "bigint"],
  int32: ["int32", "float64", "bigint"],
  float64: ["float64"],
  bigint: ["bigint"],
  char: ["char", "string"],
  string: ["string"],
} as const;

type Reaches<K extends Kind> = (typeof REACHES)[K][number];

// `A extends Kind` is always true. It is there to take a union one member at a time.
export type Promote<A extends Kind, B extends Kind> = A extends Kind
  ? B extends Reaches<A>
    ? B
    : A extends Reaches<B>
      ? A
      : undefined
  : never;

export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B>;
export function promoteType(a: Kind, b: Kind): Kind | undefined {
  // Widened, so that `includes` accepts any kind.
  const reaches: Record<Kind, readonly Kind[]> = REACHES;
  if (reaches[a].includes(b)) return b;
  return reaches[b].includes(a) ? a : undefined;
}
