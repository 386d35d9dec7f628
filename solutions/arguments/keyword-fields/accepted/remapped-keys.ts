import type { Fields, OptionalField, RequiredField } from "./given";

type Held<T> =
  T extends OptionalField<infer V> ? V : T extends RequiredField<infer V> ? V : never;

/** A key that is renamed to `never` is dropped, so each half keeps one kind of field. */
type Input<F> = {
  readonly [K in keyof F as F[K] extends { kind: "required" } ? K : never]: Held<F[K]>;
} & {
  readonly [K in keyof F as F[K] extends { kind: "optional" } ? K : never]?: Held<F[K]>;
};

type Output<F> = { readonly [K in keyof F]: Held<F[K]> };

export function keywords<F extends Fields>(fields: F): (input: Input<F>) => Output<F> {
  const names = Object.keys(fields);
  return (input) => {
    // With no prototype, the copy has no inherited keys to mistake for arguments.
    const record: Record<string, unknown> = Object.assign(Object.create(null), input);
    const faults = Object.keys(record).filter((key) => !names.includes(key));
    for (const name of names) {
      const field = fields[name];
      if (record[name] !== undefined) continue;
      if (field.kind === "required") faults.push(name);
      else record[name] = field.makeDefault();
    }
    if (faults.length > 0)
      throw new TypeError(`Unknown or missing: ${faults.join(", ")}`);
    return Object.freeze({ ...record }) as Output<F>;
  };
}
