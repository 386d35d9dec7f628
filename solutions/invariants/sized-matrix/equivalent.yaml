- why: Loose and strict comparison agree on these types.
  mutants:
    - ["if (items.length !== count) {", "if (items.length != count) {"]
    - ["if (rows.length !== height)", "if (rows.length != height)"]
    - ["if (list.length !== width)", "if (list.length != width)"]
    - [
        'const noun = list === labels ? "labels" : "cells";',
        'const noun = list == labels ? "labels" : "cells";',
      ]
    - [
        "this.#cells.filter((_, at) => at % this.width === x),",
        "this.#cells.filter((_, at) => at % this.width == x),",
      ]
- why: In the constructor the field is still unset, so it is assigned either way.
  mutants:
    - [
        'this.labels = exactly(width, "labels", labels);',
        'this.labels ??= exactly(width, "labels", labels);',
      ]
    - [
        'this.labels = exactly(width, "labels", labels);',
        'this.labels ||= exactly(width, "labels", labels);',
      ]
    - [
        'this.rows = exactly(height, "rows", copies);',
        'this.rows ??= exactly(height, "rows", copies);',
      ]
    - [
        'this.rows = exactly(height, "rows", copies);',
        'this.rows ||= exactly(height, "rows", copies);',
      ]
    - ["this.#size = size;", "this.#size ??= size;"]
    - ["this.#size = size;", "this.#size ||= size;"]
    - ["this.#labels = labels;", "this.#labels ??= labels;"]
    - ["this.#labels = labels;", "this.#labels ||= labels;"]
    - ["this.#cells = cells;", "this.#cells ??= cells;"]
    - ["this.#cells = cells;", "this.#cells ||= cells;"]
- why: The same value, read or worked out another way.
  mutants:
    - [
        'this.labels = exactly(width, "labels", labels);',
        'this.labels = exactly(this.width, "labels", labels);',
      ]
    - [
        'this.rows = exactly(height, "rows", copies);',
        'this.rows = exactly(this.height, "rows", copies);',
      ]
    - [
        'const copies = rows.map((row) => exactly(width, "cells", row));',
        'const copies = rows.map((row) => exactly(this.width, "cells", row));',
      ]
    - [
        "const columns = this.#labels.map((_, x) =>",
        "const columns = this.labels.map((_, x) =>",
      ]
    - [
        "this.#cells.slice(y * this.width, (y + 1) * this.width),",
        "this.#cells.slice(y * this.width, (1 + y) * this.width),",
      ]
- why: An arrow function has no use for `this`, and a cell is no array to flatten.
  mutants:
    - [
        "const columns = this.labels.map((_, at) => this.rows.map((row) => row[at]));",
        "const columns = this.labels.map((_, at) => this.rows.map((row) => row[at], _));",
      ]
    - [
        "const columns = this.labels.map((_, at) => this.rows.map((row) => row[at]));",
        "const columns = this.labels.map((_, at) => this.rows.flatMap((row) => row[at]));",
      ]
- why: The same tuple type is built.
  mutants:
    - [': Built["length"] extends N', ': N extends Built["length"]']
    - [": Tuple<T, N, [...Built, T]>;", ": Tuple<T, N, [T, ...Built]>;"]
- why: Of several wrong counts, any one may be reported.
  mutants:
    - [
        "for (const list of [labels, ...rows]) {",
        "for (const list of [...rows, labels]) {",
      ]
