- why: The same keys and values, read from another object that has them.
  mutants:
    - ["for (const key in fields) {", "for (const key in current) {"]
    - [
        "if (!Object.hasOwn(current, key)) throw new TypeError(`there is no field ${key}`);",
        "if (!Object.hasOwn(fields, key)) throw new TypeError(`there is no field ${key}`);",
      ]
    - [
        "current = checked({ ...current, ...changes }, rules);",
        "current = checked({ ...fields, ...changes }, rules);",
      ]
    - [
        "current = checked({ ...current, [key]: value }, rules);",
        "current = checked({ ...fields, [key]: value }, rules);",
      ]
    - ["update({ [key]: value });", "update({ ..._target, [key]: value });"]
    - [
        "const stranger = Object.keys(changes).find((key) => !Object.hasOwn(target, key));",
        "const stranger = Object.keys(changes).find((key) => !Object.hasOwn(fields, key));",
      ]
- why: The property is enumerable already, and sealing or freezing fixes it whatever it was.
  mutants:
    - [
        "Object.defineProperty(fields, key, {",
        "Object.defineProperty(fields, key, { enumerable: true,",
      ]
    - [
        "Object.defineProperty(fields, key, {",
        "Object.defineProperty(fields, key, { configurable: true,",
      ]
    - [
        "return { fields: Object.seal(fields), update };",
        "return { fields: Object.freeze(fields), update };",
      ]
- why: A `defineProperty` that is ignored gets no bad value in.
  mutants:
    - ["false", "true"]
- why: Every rule is optional either way, by `Partial`.
  mutants:
    - [
        "export type Rules<T> = Partial<{ [K in keyof T]: Rule<T, K> }>;",
        "export type Rules<T> = Partial<{ [K in keyof T]?: Rule<T, K> }>;",
      ]
    - [
        "export type Rules<T> = Partial<{ [K in keyof T]: Rule<T, K> }>;",
        "export type Rules<T> = Partial<{ [K in keyof T]-?: Rule<T, K> }>;",
      ]
- why: The result of `update` is typed `void`, so no caller may use it.
  mutants:
    - ["Object.assign(target, changes);", "return Object.assign(target, changes);"]
- why: Loose and strict comparison agree on these types.
  mutants:
    - [
        "if (stranger !== undefined) throw new TypeError(`unknown: ${stranger}`);",
        "if (stranger != undefined) throw new TypeError(`unknown: ${stranger}`);",
      ]
    - [
        "if (rules[key]?.(draft[key], draft) === false) throw new RuleError(String(key));",
        "if (rules[key]?.(draft[key], draft) == false) throw new RuleError(String(key));",
      ]
- why: Any one unknown field may be the one that is named.
  mutants:
    - [
        "const stranger = Object.keys(changes).find((key) => !Object.hasOwn(target, key));",
        "const stranger = Object.keys(changes).findLast((key) => !Object.hasOwn(target, key));",
      ]
- why: The keys of a plain record are all enumerable.
  mutants:
    - [
        "for (const key of Object.keys(rules) as (keyof T)[]) {",
        "for (const key of Object.getOwnPropertyNames(rules) as (keyof T)[]) {",
      ]
    - [
        "const stranger = Object.keys(changes).find((key) => !Object.hasOwn(target, key));",
        "const stranger = Object.getOwnPropertyNames(changes).find((key) => !Object.hasOwn(target, key));",
      ]
- why: Only the types must keep a rule from writing to the record.
  mutants:
    - [
        "const draft: T = Object.freeze({ ...target, ...changes });",
        "const draft: T = Object.seal({ ...target, ...changes });",
      ]
    - [
        "const draft: T = Object.freeze({ ...target, ...changes });",
        "const draft: T = Object.preventExtensions({ ...target, ...changes });",
      ]
