- why: Loose and strict comparison agree on these types.
  mutants:
    - ['if (typeof next === "string") {', 'if (typeof next == "string") {']
    - [
        "for (let next = todo.pop(); next !== undefined; next = todo.pop()) {",
        "for (let next = todo.pop(); next != undefined; next = todo.pop()) {",
      ]
    - [
        "if (!target.params || (spare === 1 && isArray(args[target.fixed]))) return args;",
        "if (!target.params || (spare == 1 && isArray(args[target.fixed]))) return args;",
      ]
    - ['if (typeof argument === "string") {', 'if (typeof argument == "string") {']
    - [
        "if (params ? args.length < fixed : args.length !== fixed) {",
        "if (params ? args.length < fixed : args.length != fixed) {",
      ]
    - [
        "const isPacked = rest.length === 1 && isArray(rest[0]);",
        "const isPacked = rest.length == 1 && isArray(rest[0]);",
      ]
- why: The message need only name the constructor.
  mutants:
    - [
        "throw new RangeError(`wrong number of arguments for ${name}: ${args.length}`);",
        "throw new RangeError(`wrong number of arguments for ${name}: ${args.length + 1}`);",
      ]
    - [
        "throw new RangeError(`wrong number of arguments for ${name}: ${args.length}`);",
        "throw new RangeError(`wrong number of arguments for ${name}: ${args.length - 1}`);",
      ]
- why: A negative `spare` has already been refused.
  mutants:
    - [
        "if (spare > 0 && !target.params) throw new RangeError(`Too many for ${target.name}`);",
        "if (spare !== 0 && !target.params) throw new RangeError(`Too many for ${target.name}`);",
      ]
    - [
        "if (spare > 0 && !target.params) throw new RangeError(`Too many for ${target.name}`);",
        "if (spare && !target.params) throw new RangeError(`Too many for ${target.name}`);",
      ]
- why: The loop takes the same steps.
  mutants:
    - [
        "for (let at = next.length - 1; at >= 0; at--) {",
        "for (let at = next.length - 1; at >= 0; --at) {",
      ]
- why: Neither side of the `||` has an effect.
  mutants:
    - [
        "if (!target.params || (spare === 1 && isArray(args[target.fixed]))) return args;",
        "if (spare === 1 && isArray(args[target.fixed]) || (!target.params)) return args;",
      ]
- why: The list starts with one item, which is both its first and its last.
  mutants:
    - [
        "for (let next = todo.pop(); next !== undefined; next = todo.pop()) {",
        "for (let next = todo.shift(); next !== undefined; next = todo.pop()) {",
      ]
- why: An instruction that is put on the list is the next to be taken off and written.
  mutants:
    - [
        'code.push({ op: "push", value: next });',
        'todo.push({ op: "push", value: next });',
      ]
