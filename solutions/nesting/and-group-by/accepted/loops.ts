import { type Group, groupBy } from "./given";

export function andGroupBy<T, K, Old extends readonly unknown[]>(
  groups: readonly Group<Old, T>[],
  keyOf: (item: T) => K,
): Group<[...Old, K], T>[] {
  const result: Group<[...Old, K], T>[] = [];
  for (const { keys, items } of groups) {
    for (const part of groupBy(items, keyOf)) {
      result.push({ keys: [...keys, ...part.keys], items: part.items });
    }
  }
  return result;
}

// Nothing is inferred from `G["keys"]`, so the groups alone decide the type of `keys`.
export function itemsAt<G extends Group<readonly unknown[], unknown>>(
  groups: readonly G[],
  keys: Readonly<G["keys"]>,
): G["items"][number][] {
  let candidates = groups;
  for (const [level, key] of keys.entries()) {
    candidates = candidates.filter((group) => group.keys[level] === key);
  }
  return candidates.flatMap((group) => group.items);
}
