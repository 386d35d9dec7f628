import { FINEST_FIRST, type Remakeable, remake, UNITS, type Unit } from "./given";

/** Every result is built here, so this is the only place that checks an amount. */
export class Quantity<U extends Unit> {
  // Private fields keep look-alikes out of the type, and assignments out of the value.
  readonly #amount: number;
  readonly #unit: U;

  constructor(amount: number, unit: U) {
    if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${unit} is not a unit`);
    if (!Number.isSafeInteger(amount) || amount < 0) {
      throw new RangeError(`${amount} is not a whole amount, or is out of range`);
    }
    this.#amount = amount;
    this.#unit = unit;
  }

  get amount(): number {
    return this.#amount;
  }

  get unit(): U {
    return this.#unit;
  }
}

type KindOf<U extends Unit> = (typeof UNITS)[U]["kind"];

type SameKind<U extends Unit> = {
  [V in Unit]: KindOf<V> extends KindOf<U> ? V : never;
}[Unit];

/** The first unit in `Order` that is among `Units`. */
type Finest<Units, Order = typeof FINEST_FIRST> = Order extends readonly [
  infer First extends Unit,
  ...infer Rest,
]
  ? First extends Units
    ? First
    : Finest<Units, Rest>
  : never;

/** What can be added to a `Bundle`: the same shape, in any units of the same kinds. */
type Partner<Bundle> =
  Bundle extends Quantity<infer U>
    ? Quantity<SameKind<U>>
    : Bundle extends object
      ? { readonly [Key in keyof Bundle]: Partner<Bundle[Key]> }
      : never;

type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]
  ? Quantity<Finest<U | V>>
  : [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
    ? Sum<ItemA, ItemB>[]
    : { [Key in keyof A & keyof B]: Sum<A[Key], B[Key]> };

export function quantity<U extends Unit>(amount: number, unit: U): Quantity<U> {
  return new Quantity(amount, unit);
}

export function convert<From extends Unit, To extends SameKind<From>>(
  value: Quantity<From>,
  unit: To,
): Quantity<To> {
  return quantity(amountIn(value, unit), unit);
}

// Each side must suit the other, or one of them could have extra keys.
export function add<A, B>(a: A & Partner<B>, b: B & Partner<A>): Sum<A, B>;
export function add(a: unknown, b: unknown): unknown {
  return addBundles(a, b);
}

export function scale<Value>(value: Value, factor: number): Value;
export function scale(value: unknown, factor: number): unknown {
  const change = <Part>(part: Part): Part => scale(part, factor);
  if (value instanceof Quantity) return quantity(value.amount * factor, value.unit);
  if (isRemakeable(value)) return value[remake](change);
  if (Array.isArray(value)) return value.map(change);
  if (isPlain(value)) return mapFields(value, (key) => change(value[key]));
  return value;
}

function amountIn(value: Quantity<Unit>, unit: Unit): number {
  const from = UNITS[value.unit];
  const to = UNITS[unit];
  if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);
  // The sizes are divided first: `amount * from.size` may be too large to be exact.
  return from.size > to.size
    ? value.amount * (from.size / to.size)
    : value.amount / (to.size / from.size);
}

function addQuantities(a: Quantity<Unit>, b: Quantity<Unit>): Quantity<Unit> {
  const unit = UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit;
  return quantity(amountIn(a, unit) + amountIn(b, unit), unit);
}

function addBundles(a: unknown, b: unknown): unknown {
  if (a instanceof Quantity && b instanceof Quantity) return addQuantities(a, b);
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    return a.map((item, index) => addBundles(item, b[index]));
  }
  if (isPlain(a) && isPlain(b)) {
    // A key that one side lacks meets `undefined` there, which is no bundle.
    return mapFields({ ...a, ...b }, (key) => addBundles(a[key], b[key]));
  }
  throw new TypeError("only bundles of one shape can be added");
}

function mapFields(fields: object, valueAt: (key: string) => unknown): object {
  return Object.fromEntries(Object.keys(fields).map((key) => [key, valueAt(key)]));
}

function hasMembers(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return hasMembers(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function isRemakeable(value: unknown): value is Remakeable {
  return hasMembers(value) && remake in value;
}
