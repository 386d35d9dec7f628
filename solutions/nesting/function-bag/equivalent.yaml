- why: A count is never negative, so any count but 0 is above 0.
  mutants:
    - [
        "bag(item) > 0 ? union(bag, only<T>(item, -1)) : bag;",
        "bag(item) !== 0 ? union(bag, only<T>(item, -1)) : bag;",
      ]
    - [
        "bag(item) > 0 ? union(bag, only<T>(item, -1)) : bag;",
        "bag(item) ? union(bag, only<T>(item, -1)) : bag;",
      ]
- why: A sum or a maximum is the same in either order.
  mutants:
    - [
        "return (asked) => left(asked) + right(asked);",
        "return (asked) => right(asked) + left(asked);",
      ]
    - [
        "return (asked) => (asked === item ? bag(asked) + 1 : bag(asked));",
        "return (asked) => (asked === item ? 1 + bag(asked) : bag(asked));",
      ]
    - [
        "return (asked) => (asked === item ? Math.max(bag(asked) - 1, 0) : bag(asked));",
        "return (asked) => (asked === item ? Math.max(0, bag(asked) - 1) : bag(asked));",
      ]
    - ["union(bag, only<T>(item, 1));", "union(only<T>(item, 1), bag);"]
    - [
        "bag(item) > 0 ? union(bag, only<T>(item, -1)) : bag;",
        "bag(item) > 0 ? union(only<T>(item, -1), bag) : bag;",
      ]
    - [
        "return (asked) => bags.reduce((sum, bag) => sum + bag(asked), 0);",
        "return (asked) => bags.reduceRight((sum, bag) => sum + bag(asked), 0);",
      ]
    - [
        "return (asked) => bags.reduce((sum, bag) => sum + bag(asked), 0);",
        "return (asked) => bags.reduce((sum, bag) => bag(asked) + sum, 0);",
      ]
