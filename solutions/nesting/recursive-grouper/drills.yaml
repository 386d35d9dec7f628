version: 1
drills:
  a-type-that-follows-a-path:
    diagnoses:
      - path-backwards
      - path-as-a-list
    vary:
      path:
        - "[]"
        - "[string]"
        - "[string, number]"
        - "[number, string]"
        - string[]
      way:
        - pattern: infer K, ...infer Rest
          note: The first key is taken first, and so lies outermost
        - pattern: ...infer Rest, infer K
          note: The last key is taken first, and so lies outermost
    code: |
      type Nest<Path> =
        Path extends [$pattern] ? Map<K, Nest<Rest>> : boolean;
    type: Nest<$path>
    why: $note. An empty tuple ends the recursion, and so does an array of unknown length.
