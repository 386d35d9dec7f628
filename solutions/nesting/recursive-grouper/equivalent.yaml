- why: The path may be read-only or not.
  mutants:
    - [
        "keyOf: (item: ItemOf<G>, path: Readonly<PathOf<G>>) => K,",
        "keyOf: (item: ItemOf<G>, path: Required<PathOf<G>>) => K,",
      ]
- why: This cast is inside the function, and no caller sees it.
  mutants:
    - [
        "const keyAt = keyOf as unknown as (item: unknown, path: readonly unknown[]) => K;",
        "const keyAt = keyOf as unknown as (item: unknown, path: readonly unknown[]) => G;",
      ]
