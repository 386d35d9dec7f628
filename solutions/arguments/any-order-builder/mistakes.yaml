version: 1
mistakes:
  always-buildable:
    - replace: "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;"
      with: "readonly build: () => T;"
    - replace: |-
        interface Unset<Key> {
          readonly unset: Key;
        }
      with: ""
    - replace: 'build: snapshot as Builder<T, Done>["build"],'
      with: 'build: snapshot as unknown as Builder<T, Done>["build"],'
  any-value:
    - replace: "set<Key extends keyof T>(key: Key, value: T[Key]): Builder<T, Done | Key>;"
      with: "set<Key extends keyof T>(key: Key, value: T[keyof T]): Builder<T, Done | Key>;"
    - replace: "const set = <Key extends keyof T>(key: Key, value: T[Key]) =>"
      with: "const set = <Key extends keyof T>(key: Key, value: T[keyof T]) =>"
  build-leaks:
    - replace: 'build: snapshot as Builder<T, Done>["build"],'
      with: 'build: (() => fields) as Builder<T, Done>["build"],'
  calls-functions:
    - replace: "holding<T, Done | Key>({ ...fields, [key]: value });"
      with: |-
        holding<T, Done | Key>({
          ...fields,
          [key]: typeof value === "function" ? value(snapshot()) : value,
        });
  computes-again:
    - replace: "derive: (key, compute) => set(key, compute(snapshot())),"
      with: |-
        derive: (key, compute) =>
          holding(
            Object.defineProperty({ ...fields }, key, {
              enumerable: true,
              get: () => compute(snapshot()),
            }),
          ),
  demands-optional:
    - replace: "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;"
      with: "readonly build: [keyof T] extends [Done] ? () => T : Unset<Exclude<keyof T, Done>>;"
  derive-not-counted:
    - replace: |-
        compute: (soFar: Pick<T, Done>) => T[Key],
        ): Builder<T, Done | Key>;
      with: |-
        compute: (soFar: Pick<T, Done>) => T[Key],
        ): Builder<T, Done>;
    - replace: "derive: (key, compute) => set(key, compute(snapshot())),"
      with: "derive: (key, compute) => holding<T, Done>({ ...fields, [key]: compute(snapshot()) }),"
  first-wins:
    - replace: "holding<T, Done | Key>({ ...fields, [key]: value });"
      with: "holding<T, Done | Key>({ [key]: value, ...fields });"
  sees-everything:
    - replace: "compute: (soFar: Pick<T, Done>) => T[Key],"
      with: "compute: (soFar: T) => T[Key],"
    - replace: "derive: (key, compute) => set(key, compute(snapshot())),"
      with: "derive: (key, compute) => set(key, compute(snapshot() as T)),"
  shared-fields:
    - replace: "holding<T, Done | Key>({ ...fields, [key]: value });"
      with: "holding<T, Done | Key>(Object.assign(fields, { [key]: value }));"
  so-far-leaks:
    - replace: "derive: (key, compute) => set(key, compute(snapshot())),"
      with: "derive: (key, compute) => set(key, compute(fields as Pick<T, Done>)),"
  so-far-leaks.2:
    - replace: "derive: (key, compute) => set(key, compute(snapshot())),"
      with: |-
        derive: (key, compute) => {
          const soFar = snapshot();
          const next: Partial<T> = { ...fields, [key]: compute(soFar) };
          for (const name in soFar) delete soFar[name];
          return holding(Object.assign(soFar as Partial<T>, next));
        },
  undefined-is-optional:
    - replace: "readonly build: Pick<T, Done> extends T ? () => T : Unset<Exclude<keyof T, Done>>;"
      with: |-
        readonly build: {
          [K in keyof T]-?: undefined extends T[K] ? never : K;
        }[keyof T] extends Done
          ? () => T
          : Unset<Exclude<keyof T, Done>>;
