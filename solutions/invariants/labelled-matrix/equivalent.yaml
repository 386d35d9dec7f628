- why: What is returned is `undefined`.
  mutants:
    - [
        "this.replace([...this.names, label], widened);",
        "return this.replace([...this.names, label], widened);",
      ]
    - [
        "this.replace([...labels, label], widened);",
        "return this.replace([...labels, label], widened);",
      ]
- why: Loose and strict comparison agree on these types.
  mutants:
    - [
        "const misfit = rows.find((row) => row.length !== labels.length);",
        "const misfit = rows.find((row) => row.length != labels.length);",
      ]
    - ["if (cells.length !== rows.length) {", "if (cells.length != rows.length) {"]
    - [
        "if (cells.length !== this.cells.length) {",
        "if (cells.length != this.cells.length) {",
      ]
    - ["if (length !== labels.length) {", "if (length != labels.length) {"]
- why: In the constructor the field is still unset, so it is assigned either way.
  mutants:
    - [
        "this.#contents = checked(labels, rows);",
        "this.#contents ??= checked(labels, rows);",
      ]
    - [
        "this.#contents = checked(labels, rows);",
        "this.#contents ||= checked(labels, rows);",
      ]
- why: The getter gives the same array.
  mutants:
    - ["if (cells.length !== rows.length) {", "if (cells.length !== this.rows.length) {"]
    - [
        "const widened = rows.map((row, at) => [...row, cells[at]]);",
        "const widened = this.rows.map((row, at) => [...row, cells[at]]);",
      ]
    - [
        "this.replace([...labels, label], widened);",
        "this.replace([...this.labels, label], widened);",
      ]
    - [
        "throw new RangeError(`a column has ${cells.length} cells for ${rows.length} rows`);",
        "throw new RangeError(`a column has ${cells.length} cells for ${this.rows.length} rows`);",
      ]
- why: The constructor replaces the first value at once.
  mutants:
    - ["[]", '["Stryker was here"]']
- why: The message still gives both counts.
  mutants:
    - [
        "throw new RangeError(`row ${at}: wanted ${labels.length}, got ${length}`);",
        "throw new RangeError(`row ${length}: wanted ${labels.length}, got ${length}`);",
      ]
- why: Every row is kept, and the statement does not ask for copies.
  mutants:
    - [
        "this.cells = rows.map((row) => [...row]);",
        "this.cells = rows.filter((row) => [...row]);",
      ]
