- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - ["if (xs.length !== ys.length) {", "if (xs.length != ys.length) {"]
    - [
        "if (xs.length !== ys.length) throw new RangeError(`${xs.length} vs ${ys.length}`);",
        "if (xs.length != ys.length) throw new RangeError(`${xs.length} vs ${ys.length}`);",
      ]
- why: Only membership of these lists is asked, never position.
  mutants:
    - ['int16: ["int8", "uint8", "int16"],', 'int16: ["uint8", "int8", "int16"],']
    - ['int16: ["int8", "uint8", "int16"],', 'int16: ["int8", "int16", "uint8"],']
    - [
        'int32: ["int8", "uint8", "int16", "int32"],',
        'int32: ["uint8", "int8", "int16", "int32"],',
      ]
    - [
        'int32: ["int8", "uint8", "int16", "int32"],',
        'int32: ["int8", "int16", "uint8", "int32"],',
      ]
    - [
        'int32: ["int8", "uint8", "int16", "int32"],',
        'int32: ["int8", "uint8", "int32", "int16"],',
      ]
    - [
        'float32: ["int8", "uint8", "int16", "float32"],',
        'float32: ["uint8", "int8", "int16", "float32"],',
      ]
    - [
        'float32: ["int8", "uint8", "int16", "float32"],',
        'float32: ["int8", "int16", "uint8", "float32"],',
      ]
    - [
        'float32: ["int8", "uint8", "int16", "float32"],',
        'float32: ["int8", "uint8", "float32", "int16"],',
      ]
- why: The common kind is the same in either order.
  mutants:
    - ["): VectorPair<Common<A, B>>;", "): VectorPair<Common<B, A>>;"]
    - [
        "const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];",
        "const Class = CLASSES[narrowest(kindOf(ys), kindOf(xs))];",
      ]
    - ["): Pairs<Common<X, Y>>;", "): Pairs<Common<Y, X>>;"]
- why: No key is optional, so there is nothing for the modifier to remove.
  mutants:
    - [
        "type KindOf<V> = { [K in Kind]: V extends Vectors[K] ? K : never }[Kind];",
        "type KindOf<V> = { [K in Kind]-?: V extends Vectors[K] ? K : never }[Kind];",
      ]
- why: The search always finds a kind, since float64 holds them all.
  mutants:
    - [
        "KINDS.find((k) => holds[k].includes(kindOf(xs)) && holds[k].includes(kindOf(ys))) ??",
        "KINDS.find((k) => holds[k].includes(kindOf(xs)) && holds[k].includes(kindOf(ys))) ||",
      ]
    - ['"float64";', '"float32";']
