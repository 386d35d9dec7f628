version: 1
mistakes:
  asks-itself:
    - replace: "return (asked) => (asked === item ? bag(asked) + 1 : bag(asked));"
      with: |-
        let next = bag;
        next = (asked) => (asked === item ? next(asked) + 1 : next(asked));
        return next;
  goes-into-debt:
    - replace: "return (asked) => (asked === item ? Math.max(bag(asked) - 1, 0) : bag(asked));"
      with: "return (asked) => (asked === item ? bag(asked) - 1 : bag(asked));"
  goes-into-debt.2:
    - replace: return bag(item);
      with: return Math.max(bag(item), 0);
    - replace: "return (asked) => (asked === item ? Math.max(bag(asked) - 1, 0) : bag(asked));"
      with: "return (asked) => (asked === item ? bag(asked) - 1 : bag(asked));"
  look-alike-items:
    - replace: "return (asked) => (asked === item ? bag(asked) + 1 : bag(asked));"
      with: "return (asked) => (String(asked) === String(item) ? bag(asked) + 1 : bag(asked));"
  never-empty:
    - replace: return () => 0;
      with: return () => 1;
  removes-from-everything:
    - replace: |-
        export function remove<T>(bag: Bag<T>, item: NoInfer<T>): Bag<T> {
          return (asked) => (asked === item ? Math.max(bag(asked) - 1, 0) : bag(asked));
      with: |-
        export function remove<T>(bag: Bag<T>, _item: NoInfer<T>): Bag<T> {
          return (asked) => Math.max(bag(asked) - 1, 0);
  removes-them-all:
    - replace: "return (asked) => (asked === item ? Math.max(bag(asked) - 1, 0) : bag(asked));"
      with: "return (asked) => (asked === item ? 0 : bag(asked));"
  union-of-sets:
    - replace: return (asked) => left(asked) + right(asked);
      with: return (asked) => Math.max(left(asked), right(asked));
