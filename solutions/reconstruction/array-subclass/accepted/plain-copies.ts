export class Series<T> extends Array<T> {
  // For concat, splice and the rest, which are not overridden.
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  // Private, so that the only keys of a series are its indexes.
  readonly #unit: string;

  constructor(unit: string, values: Iterable<T> = []) {
    super();
    this.#unit = unit;
    for (const value of values) this.push(value);
  }

  get unit(): string {
    return this.#unit;
  }

  override map<U>(f: (value: T, index: number, array: T[]) => U): Series<U> {
    return this.#like([...this].map(f));
  }

  override filter<S extends T>(
    keep: (value: T, index: number, array: T[]) => value is S,
  ): Series<S>;
  override filter(keep: (value: T, index: number, array: T[]) => unknown): this;
  override filter(keep: (value: T, index: number, array: T[]) => unknown): this {
    return this.#like([...this].filter(keep));
  }

  override slice(start?: number, end?: number): this {
    return this.#like([...this].slice(start, end));
  }

  /** Of this one's class and unit. Each caller's result type says what it holds. */
  #like<Result>(values: readonly unknown[]): Result {
    return Reflect.construct(this.constructor, [this.unit, values]);
  }
}
