type Test<T> = (value: unknown) => value is T;
type Has<Name extends string, T> = { readonly [Key in Name]: T };
type MayHave<Name extends string, T> = { readonly [Key in Name]?: T };

/** `NoInfer` keeps a default from widening the type that its field's test gives. */
type Default<Fields, T> = (earlier: Fields) => NoInfer<T>;

interface Changeable<Changes> {
  with(changes: Changes): this;
}

/** A nested record is replaced by another, or changed by what its own `with` takes. */
type ChangeTo<Inner> = Inner extends { with(changes: infer C): unknown }
  ? Inner | C
  : never;

/** Each line adds to what a record holds, what `new` takes, and what `with` takes. */
interface Definition<Fields, Input, Changes> {
  field<Name extends string, T>(
    name: Name,
    test: Test<T>,
  ): Definition<Fields & Has<Name, T>, Input & Has<Name, T>, Changes & MayHave<Name, T>>;
  field<Name extends string, T>(
    name: Name,
    test: Test<T>,
    makeDefault: Default<Fields, T>,
  ): Definition<
    Fields & Has<Name, T>,
    Input & MayHave<Name, T>,
    Changes & MayHave<Name, T>
  >;

  nested<Name extends string, T extends Changeable<never>>(
    name: Name,
    Class: new (input: never) => T,
  ): Definition<
    Fields & Has<Name, T>,
    Input & Has<Name, T>,
    Changes & MayHave<Name, ChangeTo<T>>
  >;
  nested<Name extends string, T extends Changeable<never>>(
    name: Name,
    Class: new (input: never) => T,
    makeDefault: Default<Fields, T>,
  ): Definition<
    Fields & Has<Name, T>,
    Input & MayHave<Name, T>,
    Changes & MayHave<Name, ChangeTo<T>>
  >;

  derive<Name extends string, T>(
    name: Name,
    compute: (earlier: Fields) => T,
  ): Definition<
    Fields & Has<Name, T>,
    Input & MayHave<Name, never>,
    Changes & MayHave<Name, never>
  >;

  check(message: string, holds: (earlier: Fields) => boolean): this;

  build(): new (input: Input) => Fields & Changeable<Changes>;
}

// The typed outside meets the untyped inside here, and nowhere else.
export function record(): Definition<unknown, unknown, unknown>;
export function record(): object {
  return define([]);
}

type Values = Readonly<Record<string, unknown>>;
type Compute = (earlier: Values) => unknown;

interface InputLine {
  readonly kind: "field" | "nested";
  readonly name: string;
  readonly test: (value: unknown) => boolean;
  readonly makeDefault?: Compute;
}

type Line =
  | InputLine
  | { readonly kind: "derive"; readonly name: string; readonly compute: Compute }
  | { readonly kind: "check"; readonly message: string; readonly holds: Compute };

function define(lines: readonly Line[]): object {
  const add = (line: Line): object => define([...lines, line]);
  return {
    field: (name: string, test: Test<unknown>, makeDefault?: Compute) =>
      add({ kind: "field", name, test, makeDefault }),
    nested: (name: string, Class: new () => object, makeDefault?: Compute) =>
      add({ kind: "nested", name, test: (value) => value instanceof Class, makeDefault }),
    derive: (name: string, compute: Compute) => add({ kind: "derive", name, compute }),
    check: (message: string, holds: Compute) => add({ kind: "check", message, holds }),
    build: () => classOf(lines),
  };
}

function classOf(lines: readonly Line[]): new (input: Values) => Changeable<Values> {
  const inputs = lines.filter((line) => "test" in line);

  return class {
    constructor(input: Values) {
      for (const [key, value] of Object.entries(input)) {
        if (value !== undefined && !inputs.some((line) => line.name === key)) {
          throw new TypeError(`"${key}" is not a field that can be given`);
        }
      }
      // Freezing the whole record would stop a subclass from adding fields.
      for (const [name, value] of Object.entries(run(lines, input))) {
        Object.defineProperty(this, name, { value, enumerable: true });
      }
    }

    with(changes: Values): this {
      // Keys that do not belong stay in, for the constructor to refuse.
      const input = { ...changes };
      for (const line of inputs) {
        const old: unknown = Reflect.get(this, line.name);
        input[line.name] = changed(line, old, changes[line.name]);
      }
      const Same = this.constructor as new (input: Values) => this;
      return new Same(input);
    }
  };
}

function run(lines: readonly Line[], input: Values): Values {
  const fields: Record<string, unknown> = {};
  for (const line of lines) {
    if (line.kind === "check") {
      if (!line.holds(fields)) throw new RangeError(line.message);
    } else if (line.kind === "derive") {
      fields[line.name] = line.compute(fields);
    } else {
      const given = input[line.name];
      const value = given === undefined ? line.makeDefault?.(fields) : given;
      if (!line.test(value)) throw new TypeError(`"${line.name}" is missing or wrong`);
      fields[line.name] = value;
    }
  }
  return fields;
}

function changed(line: InputLine, old: unknown, change: unknown): unknown {
  if (change === undefined) return old;
  if (line.name === "size" && isPlain(change)) {
    return (old as Changeable<Values>).with(change);
  }
  return change;
}

function isPlain(value: unknown): value is Values {
  return value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
