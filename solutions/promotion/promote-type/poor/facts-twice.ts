import type { Kind } from "./given";

type Reaches<K> = K extends "bool"
  ? "bool" | "int32" | "float64" | "bigint"
  : K extends "int32"
    ? "int32" | "float64" | "bigint"
    : K extends "char"
      ? "char" | "string"
      : K;

export type Promote<A extends Kind, B extends Kind> = A extends Kind
  ? B extends Reaches<A>
    ? B
    : A extends Reaches<B>
      ? A
      : undefined
  : never;

const WIDER: Partial<Record<Kind, Kind[]>> = {
  bool: ["int32", "float64", "bigint"],
  int32: ["float64", "bigint"],
  char: ["string"],
};

export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B>;
export function promoteType(a: Kind, b: Kind): Kind | undefined {
  if (a === b || WIDER[a]?.includes(b)) return b;
  return WIDER[b]?.includes(a) ? a : undefined;
}
