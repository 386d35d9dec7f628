ladder:
  - "There are two questions: is it the same fruit, and is each in the right place? And
    the list of fields is an input too, so draw it."
  - To compare two lists while ignoring order but not repeats, turn each fruit into text
    and sort. To check the filing, walk the tree and the list of fields together, using up
    one field at each level.
  - Write a recursive `isFiled(tree, fields)`. With no fields, it wants a leaf. Otherwise
    it wants a branch with distinct keys, in which all of `fruitIn` each group matches its
    key, and each subtree is filed by the remaining fields. Draw the fields with
    `fc.shuffledSubarray([...FIELDS])`.

diagnoses:
  - id: order-or-identity
    message: breaks on a right implementation
    code:
      has:
        - '^(?!.*(\.sort|toSorted)\().*(JSON\.stringify\(|\.join\(|\.toEqual\(|fruit\[(i|at|index)\])|\[\.\.\.fruit\]\.sort\(\)'
      lacks:
        - 'new Map|Record<|\.filter\(|\.splice\('
    text: >-
      A right grouping may put groups and fruit in any order, so a law that compares them
      position by position, or as one long text, breaks on it. Turn each fruit into text,
      and sort both lists before you compare them.
  - id: same-objects
    failing:
      - your laws hold on groupings that reorder and copy
    passing:
      - your laws hold on a right grouping
    message: breaks on a right implementation
    code:
      has:
        - '(fruit|fruitIn\([^;]*\))\.(includes|indexOf)\(|new (Map|Set)<Fruit|\.(filter|some|findIndex)\(\((\w+)\) => \4 === \w+\)'
    text: >-
      A right grouping may hand back copies, so a law that looks for the very fruit
      objects that went in breaks on it. `===`, `includes` and the keys of a `Map` all go
      by identity; compare the three fields.
  - id: only-counts
    failing:
      - catches a grouping that fills a leaf with copies of its first fruit
    message: This fault survived
    text: A fruit can turn into a different one without breaking your laws. Compare all
      three fields of what comes out with what went in, also when grouping by fewer than
      three.
  - id: compares-sets
    failing:
      - catches a grouping that repeats one fruit in place of another
    passing:
      - catches a grouping that fills a leaf with copies of its first fruit
    message: This fault survived
    text: >-
      One fruit can take the place of another of a sort that is there already. That
      changes only how many of each sort there are, which neither a `Set` nor a search for
      each fruit can see, and it shows only on deliveries with equal fruit.
  - id: keys-unchecked
    failing:
      - catches a grouping that swaps the keys of the top level
    message: This fault survived
    text: Fruit can sit under the wrong key at the top level. Compare each group's key
      with all the fruit under it, at every level.
  - id: shallow
    failing:
      - catches a grouping that misfiles some fruit at the third level
    passing:
      - catches a grouping that swaps the keys of the top level
    message: This fault survived
    text: >-
      Strays at the third level get through. They show only in a grouping by all three
      fields, to a law that compares every fruit of a deepest group with its key.
  - id: repeated-keys
    failing:
      - catches a grouping that makes two groups with one key
    passing:
      - catches a grouping that swaps the keys of the top level
    message: This fault survived
    text: "Every fruit can be under a right key while the grouping is still wrong: two
      groups of one branch must not share a key, at any level."
  - id: any-leaf-will-do
    failing:
      - catches a grouping that stops a level early
    passing:
      - catches a grouping that misfiles some fruit at the third level
    message: This fault survived
    text: >-
      A tree that is a level short gets through. A leaf is wrong while there are fields
      left to group by, so check the depth of each one.
  - id: always-a-field
    failing:
      - catches a grouping that is wrong with no fields
    passing:
      - catches a grouping that swaps the keys of the top level
    message: This fault survived
    text: >-
      A grouping that makes a branch when it is given no fields gets through. It shows
      only when the list of fields is empty, to a law that then demands a leaf.
