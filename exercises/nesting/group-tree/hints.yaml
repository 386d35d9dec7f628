ladder:
  - Do not try to say how deep the result is. Say what it is at the top, in two cases, and
    let one of those cases mention the type that you are defining.
  - "`Tree` is a discriminated union, and each function has its two cases: do the work at
    a leaf; at a branch, call yourself on every child. Declare each return type."
  - In `regroup`, a leaf becomes a branch made from `groupBy` of its items, and a branch
    becomes a new branch with the same keys and regrouped children. `groupAll` can start
    from one leaf, and regroup it once for each function.

diagnoses:
  - id: bare-lists
    failing:
      - with no key functions, the tree is one leaf
    code:
      in: groupAll
      has:
        - 'keyOfs\.length === 0\)? (return items;|\? items :)'
    text: With nothing to group by, the result should be a leaf object with its `kind` and
      `items`. Bare arrays and maps leave the caller guessing which one they have; give
      every level one of the two shapes of `Tree`.
  - id: last-key-on-top
    failing:
      - groupAll puts the first key at the top
    passing:
      - regroup splits each leaf of a tree
    code:
      in: groupAll
      has:
        - 'keyOfs\]?\.(reduceRight|reverse|toReversed|pop|at\(-1)'
    text: >-
      `groupAll` must put the first function's key at the top. Each split adds its level
      below those already there, so starting from the last function turns the levels
      upside down.
  - id: stops-at-a-branch
    failing: [regroup splits each leaf of a tree]
    passing: [itemsOf lists the items leaf by leaf]
    message: deeply equal
    text:
      Given a branch, `regroup` gives the wrong tree. The branch keeps its keys, and each
      of its children is replaced by that child regrouped.
  - id: one-level-down
    failing: ["regroup reaches every leaf, at whatever depth"]
    passing: [regroup splits each leaf of a tree]
    text: >-
      `regroup` must reach every leaf, however deep or uneven the tree. A child is a whole
      tree, of either kind, so hand each one back to `regroup`.
  - id: regroups-in-place
    failing:
      - regroup leaves the old tree as it was
    passing:
      - regroup splits each leaf of a tree
    code:
      in: regroup
      has:
        - 'tree\.children\.set\(|= tree\.children;|tree\.\w+ = |Object\.assign\(tree'
    text: The old tree changes when it is regrouped. Build a new `Map` for each branch
      instead of setting entries in the one that you were given.
  - id: empty-stays-a-leaf
    failing:
      - splitting no items gives a branch with no children
    passing:
      - groupAll puts the first key at the top
    code:
      has:
        - 'items\.length (===? 0|< 1)|!(\w+\.)?items\.length'
    text: Empty input needs no special case. It has no keys, so splitting it gives a
      branch with an empty `Map`. Only the lack of key functions makes a leaf.
  - id: level-by-level
    failing: ["itemsOf gathers from every depth, and from nothing"]
    passing: [itemsOf lists the items leaf by leaf]
    text: >-
      `itemsOf` must keep the order of the leaves even when they lie at different depths.
      All the items under one child, however deep, come before any of the next child's.
  - id: flattens-the-items
    failing:
      - items that are arrays stay whole
    passing:
      - itemsOf lists the items leaf by leaf
    code:
      in: itemsOf
      has:
        - '\.flat\((Infinity|[2-9])|Array\.isArray\(|items\.flat\('
    text: >-
      An item that is itself an array must stay whole. Join the children's lists by
      exactly one level, and leave what is in a leaf alone.
  - id: forgets-the-key-type
    failing:
      - the functions keep the key and item types, and refuse others
    passing:
      - kind tells a leaf from a branch, whose children are trees again
    code:
      has:
        - '\): (Tree<unknown|(readonly )?unknown\[\])|keyOfs?: [^;{]*=> unknown'
    text: A signature does not keep the key and item types. One `K` and one `T` must run
      through the tree, the key functions and the result.
  - id: key-widens-the-tree
    failing:
      - a key function cannot widen the tree's key type
    passing:
      - the functions keep the key and item types, and refuse others
    code:
      in: regroup
      has:
        - '=> K\b'
      lacks:
        - 'NoInfer|extends K\b'
    text: In `regroup`, the key function has a say in `K`, so a wider key widens the
      tree's type instead of being refused. `NoInfer` takes that say away.
