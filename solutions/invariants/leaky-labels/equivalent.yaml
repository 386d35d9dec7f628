- why: Loose and strict comparison agree on these types.
  mutants:
    - [
        "const misfit = rows.find((row) => row.length !== labels.length);",
        "const misfit = rows.find((row) => row.length != labels.length);",
      ]
    - ["if (row.length !== labels.length) {", "if (row.length != labels.length) {"]
- why: In the constructor the field is still unset, so it is assigned either way.
  mutants:
    - ["this.#labels = frozenCopy(labels);", "this.#labels ??= frozenCopy(labels);"]
    - ["this.#labels = frozenCopy(labels);", "this.#labels ||= frozenCopy(labels);"]
    - ["this.#rows = frozenRows(rows);", "this.#rows ??= frozenRows(rows);"]
    - ["this.#rows = frozenRows(rows);", "this.#rows ||= frozenRows(rows);"]
- why: The getter gives the same array.
  mutants:
    - ["check(labels, this.#rows);", "check(labels, this.rows);"]
    - ["check(this.#labels, rows);", "check(this.labels, rows);"]
    - ["return this.#rows[index];", "return this.rows[index];"]
- why: The constructor replaces the first value at once.
  mutants:
    - ["[]", '["Stryker was here"]']
