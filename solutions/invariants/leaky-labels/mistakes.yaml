version: 1
mistakes:
  check-lost:
    - replace: check(labels, this.#rows);
      with: ""
  demands-mutable:
    - replace: "constructor(labels: Labels, rows: readonly Row[]) {"
      with: "constructor(labels: string[], rows: number[][]) {"
  freezes-the-callers:
    - replace: return Object.freeze([...items]);
      with: return Object.freeze(items);
  lossy-copy:
    - replace: return Object.freeze([...items]);
      with: return Object.freeze(JSON.parse(JSON.stringify(items)));
  rows-leak-out:
    - replace: return Object.freeze(rows.map(frozenCopy));
      with: return Object.freeze(rows.map((row) => [...row]));
  setter-leaks:
    - replace: |-
        check(labels, this.#rows);
        this.#labels = frozenCopy(labels);
      with: |-
        check(labels, this.#rows);
        this.#labels = labels;
  shallow-copy:
    - replace: return Object.freeze(rows.map(frozenCopy));
      with: return frozenCopy(rows);
  trusts-a-freeze:
    - replace: "return Object.freeze(rows.map(frozenCopy));"
      with: "return Object.isFrozen(rows) ? rows : Object.freeze(rows.map(frozenCopy));"
  types-only:
    - replace: return Object.freeze([...items]);
      with: return [...items];
    - replace: return Object.freeze(rows.map(frozenCopy));
      with: return rows.map(frozenCopy);
