import { Row, type Scalar } from "./given";

interface Types {
  boolean: boolean;
  number: number;
  bigint: bigint;
  string: string;
}

type Name<V> = { [K in keyof Types]: V extends Types[K] ? K : never }[keyof Types];
type Fill<T, V> = { readonly [I in keyof T]: V };
type Same<A, B> = [A, B] extends [B, A] ? true : false;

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
  return values.map(convert) as unknown as Result<T>;
}

export function rowOf<const T extends readonly Scalar[]>(...values: T): Row<Result<T>>;
export function rowOf(...values: Scalar[]): Row<readonly unknown[]> {
  if (values.every((value) => typeof value === typeof values[0])) {
    return new Row(...values);
  }
  const next = promote(...values);
  if (next.every((value, index) => Object.is(value, values[index]))) {
    throw new TypeError(`Stuck at ${values.map((value) => typeof value).join("/")}`);
  }
  return rowOf(...next);
}
