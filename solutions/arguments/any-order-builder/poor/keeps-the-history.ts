type RequiredKey<T> = {
  [K in keyof T]-?: object extends Pick<T, K> ? never : K;
}[keyof T];

class Builder<T, Left extends keyof T> {
  constructor(private readonly entries: readonly (readonly [keyof T, unknown])[]) {}

  set<K extends keyof T>(key: K, value: T[K]) {
    return new Builder<T, Exclude<Left, K>>([...this.entries, [key, value]]);
  }

  derive<K extends keyof T>(key: K, compute: (soFar: Readonly<Omit<T, Left>>) => T[K]) {
    return this.set(key, compute(Object.freeze(Object.fromEntries(this.entries)) as T));
  }

  build(..._missing: [Left & RequiredKey<T>] extends [never] ? [] : [missing: never]) {
    return Object.fromEntries(this.entries) as T;
  }
}

export const builder = <T>() => new Builder<T, keyof T>([]);
