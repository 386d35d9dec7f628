- why: The field is still undefined when the constructor first assigns it.
  mutants:
    - [
        "this.#next = next ?? this.#current.map(() => new Cell(false));",
        "this.#next ??= next ?? this.#current.map(() => new Cell(false));",
      ]
    - [
        "this.#next = next ?? this.#current.map(() => new Cell(false));",
        "this.#next ||= next ?? this.#current.map(() => new Cell(false));",
      ]
- why: The length climbs from 0 by ones, so it stops at 9 either way.
  mutants:
    - [
        "else while (this.#current.length < 9) this.#current.push(new Cell(false));",
        "else while (this.#current.length !== 9) this.#current.push(new Cell(false));",
      ]
- why: An array is never falsy, so || and ?? agree.
  mutants:
    - [
        "this.#next = next ?? this.#current.map(() => new Cell(false));",
        "this.#next = next || this.#current.map(() => new Cell(false));",
      ]
- why: The getter returns that very field.
  mutants:
    - [
        "else while (this.#current.length < 9) this.#current.push(new Cell(false));",
        "else while (this.current.length < 9) this.#current.push(new Cell(false));",
      ]
    - [
        "this.#next = next ?? this.#current.map(() => new Cell(false));",
        "this.#next = next ?? this.current.map(() => new Cell(false));",
      ]
- why: The new cells are all alike, so either end will do.
  mutants:
    - [
        "else while (this.#current.length < 9) this.#current.push(new Cell(false));",
        "else while (this.#current.length < 9) this.#current.unshift(new Cell(false));",
      ]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "this.#next = next ?? this.#current.map(() => new Cell(false));",
        "this.#next = next ?? this.#current.flatMap(() => new Cell(false));",
      ]
