import { Scene } from "./given";

type AnyClass = new (...params: never[]) => unknown;

/** Pairs the first name with the first parameter, required or optional, and goes on. */
type Zip<Names, Params extends unknown[]> = Names extends readonly [
  infer Name extends string,
  ...infer OtherNames,
]
  ? Params extends [infer Value, ...infer Others]
    ? Record<Name, Value> & Zip<OtherNames, Others>
    : Params extends [(infer Value)?, ...infer Others]
      ? Partial<Record<Name, Value>> & Zip<OtherNames, Others>
      : never
  : unknown;

export function byName<C extends AnyClass, const Names extends readonly string[]>(
  Class: C,
  names: Names & { length: Required<ConstructorParameters<C>>["length"] },
) {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new TypeError(`Duplicate: ${name}`);
    seen.add(name);
  }
  return (fields: Zip<Names, ConstructorParameters<C>>): InstanceType<C> =>
    Reflect.construct(
      Class,
      Array.from(seen, (name) => Reflect.get(fields as object, name)),
    );
}

export const makeScene = byName(Scene, [
  "title",
  "width",
  "height",
  "samples",
  "near",
  "far",
]);
