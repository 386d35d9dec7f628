import type { Distribution, Form, Variates } from "./given";

// No list is a never, so one whose items cover both forms is refused.
type OneForm<F> = Form extends F ? never : unknown;

export function means<D extends Distribution>(
  list: readonly D[] & OneForm<D["form"]>,
): readonly Variates[D["form"]][] {
  const forms = new Set(list.map((item) => item.form));
  if (forms.size > 1) throw new TypeError(`Mixed forms: ${[...forms].join(" and ")}`);
  return list.map((item) => item.mean() as Variates[D["form"]]);
}

/** The table T, with D under the name K. Extract shows the compiler that the rest still fit. */
type With<T, K extends string, D> = {
  [N in keyof T | K]: N extends K ? D : Extract<T[N & keyof T], Distribution>;
};

export class Priors<T extends { [K in keyof T]: Distribution }> {
  private readonly entries: Map<PropertyKey, unknown>;

  constructor(table: T) {
    this.entries = new Map(Object.entries(table));
  }

  get<K extends keyof T>(name: K): T[K] {
    // A Map has one type for all of its values, so T remembers which is which.
    return this.entries.get(name) as T[K];
  }

  with<K extends string, D extends Distribution>(
    name: K,
    prior: D,
  ): Priors<With<T, K, D>> {
    const table = Object.fromEntries([...this.entries, [name, prior]]);
    return new Priors(table as With<T, K, D>);
  }
}
