- why: That type only words the compiler's complaint, and is never callable.
  mutants:
    - [
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;",
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Extract<keyof T, Done>>;",
      ]
    - [
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;",
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<Done, keyof T>>;",
      ]
    - [
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;",
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, T>>;",
      ]
    - [
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;",
        "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof Done, Done>>;",
      ]
- why: It adds only `undefined` to the union, which no key matches.
  mutants:
    - [
        "[K in keyof T]-?: object extends Pick<T, K> ? never : K;",
        "[K in keyof T]: object extends Pick<T, K> ? never : K;",
      ]
    - [
        "[K in keyof T]-?: object extends Pick<T, K> ? never : K;",
        "[K in keyof T]?: object extends Pick<T, K> ? never : K;",
      ]
- why: What `compute` gets is a copy, so it need not be locked.
  mutants:
    - [
        "return this.set(key, compute(Object.freeze({ ...this.fields }) as T));",
        "return this.set(key, compute(Object.seal({ ...this.fields }) as T));",
      ]
    - [
        "return this.set(key, compute(Object.freeze({ ...this.fields }) as T));",
        "return this.set(key, compute(Object.preventExtensions({ ...this.fields }) as T));",
      ]
- why: The fields so far must still make a whole `T`.
  mutants:
    - ["build(this: Builder<T, T>): T {", "build(this: Builder<SoFar, T>): T {"]
- why: A call that compiles passes no argument, so there is nothing to spread.
  mutants:
    - ["return { ...this.fields } as T;", "return { ..._missing, ...this.fields } as T;"]
