- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - [
        "this.#current = current ?? deadCells(9);",
        "this.#current ??= current ?? deadCells(9);",
      ]
    - [
        "this.#current = current ?? deadCells(9);",
        "this.#current ||= current ?? deadCells(9);",
      ]
    - [
        "this.#next = next ?? deadCells(this.#current.length);",
        "this.#next ??= next ?? deadCells(this.#current.length);",
      ]
    - [
        "this.#next = next ?? deadCells(this.#current.length);",
        "this.#next ||= next ?? deadCells(this.#current.length);",
      ]
- why: An array is never falsy, so || and ?? agree.
  mutants:
    - [
        "this.#current = current ?? deadCells(9);",
        "this.#current = current || deadCells(9);",
      ]
    - [
        "this.#next = next ?? deadCells(this.#current.length);",
        "this.#next = next || deadCells(this.#current.length);",
      ]
- why: The length climbs from 0 by ones, so it stops at the same place either way.
  mutants:
    - [
        "while (cells.length < length) cells.push(new Cell());",
        "while (cells.length !== length) cells.push(new Cell());",
      ]
- why: The new cells are all alike, so either end will do.
  mutants:
    - [
        "while (cells.length < length) cells.push(new Cell());",
        "while (cells.length < length) cells.unshift(new Cell());",
      ]
- why: The getter returns that very field.
  mutants:
    - [
        "this.#next = next ?? deadCells(this.#current.length);",
        "this.#next = next ?? deadCells(this.current.length);",
      ]
