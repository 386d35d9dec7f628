version: 1
drills:
  a-registry-of-generic-types:
    diagnoses:
      - family-not-tracked
    vary:
      item:
        - string
        - number
        - boolean
      name:
        - '"list"'
        - '"maybe"'
        - '"pair"'
        - '"list" | "maybe"'
    code: |
      interface Shapes<T> { list: T[]; maybe: T | null }
      interface Shapes<T> { pair: [T, T] }
      type Of<Name extends keyof Shapes<never>, T> = Shapes<T>[Name];
    type: Of<$name, $item>
    why: The two declarations merge into one registry. A name stands for a generic type
      without its argument, and looking the name up applies it.
