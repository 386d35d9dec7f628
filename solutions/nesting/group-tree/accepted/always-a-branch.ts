import { groupBy } from "./given";

// `?: never` lets either field be read from any tree, and keeps a tree from having both.
type Leaf<T> = { kind: "leaf"; items: readonly T[]; children?: never };
type Branch<K, T> = { kind: "branch"; children: Map<K, Tree<K, T>>; items?: never };

export type Tree<K, T> = Leaf<T> | Branch<K, T>;

export function groupAll<const K, T>(
  items: readonly T[],
  keyOfs: readonly ((item: T) => K)[],
): Tree<K, T> {
  let tree: Tree<K, T> = { kind: "leaf", items };
  for (const keyOf of keyOfs) tree = regroup<K, T>(tree, keyOf);
  return tree;
}

// Whichever shape goes in, a branch comes out, and the type can say so.
export function regroup<K, T>(
  tree: Tree<K, T>,
  keyOf: (item: T) => NoInfer<K>,
): Branch<K, T> {
  const children = new Map<K, Tree<K, T>>();
  if (tree.kind === "leaf") {
    for (const [key, items] of groupBy(tree.items, keyOf))
      children.set(key, { kind: "leaf", items });
  } else {
    for (const [key, child] of tree.children) children.set(key, regroup(child, keyOf));
  }
  return { kind: "branch", children };
}

export function itemsOf<K, T>(tree: Tree<K, T>): readonly T[] {
  return tree.items ?? [...tree.children.values()].flatMap(itemsOf);
}
