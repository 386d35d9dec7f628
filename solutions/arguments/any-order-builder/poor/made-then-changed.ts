class Builder<T, SoFar> {
  constructor(private fields: SoFar) {}

  set<K extends keyof T>(key: K, value: T[K]): Builder<T, SoFar & Pick<T, K>> {
    const next = new Builder<T, SoFar>(this.fields);
    next.fields = { ...next.fields, [key]: value };
    return next as Builder<T, SoFar & Pick<T, K>>;
  }

  derive<K extends keyof T>(key: K, compute: (soFar: SoFar) => T[K]) {
    return this.set(key, compute({ ...this.fields }));
  }

  build(this: Builder<T, T>): T {
    return { ...this.fields };
  }
}

export const builder = <T extends object>() => new Builder<T, object>({});
