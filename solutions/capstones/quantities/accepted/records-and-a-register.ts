import { type Remakeable, remake, UNITS, type Unit } from "./given";

declare const genuine: unique symbol;

export interface Quantity<U extends Unit> {
  readonly amount: number;
  readonly unit: U;
  /** Only the compiler sees this field. No other file can name it, so none can write it. */
  readonly [genuine]: true;
}

/** For each unit, the units that give way to it in a sum. */
interface Absorbs {
  mm: "mm" | "cm" | "m" | "km";
  cm: "cm" | "m" | "km";
  m: "m" | "km";
  km: "km";
  g: "g" | "kg";
  kg: "kg";
  s: "s" | "min" | "h";
  min: "min" | "h";
  h: "h";
}

/** `never` for units of different kinds. */
type Finer<U extends Unit, V extends Unit> = V extends Absorbs[U]
  ? U
  : U extends Absorbs[V]
    ? V
    : never;

type Clashes<U extends Unit, V extends Unit> = [Finer<U, V>] extends [never]
  ? true
  : false;

/** Includes `true` if the two differ anywhere. */
type Differs<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]
  ? Clashes<U, V>
  : [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]
    ? Differs<X, Y>
    : [A, B] extends [object, object]
      ? DiffersAt<A, B, keyof A | keyof B>
      : true;

type DiffersAt<A, B, Key> = Key extends keyof A & keyof B
  ? Differs<A[Key], B[Key]>
  : true;

type Unless<Wrong> = true extends Wrong ? never : unknown;

type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]
  ? Quantity<Finer<U, V>>
  : A extends readonly (infer X)[]
    ? readonly Sum<X, B[number & keyof B]>[]
    : { readonly [Key in keyof A]: Sum<A[Key], B[Key & keyof B]> };

/** A value, with the answer to "what is this?" worked out once. */
type Sorted =
  | { sort: "quantity"; value: Quantity<Unit> }
  | { sort: "array"; value: unknown[] }
  | { sort: "plain"; value: Record<string, unknown> }
  | { sort: "other" };

const register = new WeakSet<object>();

function sorted(value: unknown): Sorted {
  if (typeof value !== "object" || value === null) return { sort: "other" };
  if (register.has(value)) return { sort: "quantity", value: value as Quantity<Unit> };
  if (Array.isArray(value)) return { sort: "array", value };
  if (Object.getPrototypeOf(value) !== Object.prototype) return { sort: "other" };
  return { sort: "plain", value: { ...value } };
}

function rowOf(unit: Unit): { kind: string; size: bigint } {
  if (!Object.hasOwn(UNITS, unit)) throw new TypeError(`unknown unit ${unit}`);
  return { kind: UNITS[unit].kind, size: BigInt(UNITS[unit].size) };
}

export function quantity<U extends Unit>(amount: number, unit: U): Quantity<U> {
  rowOf(unit);
  if (!(Number.isSafeInteger(amount) && amount >= 0)) throw new RangeError("bad amount");
  const made = Object.freeze({ amount, unit });
  register.add(made);
  return made as Quantity<U>;
}

/** Counts in the finest unit of the kind, where a bigint is always exact. */
function totalIn<U extends Unit>(unit: U, ...parts: Quantity<Unit>[]): Quantity<U> {
  const { kind, size } = rowOf(unit);
  let total = 0n;
  for (const part of parts) {
    if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${kind}`);
    total += BigInt(part.amount) * rowOf(part.unit).size;
  }
  if (total % size !== 0n) throw new RangeError(`not a whole number of ${unit}`);
  return quantity(Number(total / size), unit);
}

export function convert<U extends Unit, V extends Unit>(
  from: Quantity<U>,
  unit: V & Unless<Clashes<U, V>>,
): Quantity<V> {
  return totalIn(unit, from);
}

function sum(left: unknown, right: unknown): unknown {
  const [a, b] = [sorted(left), sorted(right)];
  if (a.sort === "quantity" && b.sort === "quantity") {
    const finer = rowOf(a.value.unit).size < rowOf(b.value.unit).size ? a : b;
    return totalIn(finer.value.unit, a.value, b.value);
  }
  if (a.sort === "array" && b.sort === "array") {
    const length = Math.max(a.value.length, b.value.length);
    return Array.from({ length }, (_, at) => sum(a.value[at], b.value[at]));
  }
  if (a.sort === "plain" && b.sort === "plain") {
    const keys = Object.keys({ ...a.value, ...b.value });
    return Object.fromEntries(keys.map((key) => [key, sum(a.value[key], b.value[key])]));
  }
  throw new TypeError("the shapes differ");
}

export function add<A, B>(a: A, b: B & Unless<Differs<A, B>>): Sum<A, B>;
export function add(a: unknown, b: unknown): unknown {
  return sum(a, b);
}

export function scale<T>(value: T, factor: number): T;
export function scale(value: Partial<Remakeable> | undefined, factor: number): unknown {
  const hooked = value?.[remake];
  if (hooked) return hooked.call(value, (part) => scale(part, factor));
  const found = sorted(value);
  switch (found.sort) {
    case "quantity":
      return quantity(found.value.amount * factor, found.value.unit);
    case "array":
      return found.value.map((item) => scale(item, factor));
    case "plain":
      return Object.fromEntries(
        Object.entries(found.value).map(([key, part]) => [key, scale(part, factor)]),
      );
    case "other":
      return value;
  }
}
