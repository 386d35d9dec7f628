- why: A stored mapper is a function, and so neither null nor falsy.
  mutants:
    - ["if (mapper === undefined) {", "if (mapper == undefined) {"]
    - ["if (mappers.has(name)) {", "if (mappers.get(name)) {"]
    - [
        "if (mappers.has(name)) throw new Error(`${name} is already registered`);",
        "if (mappers.get(name)) throw new Error(`${name} is already registered`);",
      ]
- why: The statement asks only for an Error, and each of these is one.
  mutants:
    - [
        'throw new Error(`the family "${name}" already has a mapper`);',
        'throw new TypeError(`the family "${name}" already has a mapper`);',
      ]
    - [
        'throw new Error(`the family "${name}" already has a mapper`);',
        'throw new RangeError(`the family "${name}" already has a mapper`);',
      ]
    - [
        'throw new Error(`the family "${name}" already has a mapper`);',
        'throw new SyntaxError(`the family "${name}" already has a mapper`);',
      ]
    - [
        "if (mappers.has(name)) throw new Error(`${name} is already registered`);",
        "if (mappers.has(name)) throw new TypeError(`${name} is already registered`);",
      ]
    - [
        "if (mappers.has(name)) throw new Error(`${name} is already registered`);",
        "if (mappers.has(name)) throw new RangeError(`${name} is already registered`);",
      ]
    - [
        "if (mappers.has(name)) throw new Error(`${name} is already registered`);",
        "if (mappers.has(name)) throw new SyntaxError(`${name} is already registered`);",
      ]
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.some((entry) => entry.name === name)) throw new TypeError(`${name} is taken`);",
      ]
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.some((entry) => entry.name === name)) throw new RangeError(`${name} is taken`);",
      ]
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.some((entry) => entry.name === name)) throw new SyntaxError(`${name} is taken`);",
      ]
- why: The statement does not say what register returns.
  mutants:
    - ["entries.push({ name, rebuild });", "return entries.push({ name, rebuild });"]
- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        "if (name === value.family) return Reflect.apply(rebuild, undefined, [value, f]);",
        "if (name == value.family) return Reflect.apply(rebuild, undefined, [value, f]);",
      ]
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.some((entry) => entry.name == name)) throw new Error(`${name} is taken`);",
      ]
- why: A name has at most one entry, which is an object, so any search in any order finds it.
  mutants:
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.find((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
      ]
    - [
        "if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
        "if (entries.findLast((entry) => entry.name === name)) throw new Error(`${name} is taken`);",
      ]
    - ["entries.push({ name, rebuild });", "entries.unshift({ name, rebuild });"]
- why: A mapper is promised no this.
  mutants:
    - [
        "if (name === value.family) return Reflect.apply(rebuild, undefined, [value, f]);",
        "if (name === value.family) return Reflect.apply(rebuild, null, [value, f]);",
      ]
- why: The table is private, and is asked whether it has a name before that is used.
  mutants:
    - [
        "const mappers: { [Name in FamilyName]?: Mapper<Name> } = Object.create(null);",
        "const mappers: { [Name in FamilyName]: Mapper<Name> } = Object.create(null);",
      ]
    - [
        "const mappers: { [Name in FamilyName]?: Mapper<Name> } = Object.create(null);",
        "const mappers: { [Name in FamilyName]-?: Mapper<Name> } = Object.create(null);",
      ]
