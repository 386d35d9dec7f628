- why: Loose and strict comparison agree on these types.
  mutants:
    - ['if (typeof argument === "string") {', 'if (typeof argument == "string") {']
    - [
        "if (params ? args.length < fixed : args.length !== fixed) {",
        "if (params ? args.length < fixed : args.length != fixed) {",
      ]
    - [
        "const isPacked = rest.length === 1 && isArray(rest[0]);",
        "const isPacked = rest.length == 1 && isArray(rest[0]);",
      ]
    - [
        'if (typeof argument === "string") return yield push(argument);',
        'if (typeof argument == "string") return yield push(argument);',
      ]
    - [
        "yield* array(spare === 1 && isArray(last) ? last : args.slice(target.fixed));",
        "yield* array(spare == 1 && isArray(last) ? last : args.slice(target.fixed));",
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
- why: It is the last statement, and nothing reads the result.
  mutants:
    - ['yield { op: "construct", target };', 'return yield { op: "construct", target };']
- why: The loop takes the same steps.
  mutants:
    - [
        "for (let at = 0; at < items.length; at++) {",
        "for (let at = 0; at !== items.length; at++) {",
      ]
    - [
        "for (let at = 0; at < items.length; at++) {",
        "for (let at = 0; at < items.length; ++at) {",
      ]
    - [
        "for (let at = 0; at < target.fixed; at++) yield* value(args[at]);",
        "for (let at = 0; at !== target.fixed; at++) yield* value(args[at]);",
      ]
    - [
        "for (let at = 0; at < target.fixed; at++) yield* value(args[at]);",
        "for (let at = 0; at < target.fixed; ++at) yield* value(args[at]);",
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
