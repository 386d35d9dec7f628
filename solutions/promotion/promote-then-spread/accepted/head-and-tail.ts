import { Row, type Scalar } from "./given";

function kindsOf(values: readonly unknown[]): Set<string> {
  return new Set(values.map((value) => typeof value));
}

type Widen<T> = T extends boolean
  ? boolean
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : string;

// The brackets ask about all of the values together, not about each in turn.
type Cell<V, All> = [All] extends [boolean]
  ? boolean
  : [All] extends [boolean | number]
    ? number
    : [All] extends [boolean | bigint]
      ? bigint
      : Widen<V>;

type Promoted<T extends Scalar[]> = Cells<T, T[number]>;

// One element at a time. A spread array has no first element, and takes the last branch.
type Cells<T extends unknown[], All> = T extends []
  ? []
  : T extends [infer Head, ...infer Tail]
    ? [Cell<Head, All>, ...Cells<Tail, All>]
    : Cell<T[number], All>[];

export function promote<T extends Scalar[]>(...values: T): Promoted<T>;
export function promote(...values: Scalar[]): Scalar[] {
  const kinds = kindsOf(values);
  kinds.delete("boolean");
  if (kinds.size > 1) return values;
  if (kinds.has("number")) return values.map(Number);
  if (kinds.has("bigint")) return values.map((value) => BigInt(value));
  return values;
}

export function rowOf<T extends Scalar[]>(...values: T): Row<Promoted<T>> {
  const cells = promote(...values);
  const kinds = kindsOf(cells);
  if (kinds.size > 1) throw new TypeError(`mixed: ${[...kinds].join(", ")}`);
  return new Row(...cells);
}
