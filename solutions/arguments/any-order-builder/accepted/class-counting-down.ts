type RequiredKey<T> = {
  [K in keyof T]-?: object extends Pick<T, K> ? never : K;
}[keyof T];

/** `Left` is the union of the keys that have not been set yet. */
class Builder<T, Left extends keyof T> {
  constructor(private readonly fields: Partial<T>) {}

  set<K extends keyof T>(key: K, value: T[K]): Builder<T, Exclude<Left, K>> {
    return new Builder<T, Exclude<Left, K>>({ ...this.fields, [key]: value });
  }

  derive<K extends keyof T>(
    key: K,
    compute: (soFar: Readonly<Omit<T, Left>>) => T[K],
  ): Builder<T, Exclude<Left, K>> {
    return this.set(key, compute(Object.freeze({ ...this.fields }) as T));
  }

  /** While a required key is left, this demands an argument that nobody can give. */
  build(..._missing: [Left & RequiredKey<T>] extends [never] ? [] : [missing: never]): T {
    return { ...this.fields } as T;
  }
}

export function builder<T>(): Builder<T, keyof T> {
  return new Builder<T, keyof T>({});
}
