version: 1
drills:
  which-key-is-on-top:
    diagnoses:
      - last-key-on-top
    vary:
      keys:
        - '"a", "b"'
        - '"b", "a"'
        - '"a", "b", "c"'
        - '"c", "a"'
      way:
        - fold: reduce
          note: "`reduce` wraps with the first key first, so the last ends up on top"
        - fold: reduceRight
          note: "`reduceRight` wraps with the last key first, so the first ends up on top"
    code: |
      type Tree = number | { [key: string]: Tree };
      const keys = [$keys];
      const tree = keys.$fold<Tree>((inner, key) => ({ [key]: inner }), 0);
    value: tree
    why: $note.

  how-far-down-it-goes:
    diagnoses:
      - one-level-down
      - stops-at-a-branch
    vary:
      tree:
        - "[1, [2, 3]]"
        - "[[1, 2], [3, [4, 5]]]"
        - "[1, 2, [3, [4]]]"
      way:
        - inner: count(one)
          note: Each branch is counted in the same way, to any depth
        - inner: "1"
          note: Each child counts as one, whether it is a leaf or a branch
        - inner: "(Array.isArray(one) ? one.length : 1)"
          note: This looks one level down, and takes whatever is there for a leaf
    code: |
      type Tree = number | Tree[];
      function count(tree: Tree): number {
        if (!Array.isArray(tree)) return 1;
        let sum = 0;
        for (const one of tree) sum += $inner;
        return sum;
      }
    value: count($tree)
    why: $note.

  a-depth-in-the-type:
    diagnoses:
      - bare-lists
    vary:
      shape:
        - string[][]
        - string | Menu[]
        - string[] | Menu[]
      given:
        - '[["a"]]'
        - '["a"]'
        - '[[["a"]]]'
        - '["a", ["b"]]'
    code: |
      type Menu = $shape;
    compiles: "const menu: Menu = $given;"
    why:
      "`string[][]` has exactly two levels. A recursive type has any depth: with `string`
      as its leaf, leaves and lists may mix, and with `string[]` a list holds only
      strings or only lists."
