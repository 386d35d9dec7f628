version: 1
drills:
  a-length-that-is-kept:
    diagnoses:
      - length-lost
    vary:
      given:
        - 1, 2
        - "1"
        - 1, 2, 3
      way:
        - head: "<T extends number[]>(...all: T): { [K in keyof T]: string }"
          note:
            A rest parameter of type `T` is inferred as a tuple, and a mapped type keeps its
            length
        - head: "<T extends number>(...all: T[]): string[]"
          note: "`T[]` is an array of any length, so the count is lost"
        - head: "<T extends number[]>(...all: T): [string, ...T]"
          note: "`T` is the tuple of the arguments, and the result has one item more"
    code: |
      declare function label$head;
      const labels = label($given);
    typeOf: labels.length
    why: $note.
