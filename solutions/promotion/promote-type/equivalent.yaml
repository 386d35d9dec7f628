- why: The cells of a row are looked up by name, in any order.
  mutants:
    - ['bool: "bool", int32: "int32",', 'int32: "int32", bool: "bool",']
    - ['int32: "int32", float64: "float64",', 'float64: "float64", int32: "int32",']
    - ['float64: "float64", bigint: "bigint",', 'bigint: "bigint", float64: "float64",']
    - ['bool: "int32", int32: "int32",', 'int32: "int32", bool: "int32",']
    - [
        'float64: { ...UNRELATED, bool: "float64", int32: "float64", float64: "float64" },',
        'float64: { ...UNRELATED, int32: "float64", bool: "float64", float64: "float64" },',
      ]
    - [
        'float64: { ...UNRELATED, bool: "float64", int32: "float64", float64: "float64" },',
        'float64: { ...UNRELATED, bool: "float64", float64: "float64", int32: "float64" },',
      ]
    - [
        'bigint: { ...UNRELATED, bool: "bigint", int32: "bigint", bigint: "bigint" },',
        'bigint: { ...UNRELATED, int32: "bigint", bool: "bigint", bigint: "bigint" },',
      ]
    - [
        'bigint: { ...UNRELATED, bool: "bigint", int32: "bigint", bigint: "bigint" },',
        'bigint: { ...UNRELATED, bool: "bigint", bigint: "bigint", int32: "bigint" },',
      ]
    - [
        'char: { ...UNRELATED, char: "char", string: "string" },',
        'char: { ...UNRELATED, string: "string", char: "char" },',
      ]
    - [
        'string: { ...UNRELATED, char: "string", string: "string" },',
        'string: { ...UNRELATED, string: "string", char: "string" },',
      ]
- why: Promote is symmetric.
  mutants:
    - [
        "export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B>;",
        "export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<B, A>;",
      ]
- why: Only membership of these lists is asked, never position.
  mutants:
    - [
        'bool: ["bool", "int32", "float64", "bigint"],',
        'bool: ["int32", "bool", "float64", "bigint"],',
      ]
    - [
        'bool: ["bool", "int32", "float64", "bigint"],',
        'bool: ["bool", "float64", "int32", "bigint"],',
      ]
    - [
        'bool: ["bool", "int32", "float64", "bigint"],',
        'bool: ["bool", "int32", "bigint", "float64"],',
      ]
    - ['int32: ["int32", "float64", "bigint"],', 'int32: ["float64", "int32", "bigint"],']
    - ['int32: ["int32", "float64", "bigint"],', 'int32: ["int32", "bigint", "float64"],']
    - ['char: ["char", "string"],', 'char: ["string", "char"],']
