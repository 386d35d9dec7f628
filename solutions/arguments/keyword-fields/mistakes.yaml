version: 1
mistakes:
  all-optional:
    - replace: import type { Field, Fields, RequiredField } from "./given";
      with: import type { Field, Fields } from "./given";
    - replace: |-
        type RequiredName<F extends Fields> = {
          [Name in keyof F]: F[Name] extends RequiredField<unknown> ? Name : never;
        }[keyof F];

        type Arguments<F extends Fields> = Pick<Values<F>, RequiredName<F>> & Partial<Values<F>>;
      with: type Arguments<F extends Fields> = Partial<Values<F>>;
  default-wins:
    - replace: if (value !== undefined) return [name, value];
      with: if (value !== undefined && field.kind === "required") return [name, value];
  eager-defaults:
    - replace: const entries = Object.entries(fields).map(([name, field]) => {
      with: |-
        const entries = Object.entries(fields).map(([name, field]) => {
          const fallback = field.kind === "optional" ? field.makeDefault() : undefined;
    - replace: if (field.kind === "optional") return [name, field.makeDefault()];
      with: if (field.kind === "optional") return [name, fallback];
  fills-the-argument:
    - replace: return Object.fromEntries(entries) as Values<F>;
      with: return Object.assign(given, Object.fromEntries(entries)) as Values<F>;
  inherited-keys:
    - replace: if (!Object.hasOwn(fields, name)) throw new TypeError(`unknown field ${name}`);
      with: if (!(name in fields)) throw new TypeError(`unknown field ${name}`);
  key-is-enough:
    - replace: if (value !== undefined) return [name, value];
      with: if (supplied.has(name)) return [name, value];
  loose-result:
    - replace: "): (given: Arguments<F>) => Values<F> {"
      with: "): (given: Arguments<F>) => Arguments<F> {"
    - replace: return Object.fromEntries(entries) as Values<F>;
      with: return Object.fromEntries(entries) as Arguments<F>;
  missing-first:
    - replace: |-
        for (const name of supplied.keys()) {
          if (!Object.hasOwn(fields, name)) throw new TypeError(`unknown field ${name}`);
        }
      with: ""
    - replace: return Object.fromEntries(entries) as Values<F>;
      with: |-
        for (const name of supplied.keys()) {
          if (!Object.hasOwn(fields, name)) throw new TypeError(`unknown field ${name}`);
        }
        return Object.fromEntries(entries) as Values<F>;
  null-is-missing:
    - replace: if (value !== undefined) return [name, value];
      with: if (value !== undefined && value !== null) return [name, value];
  null-is-missing.2:
    - replace: "if (value !== undefined) return"
      with: "if (value !== undefined && !Number.isNaN(value)) return"
  open-arguments:
    - replace: type Arguments<F extends Fields> = Pick<Values<F>, RequiredName<F>> & Partial<Values<F>>;
      with: |-
        type Arguments<F extends Fields> = Pick<Values<F>, RequiredName<F>> &
          Record<string, unknown>;
  types-alone:
    - replace: if (!Object.hasOwn(fields, name)) throw new TypeError(`unknown field ${name}`);
      with: if (!Object.hasOwn(fields, name)) supplied.delete(name);
    - replace: throw new TypeError(`missing required field ${name}`);
      with: return [name, undefined];
  defaults-up-front:
    - replace: "return (given) => {"
      with: |-
        const defaults = new Map<string, unknown>();
        for (const [name, field] of Object.entries(fields)) {
          if (field.kind === "optional") defaults.set(name, field.makeDefault());
        }
        return (given) => {
    - replace: return [name, field.makeDefault()];
      with: return [name, defaults.get(name)];
