version: 1
mistakes:
  body-sees-the-base-hook.2:
    - replace: |-
        interface RebuildsAs<Result> {
          readonly values: readonly number[];
          withValues(values: readonly number[]): Result;
        }

        export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {
      with: |-
        type Rebuilt<C extends Collection> = ReturnType<C["withValues"]>;
        export function scale<C extends Collection>(collection: C, factor: number): Rebuilt<C> {
    - replace: "export function add<Result>(left: RebuildsAs<Result>, right: Collection): Result {"
      with: "export function add<C extends Collection>(left: C, right: Collection): Rebuilt<C> {"
  built-like-the-right:
    - replace: "export function add<Result>(left: RebuildsAs<Result>, right: Collection): Result {"
      with: "export function add<Result>(left: Collection, right: RebuildsAs<Result>): Result {"
    - replace: return left.withValues(left.values.map((value, index) => value + right.values[index]));
      with: return right.withValues(left.values.map((value, index) => value + right.values[index]));
  hook-returns-this:
    - replace: "abstract withValues(values: readonly number[]): Collection;"
      with: "abstract withValues(values: readonly number[]): this;"
    - replace: |-
        override withValues(values: readonly number[]): Samples {
          return new Samples(values);
      with: |-
        override withValues(values: readonly number[]): this {
          return Reflect.construct(this.constructor, [values]);
    - replace: |-
        override withValues(values: readonly number[]): Readings {
          return new Readings(this.unit, values);
      with: |-
        override withValues(values: readonly number[]): this {
          return Reflect.construct(this.constructor, [this.unit, values]);
  optional-hook:
    - replace: "abstract withValues(values: readonly number[]): Collection;"
      with: |-
        withValues(values: readonly number[]): Collection {
          return Reflect.construct(this.constructor, [values]);
    - replace: export class Samples extends Collection {
      with: |-
        }
        export class Samples extends Collection {
  result-type-not-from-hook:
    - replace: |-
        interface RebuildsAs<Result> {
          readonly values: readonly number[];
          withValues(values: readonly number[]): Result;
        }

        export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {
      with: "export function scale(collection: Collection, factor: number): Collection {"
    - replace: "export function add<Result>(left: RebuildsAs<Result>, right: Collection): Result {"
      with: "export function add(left: Collection, right: Collection): Collection {"
  result-type-not-from-hook.2:
    - replace: |-
        interface RebuildsAs<Result> {
          readonly values: readonly number[];
          withValues(values: readonly number[]): Result;
        }

        export function scale<Result>(collection: RebuildsAs<Result>, factor: number): Result {
      with: |-
        export function scale<C extends Collection>(collection: C, factor: number): C;
        export function scale(collection: Collection, factor: number): Collection {
    - replace: "export function add<Result>(left: RebuildsAs<Result>, right: Collection): Result {"
      with: |-
        export function add<C extends Collection>(left: C, right: Collection): C;
        export function add(left: Collection, right: Collection): Collection {
  still-guessing:
    - replace: return new Readings(this.unit, values);
      with: return Reflect.construct(this.constructor, [values]);
  uneven-lengths:
    - replace: if (left.values.length !== right.values.length) {
      with: if (left.values.length > right.values.length) {
  uneven-lengths.2:
    - replace: "if (left.values.length !== right.values.length) {"
      with: "if (left.values.length > 0 && left.values.length !== right.values.length) {"
  writes-in-place:
    - replace: return collection.withValues(collection.values.map((value) => value * factor));
      with: |-
        const scaled = collection.values.map((value) => value * factor);
        return collection.withValues(Object.assign(collection.values, scaled));
