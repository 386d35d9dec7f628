/** `SoFar` is the type of the fields that have been set. */
class Builder<T, SoFar> {
  constructor(private readonly soFar: SoFar) {}

  set<K extends keyof T>(key: K, value: T[K]): Builder<T, SoFar & Pick<T, K>> {
    return new Builder({ ...this.soFar, [key]: value } as SoFar & Pick<T, K>);
  }

  derive<K extends keyof T>(
    key: K,
    compute: (soFar: SoFar) => T[K],
  ): Builder<T, SoFar & Pick<T, K>> {
    return this.set(key, compute({ ...this.soFar }));
  }

  /** Only a builder whose fields make a whole `T` fits this `this`. */
  build(this: Builder<T, T>): T {
    return { ...this.soFar };
  }
}

export function builder<T extends object>(): Builder<T, object> {
  return new Builder<T, object>({});
}
