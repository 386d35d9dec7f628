version: 1
mistakes:
  accepts-anything:
    - replace: export function deepen<G extends Grouping, K>(
      with: export function deepen<G extends readonly unknown[] | ReadonlyMap<unknown, unknown>, K>(
  deepens-in-place:
    - replace: |-
        return new Map(
          Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
        );
      with: |-
        const map = level as Map<unknown, Grouping>;
        for (const [key, below] of map) map.set(key, descend(below, [...path, key]));
        return map;
  fixed-depth:
    - replace: Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
      with: |-
        Array.from(level, ([key, below]) => [
          key,
          isItems(below) ? descend(below, [...path, key]) : below,
        ]),
  fixed-depth.2:
    - replace: Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
      with: |-
        Array.from(level, ([key, below]) => [
          key,
          groupBy(below as readonly unknown[], (item) => keyAt(item, [key])),
        ]),
  looks-inside-items:
    - replace: |-
        type ItemOf<G> = G extends readonly (infer Item)[]
          ? Item
      with: |-
        type ItemOf<G> = G extends readonly (infer Item)[]
          ? ItemOf<Item>
    - replace: ": never;"
      with: ": G;"
  loose-result:
    - replace: "? Map<Key, Deepened<Below, K>>"
      with: "? Map<Key, Map<K, ItemOf<Below>[]>>"
  loose-result.2:
    - replace: |-
        export function deepen<G extends Grouping, K>(
        grouping: G,
        keyOf: (item: ItemOf<G>, path: Readonly<PathOf<G>>) => K,
        ): Deepened<G, K> {
      with: |-
        export function deepen<T, K>(
          grouping: readonly T[],
          keyOf: (item: T, path: []) => K,
        ): Map<K, T[]>;
        export function deepen<A, T, K>(
          grouping: ReadonlyMap<A, readonly T[]>,
          keyOf: (item: T, path: [A]) => K,
        ): Map<A, Map<K, T[]>>;
        export function deepen<K>(
          grouping: Grouping,
          keyOf: (item: unknown, path: never) => K,
        ): unknown {
    - replace: descend(grouping, []) as Deepened<G, K>;
      with: descend(grouping, []);
  mutable-only:
    - replace: type ItemOf<G> = G extends readonly (infer Item)[]
      with: type ItemOf<G> = G extends (infer Item)[]
  object-for-a-map:
    - replace: if (isItems(level)) return groupBy(level, (item) => keyAt(item, path));
      with: |-
        if (isItems(level)) {
          const groups = groupBy(level, (item) => keyAt(item, path));
          return Object.fromEntries(groups);
        }
  one-shared-path:
    - replace: "function descend(level: Grouping, path: readonly unknown[]): Grouping {"
      with: |-
        const path: unknown[] = [];
        function descend(level: Grouping): Grouping {
    - replace: |-
        return new Map(
          Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
        );
      with: |-
        const deeper = new Map<unknown, Grouping>();
        for (const [key, below] of level) {
          path.push(key);
          deeper.set(key, descend(below));
          path.pop();
    - replace: return descend(grouping, []) as Deepened<G, K>;
      with: return deeper;
    - replace: "function isItems(level: Grouping): level is readonly unknown[] {"
      with: |-
        return descend(grouping) as Deepened<G, K>;
        }
        function isItems(level: Grouping): level is readonly unknown[] {
  overload-ladder:
    - replace: |-
        type Deepened<G, K> =
          G extends ReadonlyMap<infer Key, infer Below>
            ? Map<Key, Deepened<Below, K>>
            : Map<K, ItemOf<G>[]>;
      with: |-
        type Deepened<G, K> = G extends readonly (infer T)[]
          ? Map<K, T[]>
          : G extends ReadonlyMap<infer A, readonly (infer T)[]>
            ? Map<A, Map<K, T[]>>
            : G extends ReadonlyMap<infer A, ReadonlyMap<infer B, readonly (infer T)[]>>
              ? Map<A, Map<B, Map<K, T[]>>>
              : Grouping;
  empty-groups-vanish:
    - replace: Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
      with: |-
        Array.from(level, ([key, below]): [unknown, Grouping] => [key, descend(below, [...path, key])])
          .filter(([, below]) => [...below].length > 0),
  path-as-a-list:
    - replace: "G extends ReadonlyMap<infer Key, infer Below> ? [Key, ...PathOf<Below>] : [];"
      with: "G extends ReadonlyMap<infer Key, infer Below> ? (Key | PathOf<Below>[number])[] : [];"
  path-backwards:
    - replace: Array.from(level, ([key, below]) => [key, descend(below, [...path, key])]),
      with: Array.from(level, ([key, below]) => [key, descend(below, [key, ...path])]),
