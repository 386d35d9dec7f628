version: 1
mistakes:
  bare-lists.2:
    - replace: |-
        ): Tree<K, T> {
        return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));
      with: |-
        ) {
          if (keyOfs.length === 0) return items;
          const groups = [...groupBy(items, keyOfs[0])];
          return new Map(groups.map(([key, group]) => [key, groupAll(group, keyOfs.slice(1))]));
  forgets-the-key-type:
    - replace: return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));
      with: return keyOfs.reduce((tree, keyOf) => split(tree, keyOf), leaf<K, T>(items));
    - replace: |-
        export function regroup<K, T>(
          tree: Tree<K, T>,
          keyOf: (item: T) => NoInfer<K>,
        ): Tree<K, T> {
      with: |-
        export function regroup<T>(
          tree: Tree<unknown, T>,
          keyOf: (item: T) => unknown,
        ): Tree<unknown, T> {
          return split(tree, keyOf);
        }
        function split<K, T>(tree: Tree<K, T>, keyOf: (item: T) => K): Tree<K, T> {
    - replace: ": branch(tree.children, (child) => regroup(child, keyOf));"
      with: ": branch(tree.children, (child) => split(child, keyOf));"
  key-widens-the-tree:
    - replace: |-
        export function regroup<K, T>(
          tree: Tree<K, T>,
          keyOf: (item: T) => NoInfer<K>,
        ): Tree<K, T> {
      with: "export function regroup<K, T>(tree: Tree<K, T>, keyOf: (item: T) => K): Tree<K, T> {"
  last-key-on-top:
    - replace: return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));
      with: return keyOfs.reduceRight((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));
  level-by-level:
    - replace: 'return tree.kind === "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);'
      with: |-
        const items: T[] = [];
        const queue = [tree];
        for (const next of queue) {
          if (next.kind === "leaf") items.push(...next.items);
          else queue.push(...next.children.values());
        }
        return items;
  one-level-down:
    - replace: ": branch(tree.children, (child) => regroup(child, keyOf));"
      with: |-
        : branch(tree.children, (child) =>
            child.kind === "leaf" ? regroup(child, keyOf) : child,
          );
  stops-at-a-branch:
    - replace: ": branch(tree.children, (child) => regroup(child, keyOf));"
      with: ": branch(tree.children, (child) => child);"
