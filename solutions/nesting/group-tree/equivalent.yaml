- why: Both sides have one type, so loose equality agrees with strict.
  mutants:
    - ['return tree.kind === "leaf"', 'return tree.kind == "leaf"']
    - [
        'return tree.kind === "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);',
        'return tree.kind == "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);',
      ]
    - ['if (tree.kind === "leaf") {', 'if (tree.kind == "leaf") {']
    - [
        'if (keyOfs.length === 0) return { kind: "leaf", items: [...items] };',
        'if (keyOfs.length == 0) return { kind: "leaf", items: [...items] };',
      ]
    - [
        'if (tree.kind === "leaf") return groupAll(tree.items, [keyOf]);',
        'if (tree.kind == "leaf") return groupAll(tree.items, [keyOf]);',
      ]
    - [
        'if (next.kind === "leaf") for (const item of next.items) items.push(item);',
        'if (next.kind == "leaf") for (const item of next.items) items.push(item);',
      ]
- why: The statement allows a map that is read-only or not.
  mutants:
    - [
        '| { readonly kind: "branch"; readonly children: ReadonlyMap<K, Tree<K, T>> };',
        '| { readonly kind: "branch"; readonly children: Map<K, Tree<K, T>> };',
      ]
- why: An array is never falsy.
  mutants:
    - [
        "return tree.items ?? [...tree.children.values()].flatMap(itemsOf);",
        "return tree.items || [...tree.children.values()].flatMap(itemsOf);",
      ]
- why: The copy has the same entries, and setting a key that is there does not move it.
  mutants:
    - [
        "for (const [key, child] of tree.children) children.set(key, regroup(child, keyOf));",
        "for (const [key, child] of children) children.set(key, regroup(child, keyOf));",
      ]
- why: At the start only one tree is waiting.
  mutants:
    - [
        "for (let next = waiting.pop(); next; next = waiting.pop()) {",
        "for (let next = waiting.shift(); next; next = waiting.pop()) {",
      ]
- why: Only the reversed list is used, not the one that it came from.
  mutants:
    - [
        "else waiting.push(...[...next.children.values()].reverse());",
        "else waiting.push(...[...next.children.values()].toReversed());",
      ]
