version: 1
mistakes:
  guard-forgotten:
    - replace: |-
        override filter<S extends T>(
          keep: (value: T, index: number, array: T[]) => value is S,
          thisArg?: unknown,
        ): Series<S>;
        override filter(keep: Visitor<T, unknown>, thisArg?: unknown): Series<T>;
      with: ""
  names-the-class:
    - replace: |-
        const Same = this.constructor as typeof Series;
        return new Same(this.unit, values);
      with: return new Series(this.unit, values);
  one-value-is-a-length:
    - replace: |-
        super();
        for (const value of values) this.push(value);
      with: super(...values);
  only-map:
    - replace: |-
        override filter<S extends T>(
          keep: (value: T, index: number, array: T[]) => value is S,
          thisArg?: unknown,
        ): Series<S>;
        override filter(keep: Visitor<T, unknown>, thisArg?: unknown): Series<T>;
        override filter(keep: Visitor<T, unknown>, thisArg?: unknown): Series<T> {
          return this.#withValues(super.filter(keep, thisArg));
        }

        override slice(start?: number, end?: number): Series<T> {
          return this.#withValues(super.slice(start, end));
        }
      with: ""
  species-unchanged:
    - replace: |-
        static override get [Symbol.species](): ArrayConstructor {
          return Array;
        }
      with: ""
  typed-as-an-array:
    - replace: "override map<U>(convert: Visitor<T, U>, thisArg?: unknown): Series<U> {"
      with: "override map<U>(convert: Visitor<T, U>, thisArg?: unknown): U[] {"
