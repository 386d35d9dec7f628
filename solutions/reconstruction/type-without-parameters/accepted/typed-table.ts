import { Batch, Plan } from "./given";

/** Each family by name, as it is when it holds items of type A. */
export interface Families<A> {
  plan: Plan<A>;
  batch: Batch<A>;
}

type FamilyName = keyof Families<unknown>;
type Member = Families<unknown>[FamilyName];

type ItemOf<Value extends Member> = Value extends Families<infer A>[Value["family"]]
  ? A
  : never;

/** Generic, so that the only way to get a B is to convert an A. */
type Mapper<Name extends FamilyName> = <A, B>(
  value: Families<A>[Name],
  convert: (item: A) => B,
) => Families<B>[Name];

// With no prototype, "constructor" and "__proto__" are names like any other.
const mappers: { [Name in FamilyName]?: Mapper<Name> } = Object.create(null);

export function register<Name extends FamilyName>(
  name: Name,
  mapper: Mapper<Name>,
): void {
  if (Object.hasOwn(mappers, name)) {
    throw new Error(`the family "${name}" already has a mapper`);
  }
  Object.assign(mappers, { [name]: mapper });
}

export function map<Value extends Member, B>(
  value: Value,
  convert: (item: ItemOf<Value>) => B,
): Families<B>[Value["family"]] {
  const mapper: unknown = mappers[value.family];
  if (!Object.hasOwn(mappers, value.family)) {
    throw new TypeError(`the family "${value.family}" has no mapper; register one`);
  }
  // The compiler cannot tie the name to the value, but register saw to it.
  const rebuild = mapper as typeof map<Value, B>;
  return rebuild(value, convert);
}

register("plan", ({ name, low, high }, convert) => {
  return new Plan(name, convert(low), convert(high));
});

register("batch", ({ items, size }, convert) => {
  // Not items.map(convert), which would pass the index as a second argument.
  const converted = items.map((item) => convert(item));
  return new Batch(converted, size);
});
