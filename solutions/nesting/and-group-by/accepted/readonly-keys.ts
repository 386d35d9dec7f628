import { type Group, groupBy } from "./given";

export function andGroupBy<Keys extends readonly unknown[], T, K>(
  groups: readonly Group<Keys, T>[],
  keyOf: (item: T) => K,
): Group<readonly [...Keys, K], T>[] {
  return groups.flatMap((group) =>
    groupBy(group.items, keyOf).map(
      (part): Group<readonly [...Keys, K], T> => ({
        keys: [...group.keys, part.keys[0]],
        items: part.items,
      }),
    ),
  );
}

// A read-only parameter takes both kinds of tuple.
export function itemsAt<Keys extends readonly unknown[], T>(
  groups: readonly Group<Keys, T>[],
  keys: NoInfer<Readonly<Keys>>,
): readonly T[] {
  const found = groups.find((group) => group.keys.every((key, at) => key === keys[at]));
  return found?.items ?? [];
}
