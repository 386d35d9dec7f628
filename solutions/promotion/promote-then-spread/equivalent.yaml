- why: No key is optional, so there is nothing for the modifier to remove.
  mutants:
    - [
        "[I in keyof Values]: Cell<Values[I], Values[number]>;",
        "[I in keyof Values]-?: Cell<Values[I], Values[number]>;",
      ]
    - [
        "type Fill<T, V> = { readonly [I in keyof T]: V };",
        "type Fill<T, V> = { readonly [I in keyof T]-?: V };",
      ]
    - [
        "type Name<V> = { [K in keyof Types]: V extends Types[K] ? K : never }[keyof Types];",
        "type Name<V> = { [K in keyof Types]-?: V extends Types[K] ? K : never }[keyof Types];",
      ]
    - [
        ": { readonly [I in keyof T]: Types[Name<T[I]>] };",
        ": { readonly [I in keyof T]-?: Types[Name<T[I]>] };",
      ]
- why: With no kind but boolean, the values come back unchanged on either path.
  mutants:
    - ["if (kinds.size > 1) return values;", "if (kinds.size !== 1) return values;"]
- why: The callback never returns an array, so flatMap does what map does.
  mutants:
    - [
        "const kinds = new Set(cells.map((cell) => typeof cell));",
        "const kinds = new Set(cells.flatMap((cell) => typeof cell));",
      ]
    - [
        "return new Set(values.map((value) => typeof value));",
        "return new Set(values.flatMap((value) => typeof value));",
      ]
    - [
        'if (kinds.has("number")) return values.map(Number);',
        'if (kinds.has("number")) return values.flatMap(Number);',
      ]
    - [
        'if (kinds.has("bigint")) return values.map(BigInt);',
        'if (kinds.has("bigint")) return values.flatMap(BigInt);',
      ]
    - [
        'if (kinds.has("bigint")) return values.map((value) => BigInt(value));',
        'if (kinds.has("bigint")) return values.flatMap((value) => BigInt(value));',
      ]
    - [
        "return values.map(convert) as unknown as Result<T>;",
        "return values.flatMap(convert) as unknown as Result<T>;",
      ]
- why: Same is symmetric, and gives just true or just false.
  mutants:
    - [
        "type Same<A, B> = [A, B] extends [B, A] ? true : false;",
        "type Same<A, B> = [B, A] extends [A, B] ? true : false;",
      ]
    - ['Same<Rest, "number"> extends true', 'true extends Same<Rest, "number">']
    - [': Same<Rest, "bigint"> extends true', ': true extends Same<Rest, "bigint">']
    - ['Same<Rest, "number"> extends true', 'Same<"number", Rest> extends true']
    - [': Same<Rest, "bigint"> extends true', ': Same<"bigint", Rest> extends true']
- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - [
        'const target = typeof values.find((value) => typeof value !== "boolean");',
        'const target = typeof values.find((value) => typeof value != "boolean");',
      ]
    - [
        'const fits = values.every((v) => typeof v === "boolean" || typeof v === target);',
        'const fits = values.every((v) => typeof v == "boolean" || typeof v === target);',
      ]
    - [
        'const fits = values.every((v) => typeof v === "boolean" || typeof v === target);',
        'const fits = values.every((v) => typeof v === "boolean" || typeof v == target);',
      ]
    - [
        'if (fits && target === "number") return Number(value);',
        'if (fits && target == "number") return Number(value);',
      ]
    - [
        'return fits && target === "bigint" ? BigInt(value) : value;',
        'return fits && target == "bigint" ? BigInt(value) : value;',
      ]
- why: The operands have no effects, and their order makes no difference.
  mutants:
    - [
        'const fits = values.every((v) => typeof v === "boolean" || typeof v === target);',
        'const fits = values.every((v) => typeof v === target || typeof v === "boolean");',
      ]
- why: The target is used only when all the values that are not booleans are of one kind.
  mutants:
    - [
        'const target = typeof values.find((value) => typeof value !== "boolean");',
        'const target = typeof values.findLast((value) => typeof value !== "boolean");',
      ]
- why: These differ only for an array spread beside other arguments, which the statement leaves out.
  mutants:
    - [": Cell<T[number], All>[];", ": Cell<All, T[number]>[];"]
    - [": Cell<T[number], All>[];", ": Cell<T[number], T>[];"]
