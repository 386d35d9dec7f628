version: 1
mistakes:
  always-float64:
    - replace: kindOf,
      with: ""
    - replace: |-
        function narrowest(a: Kind, b: Kind): Kind {
          const holds: Record<Kind, readonly Kind[]> = HOLDS;
          // Never empty, since float64 holds every kind.
          const fitting = KINDS.filter(
            (kind) => holds[kind].includes(a) && holds[kind].includes(b),
          );
          return fitting[0];
        }
      with: ""
    - replace: const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];
      with: const Class = CLASSES.float64;
  lengths:
    - replace: if (xs.length !== ys.length) {
      with: if (xs.length < ys.length) {
  lengths.2:
    - replace: "throw new RangeError(`lengths differ: ${xs.length} and ${ys.length}`);"
      with: "throw new Error(`lengths differ: ${xs.length} and ${ys.length}`);"
  looks-at-values:
    - replace: const Class = CLASSES[narrowest(kindOf(xs), kindOf(ys))];
      with: |-
        const values = [...xs, ...ys];
        const fits = (kind: Kind) =>
          new CLASSES[kind](values).every((v, i) => Object.is(v, values[i]));
        const Class =
          CLASSES[
            [kindOf(xs), kindOf(ys)]
              .sort((a, b) => KINDS.indexOf(a) - KINDS.indexOf(b))
              .find(fits) ?? narrowest(kindOf(xs), kindOf(ys))
          ];
  one-of-the-two.2:
    - replace: 'float32: ["int8", "uint8", "int16", "float32"],'
      with: 'float32: ["int8", "uint8", "int16", "int32", "float32"],'
  shares-memory:
    - replace: "return { xs: new Class(xs), ys: new Class(ys) };"
      with: |-
        const convert = (v: Vector) =>
          kindOf(v) === narrowest(kindOf(xs), kindOf(ys)) ? v : new Class(v);
        return { xs: convert(xs), ys: convert(ys) };
  type-disagrees:
    - replace: |-
        Try<
          "uint8",
          Both,
          Try<"int16", Both, Try<"int32", Both, Try<"float32", Both, Float64Array>>>
        >
      with: Try<"uint8", Both, Try<"int16", Both, Try<"int32", Both, Float64Array>>>
  unions-merged:
    - replace: |-
        type Common<A, B> = A extends Vector
          ? B extends Vector
            ? Narrowest<A | B>
            : never
          : never;
      with: ""
    - replace: "): VectorPair<Common<A, B>>;"
      with: "): VectorPair<Narrowest<A | B>>;"
  whole-buffer:
    - replace: "return { xs: new Class(xs), ys: new Class(ys) };"
      with: |-
        const copy = (v: Vector) =>
          v instanceof Int32Array && kindOf(v) === narrowest(kindOf(xs), kindOf(ys))
            ? new Int32Array(v.buffer.slice(0))
            : new Class(v);
        return { xs: copy(xs), ys: copy(ys) };
  wrong-cell:
    - replace: 'float32: ["int8", "uint8", "int16", "float32"],'
      with: 'float32: ["float32"],'
  wrong-cell.2:
    - replace: 'uint8: ["uint8"],'
      with: 'uint8: ["int8", "uint8"],'
