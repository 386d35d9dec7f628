- why: No key of the fields is optional, so there is no `?` to remove.
  mutants:
    - [
        "[Name in keyof F]: F[Name] extends Field<infer Value> ? Value : never;",
        "[Name in keyof F]-?: F[Name] extends Field<infer Value> ? Value : never;",
      ]
    - [
        "[Name in keyof F]: F[Name] extends RequiredField<unknown> ? Name : never;",
        "[Name in keyof F]-?: F[Name] extends RequiredField<unknown> ? Name : never;",
      ]
    - [
        "type Output<F> = { readonly [K in keyof F]: Held<F[K]> };",
        "type Output<F> = { readonly [K in keyof F]-?: Held<F[K]> };",
      ]
    - [
        'readonly [K in keyof F as F[K] extends { kind: "required" } ? K : never]: Held<F[K]>;',
        'readonly [K in keyof F as F[K] extends { kind: "required" } ? K : never]-?: Held<F[K]>;',
      ]
- why: The same test, spelt another way.
  mutants:
    - [
        'if (field.kind === "optional") return [name, field.makeDefault()];',
        'if (field.kind == "optional") return [name, field.makeDefault()];',
      ]
    - [
        'readonly [K in keyof F as F[K] extends { kind: "required" } ? K : never]: Held<F[K]>;',
        'readonly [K in keyof F as { kind: "required" } extends F[K] ? K : never]: Held<F[K]>;',
      ]
    - ["if (faults.length > 0)", "if (faults.length !== 0)"]
    - ["if (faults.length > 0)", "if (faults.length)"]
    - [
        'if (field.kind === "required") faults.push(name);',
        'if (field.kind == "required") faults.push(name);',
      ]
- why: The order and punctuation of the faults in the message are free.
  mutants:
    - ['", "', '""']
    - [
        'if (field.kind === "required") faults.push(name);',
        'if (field.kind === "required") faults.unshift(name);',
      ]
- why: The fields are a plain literal and the record a copy, so all their keys are enumerable.
  mutants:
    - [
        "const names = Object.keys(fields);",
        "const names = Object.getOwnPropertyNames(fields);",
      ]
    - [
        "const faults = Object.keys(record).filter((key) => !names.includes(key));",
        "const faults = Object.getOwnPropertyNames(record).filter((key) => !names.includes(key));",
      ]
- why: The result may be locked or not.
  mutants:
    - [
        "return Object.freeze({ ...record }) as Output<F>;",
        "return Object.seal({ ...record }) as Output<F>;",
      ]
    - [
        "return Object.freeze({ ...record }) as Output<F>;",
        "return Object.preventExtensions({ ...record }) as Output<F>;",
      ]
- why: The field is undefined at that point, so it is assigned either way.
  mutants:
    - [
        "else record[name] = field.makeDefault();",
        "else record[name] ??= field.makeDefault();",
      ]
    - [
        "else record[name] = field.makeDefault();",
        "else record[name] ||= field.makeDefault();",
      ]
