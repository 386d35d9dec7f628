- why: An array is never falsy.
  mutants:
    - ["return found?.items ?? [];", "return found?.items || [];"]
- why: The statement speaks of the one group with those keys, which is both first and
    last.
  mutants:
    - [
        "const found = groups.find((group) => group.keys.every((key, at) => key === keys[at]));",
        "const found = groups.findLast((group) => group.keys.every((key, at) => key === keys[at]));",
      ]
- why: A group is no array, so there is nothing to flatten.
  mutants:
    - [
        "groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({",
        "groupBy(group.items, keyOf).flatMap(({ keys: [key], items }) => ({",
      ]
    - ["groupBy(group.items, keyOf).map(", "groupBy(group.items, keyOf).flatMap("]
- why: A tuple of keys has no optional place, and a read-only one need not be accepted.
  mutants:
    - ['keys: Readonly<G["keys"]>,', 'keys: Required<G["keys"]>,']
    - ["keys: NoInfer<Readonly<Keys>>,", "keys: NoInfer<Required<Keys>>,"]
