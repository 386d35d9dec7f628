version: 1
drills:
  the-first-that-fits:
    diagnoses: [either-unit]
    vary:
      order:
        - '"tsp", "cup", "jug", "vat"'
        - '"vat", "jug", "cup", "tsp"'
        - '"cup", "vat", "tsp", "jug"'
      one: ['"tsp"', '"jug"']
      other: ['"cup"', '"vat"', '"keg"']
    code: |
      type First<Among, List> = List extends [infer Head, ...infer Rest]
        ? Head extends Among
          ? Head
          : First<Among, Rest>
        : never;
      type Order = [$order];
    type: First<$one | $other, Order>
    why: The walk stops at the first item of the list that is in the union. A union has no
      order of its own.
