/** Lists each item under each of its keys. An empty key is no key. */
export function indexBy<T, Key>(items: Iterable<T>, keysOf: (item: T) => readonly Key[]): Map<Key, T[]> {
  const index = new Map<Key, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (key !== "" && !index.get(key)?.push(item)) index.set(key, [item]);
    }
  }
  return index;
}
