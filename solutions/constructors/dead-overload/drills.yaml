version: 1
drills:
  first-that-fits:
    diagnoses: [catch-all-first]
    vary:
      order:
        - first: "unknown): null"
          second: "number[]): number"
          third: "boolean[]): boolean"
        - first: "number[]): number"
          second: "unknown): null"
          third: "boolean[]): boolean"
        - first: "boolean[]): boolean"
          second: "number[]): number"
          third: "unknown): null"
        - first: "number[]): number"
          second: "unknown[]): string"
          third: "unknown): null"
      cells: ["[1, 2]", "[true]", "[1, true]", "7"]
    code: |
      declare function read(cells: $first;
      declare function read(cells: $second;
      declare function read(cells: $third;
    typeOf: read($cells)
    why: The compiler takes the first signature that `$cells` fits, even if a later one fits more closely.
