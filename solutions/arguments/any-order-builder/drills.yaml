version: 1
drills:
  a-type-that-remembers:
    diagnoses:
      - always-buildable
      - demands-optional
    vary:
      one:
        - host
        - port
        - user
      two:
        - host
        - port
      need:
        - needed: '"host"'
        - needed: '"host" | "port"'
        - needed: '"port"'
    code: |
      interface Draft<Set> {
        with<K extends string>(key: K): Draft<Set | K>;
        build: [$needed] extends [Set] ? () => string : never;
      }
      declare const draft: Draft<never>;
    compiles: draft.with("$one").with("$two").build();
    why:
      Each `with` adds its key to `Set`. `build` can be called only once `Set` holds all
      of `$needed`, in any order.
