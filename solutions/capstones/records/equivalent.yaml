- why: The type means the same wherever it is used.
  mutants:
    - [
        "type Has<Name extends string, T> = { readonly [Key in Name]: T };",
        "type Has<Name extends string, T> = { readonly [Key in Name]-?: T };",
      ]
    - [
        "type Values = Readonly<Record<string, unknown>>;",
        "type Values = Partial<Record<string, unknown>>;",
      ]
    - [
        "type Values = Readonly<Record<string, unknown>>;",
        "type Values = Required<Record<string, unknown>>;",
      ]
    - [
        'type Deep<R extends AnyRecord> = R | Parameters<R["with"]>[0];',
        'type Deep<R extends AnyRecord> = R | Parameters<R["with"]>[-1];',
      ]
    - [
        "static readonly [merges]: ReadonlyMap<string, Merge> = new Map();",
        "static readonly [merges]: Map<string, Merge> = new Map();",
      ]
- why: A definition may have other members.
  mutants:
    - ["return {", "return { enumerable: true,"]
    - ["return {", "return { writable: true,"]
    - ["return {", "return { configurable: true,"]
- why: No value that reaches this test is one on which loose and strict equality disagree.
  mutants:
    - [
        'if (line.kind === "nested" && isPlain(change)) {',
        'if (line.kind == "nested" && isPlain(change)) {',
      ]
    - [
        "return value !== null && Object.getPrototypeOf(value) === Object.prototype;",
        "return value != null && Object.getPrototypeOf(value) === Object.prototype;",
      ]
    - [
        "return value !== null && Object.getPrototypeOf(value) === Object.prototype;",
        "return value !== null && Object.getPrototypeOf(value) == Object.prototype;",
      ]
    - ['if (line.kind === "check") {', 'if (line.kind == "check") {']
    - ['} else if (line.kind === "derive") {', '} else if (line.kind == "derive") {']
    - [
        "if (value !== undefined && !inputs.some((line) => line.name === key)) {",
        "if (value !== undefined && !inputs.some((line) => line.name == key)) {",
      ]
    - [
        "if (stray !== undefined) throw new TypeError(`cannot set ${stray}`);",
        "if (stray != undefined) throw new TypeError(`cannot set ${stray}`);",
      ]
    - [
        "change && Object.getPrototypeOf(change) === Object.prototype",
        "change && Object.getPrototypeOf(change) == Object.prototype",
      ]
- why: Names differ, so each field is written once, while it is still undefined.
  mutants:
    - [
        "fields[line.name] = line.compute(fields);",
        "fields[line.name] ??= line.compute(fields);",
      ]
    - [
        "fields[line.name] = line.compute(fields);",
        "fields[line.name] ||= line.compute(fields);",
      ]
    - ["fields[line.name] = value;", "fields[line.name] ??= value;"]
    - ["fields[line.name] = value;", "fields[line.name] ||= value;"]
- why: The statement says nothing of deleting a field. The review remarks on it.
  mutants:
    - [
        "Object.defineProperty(this, name, { value, enumerable: true });",
        "Object.defineProperty(this, name, { configurable: true, value, enumerable: true });",
      ]
    - [
        "Object.defineProperty(self, name, { enumerable: true, get: () => value });",
        "Object.defineProperty(self, name, { configurable: true, enumerable: true, get: () => value });",
      ]
- why: What is found is never falsy, and only its presence matters.
  mutants:
    - [
        "if (value !== undefined && !inputs.some((line) => line.name === key)) {",
        "if (value !== undefined && !inputs.find((line) => line.name === key)) {",
      ]
    - [
        "if (value !== undefined && !inputs.some((line) => line.name === key)) {",
        "if (value !== undefined && !inputs.findLast((line) => line.name === key)) {",
      ]
    - [
        "(key) => input[key] !== undefined && !new.target[merges].has(key),",
        "(key) => input[key] !== undefined && !new.target[merges].get(key),",
      ]
- why: The input starts as a copy of the changes.
  mutants:
    - [
        "input[line.name] = changed(line, old, changes[line.name]);",
        "input[line.name] = changed(line, old, input[line.name]);",
      ]
- why: The error may name any of the keys that do not belong.
  mutants:
    - [
        "const stray = Object.keys(input).find(",
        "const stray = Object.keys(input).findLast(",
      ]
- why: The statement says nothing of an input's keys that are not enumerable.
  mutants:
    - [
        "const stray = Object.keys(input).find(",
        "const stray = Object.getOwnPropertyNames(input).find(",
      ]
- why: There is no result, and nothing reads one.
  mutants:
    - ["fix(self, name, value);", "return fix(self, name, value);"]
