version: 1
mistakes:
  arguments-in-a-list:
    - replace: return unbeaten[0].body(...args);
      with: return unbeaten[0].body(args);
  default-calls-the-table:
    - replace: table.define(anything, make);
      with: |-
        table.define(anything, (...args) =>
          table.call(...args.map((arg, at) => convert(fields[at], arg))),
        );
  defaults-survive:
    - replace: if (inner.length === 0) {
      with: ""
    - replace: |-
        table.define(anything, make);
        }
      with: table.define(anything, make);
  ignores-count:
    - replace: |-
        return (
          narrow.length === wide.length && narrow.every((kind, at) => isSubkind(kind, wide[at]))
        );
      with: return wide.every((kind, at) => isSubkind(narrow[at], kind));
  keeps-both:
    - replace: return rival !== method && isWithin(rival.signature, method.signature);
      with: |-
        return (
          isWithin(rival.signature, method.signature) &&
          !isWithin(method.signature, rival.signature)
        );
    - replace: "readonly #methods = new Map<string, Method>();"
      with: "readonly #methods = new Map<Signature, Method>();"
    - replace: this.#methods.set(signature.join(), { signature, body });
      with: this.#methods.set(signature, { signature, body });
  lists-the-beaten:
    - replace: const candidates = unbeaten.map(({ signature }) => signature);
      with: const candidates = fitting.map(({ signature }) => signature);
  make-does-not-convert:
    - replace: |-
        const make: Make = (...values) => ({
          type: name,
          values: fields.map((kind, at) => convert(kind, values[at])),
        });
      with: "const make: Make = (...values) => ({ type: name, values });"
    - replace: table.define(anything, make);
      with: |-
        table.define(anything, (...args) =>
          make(...args.map((arg, at) => convert(fields[at], arg))),
        );
  order-decides:
    - replace: |-
        function beats(rival: Method, method: Method): boolean {
          // No two methods of a table share a signature, so another method means a different one.
          return rival !== method && isWithin(rival.signature, method.signature);
        }
      with: ""
    - replace: |-
        const unbeaten = fitting.filter(
          (method) => !fitting.some((rival) => beats(rival, method)),
        );
      with: const unbeaten = fitting.slice(-1);
  plain-error:
    - replace: throw new NoMethodError(this.name, kinds, candidates);
      with: throw new Error(`no method of ${this.name} among ${candidates}`);
  picks-a-winner:
    - replace: return rival !== method && isWithin(rival.signature, method.signature);
      with: |-
        const depths = { Any: 0, Scalar: 1, Text: 1, Number: 2, Boolean: 2 };
        const score = ({ signature }: Method) =>
          signature.reduce((sum, kind) => sum + depths[kind], 0);
        return score(rival) > score(method);
