import { Row, type Scalar } from "./given";

/** Each name that `typeof` gives, with its type. */
interface Types {
  boolean: boolean;
  number: number;
  bigint: bigint;
  string: string;
}

type Name<V> = { [K in keyof Types]: V extends Types[K] ? K : never }[keyof Types];
type Fill<T, V> = { readonly [I in keyof T]: V };
type Same<A, B> = [A, B] extends [B, A] ? true : false;

// Rest holds the kinds other than boolean. If there is just one, it may take over.
type Result<T extends readonly Scalar[], Rest = Exclude<Name<T[number]>, "boolean">> =
  Same<Rest, "number"> extends true
    ? Fill<T, number>
    : Same<Rest, "bigint"> extends true
      ? Fill<T, bigint>
      : { readonly [I in keyof T]: Types[Name<T[I]>] };

export function promote<const T extends readonly Scalar[]>(...values: T): Result<T> {
  const target = typeof values.find((value) => typeof value !== "boolean");
  const fits = values.every((v) => typeof v === "boolean" || typeof v === target);
  const convert = (value: Scalar): Scalar => {
    if (fits && target === "number") return Number(value);
    return fits && target === "bigint" ? BigInt(value) : value;
  };
  // map forgets the length of a tuple.
  return values.map(convert) as unknown as Result<T>;
}

export function rowOf<const T extends readonly Scalar[]>(...values: T): Row<Result<T>>;
export function rowOf(...values: Scalar[]): Row<readonly unknown[]> {
  const cells = promote(...values);
  const kinds = new Set(cells.map((cell) => typeof cell));
  if (kinds.size > 1) {
    throw new TypeError(`no common kind for ${[...kinds].join(", ")}`);
  }
  return new Row(...cells);
}
