version: 1
mistakes:
  array-as-key:
    - replace: "groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({"
      with: "groupBy(group.items, (item) => [keyOf(item)]).map(({ keys: [[key]], items }) => ({"
  keys-as-a-list:
    - replace: "): Group<[...Keys, K], T>[] {"
      with: "): Group<(Keys[number] | K)[], T>[] {"
  keys-as-text:
    - replace: |-
        groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({
          keys: [...group.keys, key],
      with: |-
        groupBy(group.items, (item) => JSON.stringify(keyOf(item))).map(({ items }) => ({
          keys: [...group.keys, keyOf(items[0])],
  lookup-by-identity:
    - replace: const found = groups.find((group) => group.keys.every((key, at) => key === keys[at]));
      with: const found = groups.find((group) => group.keys === keys);
  lookup-by-likeness:
    - replace: const found = groups.find((group) => group.keys.every((key, at) => key === keys[at]));
      with: |-
        const wanted = JSON.stringify(keys);
        const found = groups.find((group) => JSON.stringify(group.keys) === wanted);
  lookup-ignores-position:
    - replace: const found = groups.find((group) => group.keys.every((key, at) => key === keys[at]));
      with: const found = groups.find((group) => group.keys.every((key) => keys.includes(key)));
  lookup-takes-any-keys:
    - replace: "keys: NoInfer<Keys>,"
      with: "keys: Keys,"
  newest-key-first:
    - replace: "): Group<[...Keys, K], T>[] {"
      with: "): Group<[K, ...Keys], T>[] {"
    - replace: "keys: [...group.keys, key],"
      with: "keys: [key, ...group.keys],"
