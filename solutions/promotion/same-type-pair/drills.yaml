version: 1
drills:
  who-decides-t:
    diagnoses:
      - both-decide
      - too-strict
    vary:
      second:
        - T
        - NoInfer<T>
      given:
        - 1, 2
        - 1, "x"
        - 1, null
        - either, 1
        - either, "x"
    code: |
      declare const either: number | string;
      declare function swap<T>(first: T, second: $second): void;
    compiles: swap($given);
    why: Each argument of type `T` has a say, and `null` is simply added to `T`, while a
      number and a string clash. Under `NoInfer` the first decides alone. Either way,
      `T` may be a union that one argument already has.

  a-parameter-may-be-a-union:
    diagnoses:
      - nobody-decides
    vary:
      way:
        - call: both(n, n)
          note: Both arguments are numbers
        - call: both(s, s)
          note: Both arguments are strings
        - call: both(n, null)
          note: "`null` does not clash with a number: it is added to `T`"
        - call: both(undefined, s)
          note: "`undefined` does not clash with a string: it is added to `T`"
        - call: both(either, n)
          note: One argument's type covers the other's, and so becomes `T`
        - call: both<number | string>(n, s)
          note: One type parameter means one type, and a union is one type
        - call: both<unknown>(n, n)
          note: A type argument that is written out decides, whatever the values
    code: |
      declare const n: number, s: string, either: number | string;
      declare function both<T>(first: T, second: T): T;
    typeOf: $call
    why: $note.

  kinds-at-run-time:
    diagnoses:
      - null-is-an-object
      - gaps-in-the-guard
    vary:
      pair:
        - a: "null"
          b: "{}"
          note: '`typeof null` is `"object"`'
        - a: "[]"
          b: "{}"
          note: An array is an object to `typeof`
        - a: NaN
          b: "1"
          note: "`NaN` is a number"
        - a: "1"
          b: 1n
          note: A `bigint` is a kind of its own
        - a: "null"
          b: undefined
          note: "`null` is an object to `typeof`, and `undefined` is a kind of its own"
        - a: () => 1
          b: "{}"
          note: A function has a `typeof` of its own
        - a: '"1"'
          b: "1"
          note: Text is text, whatever it spells
        - a: new Map()
          b: "null"
          note: Both are objects to `typeof`
    code: |
      const sameKind = (a: unknown, b: unknown) => typeof a === typeof b;
    value: sameKind($a, $b)
    why: $note.
