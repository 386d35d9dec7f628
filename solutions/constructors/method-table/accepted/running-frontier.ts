import * as given from "./given";

type Entry = [signature: given.Signature, body: given.Body];

/** True if `wide` accepts every call that `narrow` does. */
function covers(wide: given.Signature, narrow: given.Signature): boolean {
  for (let at = 0; at < Math.max(wide.length, narrow.length); at++) {
    if (!wide[at] || !narrow[at] || !given.isSubkind(narrow[at], wide[at])) return false;
  }
  return true;
}

export class MethodTable {
  private entries: Entry[] = [];

  constructor(private readonly label: string) {}

  define(signature: given.Signature, body: given.Body): this {
    const others = this.entries.filter(
      ([old]) => !(covers(old, signature) && covers(signature, old)),
    );
    this.entries = [[signature, body], ...others];
    return this;
  }

  call(...args: unknown[]): unknown {
    const kinds = args.map(given.kindOf);
    // The fitting methods that nothing so far has beaten.
    let best: Entry[] = [];
    for (const entry of this.entries) {
      const [signature] = entry;
      if (!covers(signature, kinds)) continue;
      if (best.some(([other]) => covers(signature, other))) continue;
      best = [...best.filter(([other]) => !covers(other, signature)), entry];
    }
    if (best.length === 1) return best[0][1](...args);
    const [Failure, listed] = best.length
      ? [given.AmbiguityError, best]
      : [given.NoMethodError, this.entries];
    throw new Failure(
      this.label,
      kinds,
      listed.map(([signature]) => signature),
    );
  }
}

export function struct(
  name: string,
  fields: given.Signature,
  inner?: readonly given.InnerConstructor[],
): MethodTable {
  const make: given.Make = (...values) => ({
    type: name,
    values: values.map((value, at) => given.convert(fields[at], value)),
  });
  // The defaults are inner constructors too, so one loop defines either kind.
  const defaults = [fields, fields.map((): given.Kind => "Any")].map(
    (signature): given.InnerConstructor => ({
      signature,
      body: (build, ...args) => build(...args),
    }),
  );
  return (inner?.length ? inner : defaults).reduce(
    (table, { signature, body }) => table.define(signature, body.bind(null, make)),
    new MethodTable(name),
  );
}
