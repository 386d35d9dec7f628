import { groupBy } from "./given";

interface Leaf<T> {
  readonly kind: "leaf";
  readonly items: readonly T[];
}

interface Branch<K, T> {
  readonly kind: "branch";
  readonly children: Map<K, Leaf<T> | Branch<K, T>>;
}

export type Tree<K, T> = Leaf<T> | Branch<K, T>;

export function groupAll<T, K>(
  items: readonly T[],
  keyOfs: readonly ((item: T) => K)[],
): Tree<K, T> {
  if (keyOfs.length === 0) return { kind: "leaf", items: [...items] };
  const children = new Map<K, Tree<K, T>>();
  for (const [key, group] of groupBy(items, keyOfs[0])) {
    children.set(key, groupAll(group, keyOfs.slice(1)));
  }
  return { kind: "branch", children };
}

export function regroup<T, K>(
  tree: Tree<K, T>,
  keyOf: (item: T) => NoInfer<K>,
): Tree<K, T> {
  if (tree.kind === "leaf") return groupAll(tree.items, [keyOf]);
  const children = new Map(tree.children);
  for (const [key, child] of tree.children) children.set(key, regroup(child, keyOf));
  return { kind: "branch", children };
}

export function itemsOf<T, K>(tree: Tree<K, T>): T[] {
  const items: T[] = [];
  // The last tree in is the first out, so children go in backwards.
  const waiting = [tree];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.kind === "leaf") for (const item of next.items) items.push(item);
    else waiting.push(...[...next.children.values()].reverse());
  }
  return items;
}
