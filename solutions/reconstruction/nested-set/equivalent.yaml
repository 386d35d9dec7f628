- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - ["if (steps.length === 0) return value;", "if (steps.length == 0) return value;"]
    - [
        'if (typeof level !== "object" || level === null || !(step in level)) {',
        'if (typeof level != "object" || level === null || !(step in level)) {',
      ]
    - [
        'if (typeof hook === "function") return hook.call(level, { [key]: child });',
        'if (typeof hook == "function") return hook.call(level, { [key]: child });',
      ]
- why: A prototype is an object or null, so loose equality converts nothing.
  mutants:
    - [
        "if (Object.getPrototypeOf(level) === Object.prototype) return { ...level, ...changes };",
        "if (Object.getPrototypeOf(level) == Object.prototype) return { ...level, ...changes };",
      ]
    - [
        "if (Object.getPrototypeOf(level) !== Object.prototype) {",
        "if (Object.getPrototypeOf(level) != Object.prototype) {",
      ]
- why: The operands have no effects, and their order makes no difference.
  mutants:
    - [
        'if (typeof level !== "object" || level === null || !(step in level)) {',
        'if (level === null || typeof level !== "object" || !(step in level)) {',
      ]
    - [
        "return Object.is(before, after) ? level : withChild(level, step, after);",
        "return Object.is(after, before) ? level : withChild(level, step, after);",
      ]
    - [
        "if (Object.is(here, value)) return root;",
        "if (Object.is(value, here)) return root;",
      ]
- why: The typeof test has already refused undefined.
  mutants:
    - [
        'if (typeof level !== "object" || level === null || !(step in level)) {',
        'if (typeof level !== "object" || level == null || !(step in level)) {',
      ]
- why: The message still names the missing key, with the keys after it.
  mutants:
    - [
        'throw new RangeError(`there is no "${step}" to step into`);',
        'throw new RangeError(`there is no "${steps}" to step into`);',
      ]
- why: A key that only the hook has leads to never, so no value fits it.
  mutants:
    - ["? keyof C & keyof T & string", "? keyof C & keyof C & string"]
- why: The path is still inferred, and one that is not among the root's paths is still refused.
  mutants:
    - [
        "path: P extends Paths<T> ? P : Paths<T>,",
        "path: Paths<T> extends P ? P : Paths<T>,",
      ]
    - [
        "path: P extends Paths<T> ? P : Paths<T>,",
        "path: T extends Paths<T> ? P : Paths<T>,",
      ]
    - [
        "path: P extends Paths<T> ? P : Paths<T>,",
        "path: P extends Paths<P> ? P : Paths<T>,",
      ]
    - [
        "path: P extends Paths<T> ? P : Paths<T>,",
        "path: P extends Paths<T> ? P : Paths<P>,",
      ]
- why: The call gives the same result with new.
  mutants:
    - [
        'for (const key of String(path).split(".")) {',
        'for (const key of new String(path).split(".")) {',
      ]
    - [
        "if (Object(here) !== here || !Reflect.has(here as object, key)) {",
        "if (new Object(here) !== here || !Reflect.has(here as object, key)) {",
      ]
- why: An index reads as the same number with each of these.
  mutants:
    - [
        "if (Array.isArray(level)) return level.with(Number(key), child);",
        "if (Array.isArray(level)) return level.with(parseInt(key), child);",
      ]
    - [
        "if (Array.isArray(level)) return level.with(Number(key), child);",
        "if (Array.isArray(level)) return level.with(parseFloat(key), child);",
      ]
