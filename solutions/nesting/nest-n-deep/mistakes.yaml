version: 1
mistakes:
  counts-without-limit:
    - replace: type ExactLimit = 100;
      with: ""
    - replace: |-
        : Layers["length"] extends ExactLimit
          ? Nested<T>
      with: ""
  number-counts-as-zero:
    - replace: |-
        export type Nest<T, N extends number> = number extends N
          ? Nested<T>
          : N extends unknown
            ? WrapUpTo<T, N, T, []>
            : never;
      with: "export type Nest<T, N extends number> = N extends unknown ? WrapUpTo<T, N, T, []> : never;"
  one-layer-nested:
    - replace: export type Nested<T> = T | Wrap<Nested<T>>;
      with: export type Nested<T> = T | Wrap<unknown>;
    - replace: let rest = nested;
      with: "let rest: unknown = nested;"
    - replace: return rest;
      with: return rest as T;
  one-layer-too-many:
    - replace: for (let layer = 0; layer < depth; layer++) nested = new Wrap(nested);
      with: for (let layer = 0; layer <= depth; layer++) nested = new Wrap(nested);
  recurses-at-run-time:
    - replace: |-
        let rest = nested;
        while (rest instanceof Wrap) rest = rest.inner;
        return rest;
      with: "return nested instanceof Wrap ? unwrap<T>(nested.inner) : nested;"
  runs-out-of-cases:
    - replace: type ExactLimit = 100;
      with: type ExactLimit = 2;
  runs-out-of-cases.2:
    - replace: "? WrapUpTo<T, N, T, []>"
      with: "? N extends 0 ? T : N extends 1 ? Wrap<T> : N extends 2 ? Wrap<Wrap<T>> : unknown"
  smallest-of-the-union:
    - replace: |-
        : N extends unknown
          ? WrapUpTo<T, N, T, []>
          : never;
      with: ": WrapUpTo<T, N, T, []>;"
  splits-the-value:
    - replace: ": N extends unknown"
      with: |-
        : N extends unknown
          ? T extends unknown
    - replace: "? WrapUpTo<T, N, T, []>"
      with: |-
        ? WrapUpTo<T, N, T, []>
        : never
  stops-short:
    - replace: |-
        type WrapUpTo<T, N, SoFar, Layers extends unknown[]> = Layers["length"] extends N
          ? SoFar
          : Layers["length"] extends ExactLimit
            ? Nested<T>
      with: |-
        type WrapUpTo<T, N, SoFar, Layers extends unknown[]> = Layers["length"] extends ExactLimit
          ? Nested<T>
          : Layers["length"] extends N
            ? SoFar
  never-looks-inside:
    - replace: type ExactLimit = 100;
      with: |-
        type ExactLimit = 100;

        const cores = new Map<unknown, unknown>();
    - replace: return nested as Nest<T, N>;
      with: |-
        cores.set(nested, value);
        return nested as Nest<T, N>;
    - replace: |-
        let rest = nested;
        while (rest instanceof Wrap) rest = rest.inner;
        return rest;
      with: "return (cores.has(nested) ? cores.get(nested) : nested) as T;"
  unwraps-look-alikes:
    - replace: |-
        let rest = nested;
        while (rest instanceof Wrap) rest = rest.inner;
        return rest;
      with: |-
        let rest: unknown = nested;
        while (typeof rest === "object" && rest !== null && "inner" in rest) rest = rest.inner;
        return rest as T;
