import type { Kind } from "./given";

const RANK = { bool: 0, int32: 1, float64: 2, bigint: 3, char: 4, string: 5 };

const REACHES = {
  bool: ["bool", "int32", "float64", "bigint"],
  int32: ["int32", "float64", "bigint"],
  float64: ["float64"],
  bigint: ["bigint"],
  char: ["char", "string"],
  string: ["string"],
} as const;

type Reaches<K extends Kind> = (typeof REACHES)[K][number];

export type Promote<A extends Kind, B extends Kind> = A extends Kind
  ? B extends Reaches<A>
    ? B
    : A extends Reaches<B>
      ? A
      : undefined
  : never;

export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B>;
export function promoteType(a: Kind, b: Kind): Kind | undefined {
  const related =
    [...REACHES[a], ...REACHES[b]].length > new Set([...REACHES[a], ...REACHES[b]]).size;
  if (!related) return undefined;
  return RANK[a] >= RANK[b] ? a : b;
}
