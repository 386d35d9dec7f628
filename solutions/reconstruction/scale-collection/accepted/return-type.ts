export abstract class Collection {
  readonly values: readonly number[];

  constructor(values: readonly number[]) {
    this.values = [...values];
  }

  abstract withValues(values: readonly number[]): Collection;
}

export class Samples extends Collection {
  override withValues(values: readonly number[]): Samples {
    return new Samples(values);
  }
}

export class Readings extends Collection {
  readonly unit: string;

  constructor(unit: string, values: readonly number[]) {
    super(values);
    this.unit = unit;
  }

  override withValues(values: readonly number[]): Readings {
    return new Readings(this.unit, values);
  }
}

type Rebuilt<C extends Collection> = ReturnType<C["withValues"]>;
type Convert = (value: number, index: number) => number;

// The body sees only the base class's hook, so the overload vouches for the result.
function mapValues<C extends Collection>(collection: C, convert: Convert): Rebuilt<C>;
function mapValues(collection: Collection, convert: Convert): Collection {
  return collection.withValues(collection.values.map(convert));
}

export function scale<C extends Collection>(collection: C, factor: number): Rebuilt<C> {
  return mapValues(collection, (value) => value * factor);
}

export function add<C extends Collection>(left: C, right: Collection): Rebuilt<C> {
  const [m, n] = [left.values.length, right.values.length];
  if (m !== n) throw new RangeError(`Lengths differ: ${m} and ${n}`);
  return mapValues(left, (value, index) => value + right.values[index]);
}
