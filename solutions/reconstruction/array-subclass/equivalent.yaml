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
    - [
        "filter<S extends T>(f: (value: T, index: number, array: T[]) => value is S): Series<S>;",
        "filter<S extends T>(f: (value: T, index: number, array: S[]) => value is S): Series<S>;",
      ]
- why: The constructor replaces the empty unit before anything reads it.
  mutants:
    - ['""', '"Stryker was here!"']
    - ["this.#unit = unit;", "this.#unit += unit;"]
    - ["this.#unit = unit;", "this.#unit ||= unit;"]
- why: An end past the length is cut to the length.
  mutants:
    - [
        "slice(from = 0, to = this.length): this {",
        "slice(from = 0, to = this.length + 1): this {",
      ]
- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        'if (typeof unit === "number") return new Array(unit) as Series<T>;',
        'if (typeof unit == "number") return new Array(unit) as Series<T>;',
      ]
- why: The array is empty, so both ends are the same place.
  mutants:
    - ["this.push(...values);", "this.unshift(...values);"]
- why: The getter returns that field.
  mutants:
    - [
        "return Reflect.construct(this.constructor, [this.unit, values]);",
        "return Reflect.construct(this.constructor, [this.#unit, values]);",
      ]
    - [
        "return Reflect.construct(this.constructor, [this.unit, [...this].filter(f)]);",
        "return Reflect.construct(this.constructor, [this.#unit, [...this].filter(f)]);",
      ]
    - [
        "return Reflect.construct(this.constructor, [this.unit, [...this].slice(from, to)]);",
        "return Reflect.construct(this.constructor, [this.#unit, [...this].slice(from, to)]);",
      ]
