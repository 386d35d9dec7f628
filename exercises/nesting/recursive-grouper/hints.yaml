ladder:
  - Treat the value and the type as two jobs. For each, say what happens to an array, and
    what happens to a map given that you can already handle its values.
  - Take the whole grouping as one type parameter `G`, and compute the rest from it. The
    item, the path and the result are three recursive conditional types, each with a case
    for an array and a case for a map, taken apart with `infer`.
  - Constrain `G` by a recursive union of a read-only array and a `ReadonlyMap`. In the map
    case, the item type just recurses, the path puts the key in front of the rest, and the
    result wraps the rest in a `Map`. An inner function does the work on loose types,
    passing `[...path, key]` down.

diagnoses:
  - id: object-for-a-map
    failing:
      - a list becomes a map of lists
    code:
      has:
        - 'Object\.(fromEntries|groupBy)\('
    text: Start with the case that ends the recursion. An array becomes exactly the `Map`
      that `groupBy` gives; a plain object would turn every key into a string.
  - id: fixed-depth
    failing:
      - a third level goes in at the bottom
    passing:
      - a list becomes a map of lists
    code:
      has:
        - ', \[key\]( as never)?\)'
      lacks:
        - '\.\.\.[a-z]\w*, key\]|\.concat\(|\.push\(|(function|const) (\w+)\b[^;]*\b\2\(|deepen\([^()]*\[key\]'
    text: >-
      A grouping can be any number of maps deep. The values of a map are groupings
      themselves, so call the same code on each one, until you reach an array.
  - id: loose-result
    failing:
      - a third level has its exact type
    passing:
      - a third level goes in at the bottom
    code:
      has:
        - '(function deepen\b.*){3}'
    text: >-
      Overloads cover only the depths that they list. The result type must recurse as the
      function does, keeping each map's key type and turning the array at the bottom into
      a `Map<K, T[]>`.
  - id: path-backwards
    failing:
      - keyOf is told the path, outermost key first
    passing:
      - a third level goes in at the bottom
    code:
      has:
        - '\[\w+, \.\.\.path\]|path\.unshift\('
    text: The path should hold every key from the top down. On the way into a map's value,
      add its key to the end of the path so far.
  - id: empty-groups-vanish
    failing:
      - empty arrays and maps are kept, and items are never opened
    passing:
      - any number of levels keeps keys and items in order
    text: A key with no items under it is missing from the result. Whatever is built from
      the items alone, or skips what is empty, never learns of such a key. Each key of the
      grouping has to come through, whether or not it leads to an item.
  - id: one-shared-path
    failing:
      - a path that keyOf keeps is still right afterwards
    passing:
      - keyOf is told the path, outermost key first
    code:
      has:
        - '\.pop\(\)|\bpath\.push\('
      lacks:
        - '\[\.\.\.path\]|path\.slice\('
    text: >-
      A path must stay as it was once `keyOf` has been given it. Pushing and popping one
      array changes it under whoever kept it. Give each branch an array of its own.
  - id: deepens-in-place
    failing:
      - the grouping passed in is left as it was
    passing:
      - a third level goes in at the bottom
    code:
      has:
        - ' of (\w+)(\.entries\(\))?\)[^}]*\b\1\.set\('
    text: The caller's maps are changed, so they no longer match their own type. Build a
      new `Map` at every level.
  - id: overload-ladder
    failing:
      - eight calls in a row keep eight key types
    passing:
      - a third level has its exact type
    code:
      has:
        - 'ReadonlyMap<(infer )?\w+, ReadonlyMap<(infer )?\w+, readonly '
    text: >-
      The type must be exact at eight levels too, or any other number. However many cases
      you list, there is one more; a type that calls itself on a map's values has no last
      case.
  - id: looks-inside-items
    failing:
      - the types stop at the first array too
    passing:
      - a third level has its exact type
    code:
      has:
        - '(\(infer (\w+)\)\[\] \? \w+<\2\b|Array<infer (\w+)> \? \w+<\3\b)'
    text: >-
      The types must stop at the first array, whatever its items are. In the array case
      the element type is the answer; only the map case recurses.
  - id: path-as-a-list
    failing:
      - item and path have their exact types
    passing:
      - a third level has its exact type
    code:
      lacks:
        - '\[\w+, \.\.\.[A-Z]\w*<|\[\.\.\.[A-Z]\w*, \w+\]|\.\.\.\('
    text: The parameters of `keyOf` are not exact. The path is a tuple computed from the
      grouping, `[]` for an array, and for a map its key type followed by the path of its
      values.
  - id: mutable-only
    failing:
      - read-only maps and arrays are accepted
    passing:
      - a third level has its exact type
    code:
      has:
        - 'extends (\(infer \w+\)\[\]|Array<infer|Map<)'
    text: A read-only grouping is not handled. Match on `ReadonlyMap` and `readonly T[]`,
      which the mutable ones also fit, and still give back `Map` and `T[]`.
  - id: accepts-anything
    failing:
      - only a grouping can be deepened
    passing:
      - a third level has its exact type
    code:
      has:
        - 'deepen<\w+( extends [^(]*Map<unknown, unknown>|, \w+>\( ?grouping: \w+,)'
    text: Something that is not a grouping compiles. Constrain the argument with a
      recursive type, so that the maps must end in arrays however deep they go.
