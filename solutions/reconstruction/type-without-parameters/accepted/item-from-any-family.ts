import { Batch, Plan } from "./given";

export interface Families<A> {
  plan: Plan<A>;
  batch: Batch<A>;
}

type Name = keyof Families<unknown>;

/** Generic, so that the only way to get a B is to convert an A. */
type Mapper<N extends Name> = <A, B>(
  value: Families<A>[N],
  convert: (item: A) => B,
) => Families<B>[N];

const mappers = new Map<string, unknown>();

export function register<N extends Name>(name: N, mapper: Mapper<N>): void {
  if (mappers.has(name)) throw new Error(`${name} is already registered`);
  mappers.set(name, mapper);
}

// N is inferred from the `family` field, and A from whichever family the value fits.
export function map<N extends Name, A, B>(
  value: { family: N } & Families<A>[Name],
  convert: (item: A) => B,
): Families<B>[N] {
  // A Map cannot say that each name has its own kind of mapper, but register saw to it.
  const mapper = mappers.get(value.family) as
    | ((value: unknown, f: typeof convert) => Families<B>[N])
    | undefined;
  if (!mapper) throw new TypeError(`no mapper for ${value.family}`);
  return mapper(value, convert);
}

register(
  "plan",
  (plan, convert) => new Plan(plan.name, convert(plan.low), convert(plan.high)),
);
register(
  "batch",
  (batch, convert) =>
    new Batch(
      batch.items.map((item) => convert(item)),
      batch.size,
    ),
);
