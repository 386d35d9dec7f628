version: 1
mistakes:
  deep-copy:
    - replace: let current = checked({ ...initial }, rules);
      with: let current = checked(structuredClone(initial), rules);
  hidden-fields:
    - replace: |-
        const fields = { ...initial };
        for (const key in fields) {
      with: |-
        const fields = {} as T;
        for (const key in initial) {
  loose-table:
    - replace: "readonly [Key in keyof T]?: (value: T[Key], record: Readonly<T>) => boolean;"
      with: "readonly [Key in keyof T]?: (value: T[Key], record: T) => boolean;"
  one-at-a-time:
    - replace: current = checked({ ...current, ...changes }, rules);
      with: Object.assign(fields, changes);
  one-type-for-all:
    - replace: "readonly [Key in keyof T]?: (value: T[Key], record: Readonly<T>) => boolean;"
      with: "readonly [Key in keyof T]?: (value: T[keyof T], record: Readonly<T>) => boolean;"
  open-record:
    - replace: "return { fields: Object.seal(fields), update };"
      with: "return { fields: fields, update };"
  open-record.2:
    - replace: if (!Object.hasOwn(current, key)) throw new TypeError(`there is no field ${key}`);
      with: if (!(key in current)) throw new TypeError(`there is no field ${key}`);
  open-record.3:
    - replace: "if (!Object.hasOwn(current, key)) throw new TypeError(`there is no field ${key}`);"
      with: |-
        if (changes[key] === undefined) continue;
        if (!Object.hasOwn(current, key)) throw new TypeError(`there is no field ${key}`);
  own-rule-only:
    - replace: "current = checked({ ...current, [key]: value }, rules);"
      with: |-
        const next = { ...current, [key]: value };
        if (rules[key]?.(next[key], next) === false) throw new RuleError(key);
        current = next;
  own-rules-in-update:
    - replace: current = checked({ ...current, ...changes }, rules);
      with: |-
        const own = Object.entries(rules).filter(([key]) => key in changes);
        current = checked({ ...current, ...changes }, Object.fromEntries(own) as Rules<T>);
  shares-the-initial:
    - replace: let current = checked({ ...initial }, rules);
      with: let current = checked(initial, rules);
  trusts-the-start:
    - replace: let current = checked({ ...initial }, rules);
      with: let current = { ...initial };
  writes-first:
    - replace: "current = checked({ ...current, [key]: value }, rules);"
      with: |-
        current = { ...current, [key]: value };
        checked(current, rules);
  wrong-rule-blamed:
    - replace: for (const key in rules) {
      with: for (const key in record) {
