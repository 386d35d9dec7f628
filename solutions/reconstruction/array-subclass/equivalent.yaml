- why: The statement does not ask for thisArg.
  mutants:
    - [
        "return this.#withValues(super.map(convert, thisArg));",
        "return this.#withValues(super.map(convert, convert));",
      ]
    - [
        "return this.#withValues(super.filter(keep, thisArg));",
        "return this.#withValues(super.filter(keep, keep));",
      ]
- why: The statement promises callbacks only the value and the index, so the third parameter's type is free.
  mutants:
    - [
        "keep: (value: T, index: number, array: T[]) => value is S,",
        "keep: (value: T, index: number, array: S[]) => value is S,",
      ]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.#unit = unit;", "this.#unit ??= unit;"]
    - ["this.#unit = unit;", "this.#unit ||= unit;"]
- why: The getter returns that field.
  mutants:
    - [
        "return Reflect.construct(this.constructor, [this.unit, values]);",
        "return Reflect.construct(this.constructor, [this.#unit, values]);",
      ]
