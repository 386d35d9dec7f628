import { groupBy } from "./given";

type Keys<G, Found extends unknown[] = []> =
  G extends ReadonlyMap<infer K, infer V> ? Keys<V, [...Found, K]> : Found;

type Bottom<G> = G extends ReadonlyMap<unknown, infer V> ? Bottom<V> : G;

type Item<G> = Bottom<G> extends readonly (infer T)[] ? T : never;

type Build<Path, End> = Path extends [...infer Above, infer Last]
  ? Build<Above, Map<Last, End>>
  : End;

// Takes the type apart into keys and item, then builds the longer one from the inside.
export function deepen<G, K>(
  grouping: G & (Bottom<G> extends readonly unknown[] ? unknown : never),
  keyOf: (item: Item<G>, path: Keys<G>) => K,
): Build<Keys<G>, Map<K, Item<G>[]>> {
  const top = new Map<unknown, unknown>();
  const jobs: [unknown, typeof top, unknown[]][] = [[grouping, top, []]];
  // The loop also reaches the jobs that are added while it runs.
  for (const [from, into, path] of jobs) {
    if (from instanceof Map) {
      for (const [key, below] of from) {
        const copy = new Map<unknown, unknown>();
        into.set(key, copy);
        jobs.push([below, copy, [...path, key]]);
      }
      continue;
    }
    const groups = groupBy(from as Item<G>[], (item) => keyOf(item, path as Keys<G>));
    for (const [key, items] of groups) into.set(key, items);
  }
  return top as Build<Keys<G>, Map<K, Item<G>[]>>;
}
