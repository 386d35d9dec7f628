version: 1
mistakes:
  array-as-object:
    - replace: if (Array.isArray(level)) return Object.assign([...level], changes);
      with: if (Array.isArray(level)) return { ...level, ...changes };
  copies-too-much:
    - replace: if (Object.getPrototypeOf(level) === Object.prototype) return { ...level, ...changes };
      with: |-
        if (Object.getPrototypeOf(level) === Object.prototype)
          return { ...structuredClone(level), ...changes };
  every-field-settable:
    - replace: |-
        type Steps<Level> =
          Level extends Rebuildable<infer Changes>
            ? Pick<Level, keyof Changes & keyof Level>
            : Level extends readonly (infer Item)[]
      with: type Steps<Level> = Level extends readonly (infer Item)[]
  falsy-is-missing:
    - replace: if (typeof level !== "object" || level === null || !(step in level)) {
      with: |-
        if (
          typeof level !== "object" ||
          level === null ||
          Reflect.get(level, step) === undefined
        ) {
  flattens-instances:
    - replace: |-
        if (Object.getPrototypeOf(level) === Object.prototype) return { ...level, ...changes };
        throw new TypeError(`cannot set "${step}" on an instance that has no rebuild hook`);
      with: return { ...level, ...changes };
  hook-gets-too-much:
    - replace: if (hasHook(level)) return level[rebuild](changes);
      with: if (hasHook(level)) return level[rebuild]({ ...level, ...changes });
  invents-a-step:
    - replace: if (typeof level !== "object" || level === null || !(step in level)) {
      with: if (typeof level !== "object" || level === null) {
  needless-rebuild:
    - replace: "return Object.is(before, after) ? level : withChild(level, step, after);"
      with: "return before === after ? level : withChild(level, step, after);"
  own-keys-only:
    - replace: if (typeof level !== "object" || level === null || !(step in level)) {
      with: if (typeof level !== "object" || level === null || !Object.hasOwn(level, step)) {
  skips-the-hook:
    - replace: if (hasHook(level)) return level[rebuild](changes);
      with: |-
        if (hasHook(level)) {
          return Object.assign(Object.create(Object.getPrototypeOf(level)), level, changes);
        }
  writes-in-place:
    - replace: if (Array.isArray(level)) return Object.assign([...level], changes);
      with: if (Array.isArray(level)) return Object.assign(level, changes);
