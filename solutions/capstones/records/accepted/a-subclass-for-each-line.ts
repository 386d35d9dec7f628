/** All that the compiler knows of one field. A definition keeps a union of these. */
interface Slot<Name = string, Value = unknown, Role = string, Change = unknown> {
  name: Name;
  value: Value;
  role: Role;
  change: Change;
}

type Fields<All extends Slot> = { readonly [S in All as S["name"]]: S["value"] };
type Changes<All extends Slot> = { [S in All as S["name"]]?: S["change"] };
type Input<All extends Slot> = Fields<Extract<All, { role: "needed" }>> &
  Partial<Fields<Extract<All, { role: "optional" }>>> &
  Changes<Extract<All, { role: "derived" }>>;

type Instance<All extends Slot> = Fields<All> & {
  with<Self>(this: Self, changes: Changes<All>): Self;
};

type Reader<All extends Slot, T> = (earlier: Fields<All>) => T;
type AnyRecord = { with(changes: never): unknown };
type Deep<R extends AnyRecord> = R | Parameters<R["with"]>[0];

type Values = Record<string, unknown>;
type Merge = (old: unknown, change: unknown) => unknown;

/** For each field that can be given, how a change is merged into its old value. */
const merges = Symbol("merges");

class Root {
  static readonly [merges]: ReadonlyMap<string, Merge> = new Map();

  constructor(input: Values) {
    const stray = Object.keys(input).find(
      (key) => input[key] !== undefined && !new.target[merges].has(key),
    );
    if (stray !== undefined) throw new TypeError(`cannot set ${stray}`);
  }

  with(changes: Values): Root {
    const Same = this.constructor as typeof Root;
    const merged = [...Same[merges]].map(([name, merge]) => {
      const old: unknown = Reflect.get(this, name);
      return [name, changes[name] === undefined ? old : merge(old, changes[name])];
    });
    return new Same({ ...changes, ...Object.fromEntries(merged) });
  }
}

/** Each line is a subclass of the one above, so `super` runs the lines in order. */
class Definition<All extends Slot> {
  constructor(private readonly Above: typeof Root) {}

  field<Name extends string, T>(
    name: Name,
    test: (value: unknown) => value is T,
  ): Definition<All | Slot<Name, T, "needed", T>>;
  field<Name extends string, T>(
    name: Name,
    test: (value: unknown) => value is T,
    fallback: Reader<All, NoInfer<T>>,
  ): Definition<All | Slot<Name, T, "optional", T>>;
  field(
    name: string,
    test: (value: unknown) => boolean,
    fallback?: Reader<All, unknown>,
  ): unknown {
    return this.given(name, test, fallback, (_old, change) => change);
  }

  nested<Name extends string, R extends AnyRecord>(
    name: Name,
    Class: new (input: never) => R,
  ): Definition<All | Slot<Name, R, "needed", Deep<R>>>;
  nested<Name extends string, R extends AnyRecord>(
    name: Name,
    Class: new (input: never) => R,
    fallback: Reader<All, NoInfer<R>>,
  ): Definition<All | Slot<Name, R, "optional", Deep<R>>>;
  nested(
    name: string,
    Class: new (input: never) => unknown,
    fallback?: Reader<All, unknown>,
  ): unknown {
    const merge: Merge = (old, change) =>
      change && Object.getPrototypeOf(change) === Object.prototype
        ? (old as Root).with({ ...change })
        : change;
    return this.given(name, (value) => value instanceof Class, fallback, merge);
  }

  derive<Name extends string, T>(
    name: Name,
    compute: Reader<All, T>,
  ): Definition<All | Slot<Name, T, "derived", never>> {
    return new Definition(this.below((self) => fix(self, name, compute(self))));
  }

  check(message: string, holds: Reader<All, boolean>): Definition<All> {
    return new Definition(
      this.below((self) => {
        if (!holds(self)) throw new RangeError(message);
      }),
    );
  }

  build(): new (input: Input<All>) => Instance<All>;
  build(): unknown {
    return this.Above;
  }

  private given(
    name: string,
    test: (value: unknown) => boolean,
    fallback: Reader<All, unknown> | undefined,
    merge: Merge,
  ): unknown {
    const Filled = this.below((self, { [name]: value = fallback?.(self) }) => {
      if (!test(value)) throw new TypeError(`bad value for ${name}`);
      fix(self, name, value);
    });
    return new Definition(
      class extends Filled {
        static override readonly [merges] = new Map(Filled[merges]).set(name, merge);
      },
    );
  }

  private below(line: (self: Fields<All>, input: Values) => void): typeof Root {
    return class extends this.Above {
      constructor(input: Values) {
        super(input);
        line(this as Fields<All>, input);
      }
    };
  }
}

function fix(self: object, name: string, value: unknown): void {
  Object.defineProperty(self, name, { enumerable: true, get: () => value });
}

export function record(): Definition<never> {
  return new Definition(Root);
}
