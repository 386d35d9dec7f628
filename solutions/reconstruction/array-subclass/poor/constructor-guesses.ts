export class Series<T> extends Array<T> {
  #unit = "";

  constructor(unit: string, values: Iterable<T> = []) {
    super();
    if (typeof unit === "number") return new Array(unit) as Series<T>;
    this.#unit = unit;
    this.push(...values);
  }

  get unit() {
    return this.#unit;
  }

  map<U>(f: (value: T, index: number, array: T[]) => U): Series<U> {
    const values = Array.from(this, (value, index) => f(value, index, this));
    return Reflect.construct(this.constructor, [this.unit, values]);
  }

  filter<S extends T>(f: (value: T, index: number, array: T[]) => value is S): Series<S>;
  filter(f: (value: T, index: number, array: T[]) => unknown): this;
  filter(f: (value: T, index: number, array: T[]) => unknown): unknown {
    return Reflect.construct(this.constructor, [this.unit, [...this].filter(f)]);
  }

  slice(from = 0, to = this.length): this {
    return Reflect.construct(this.constructor, [this.unit, [...this].slice(from, to)]);
  }
}
