- why: Both sides are numbers, so loose equality agrees with strict.
  mutants:
    - [
        'if (!(depth >= 0 && depth % 1 === 0)) throw new RangeError("Bad depth");',
        'if (!(depth >= 0 && depth % 1 == 0)) throw new RangeError("Bad depth");',
      ]
- why: Between two single literals, `extends` gives the same answer either way round.
  mutants:
    - [
        'type WrapUpTo<T, N, SoFar, Layers extends unknown[]> = Layers["length"] extends N',
        'type WrapUpTo<T, N, SoFar, Layers extends unknown[]> = N extends Layers["length"]',
      ]
    - [': Layers["length"] extends ExactLimit', ': ExactLimit extends Layers["length"]']
    - [
        'type Table<Next, Rows extends unknown[] = []> = Rows["length"] extends 101',
        'type Table<Next, Rows extends unknown[] = []> = 101 extends Rows["length"]',
      ]
    - [
        'type UpTo100<Seen extends number[] = []> = Seen["length"] extends 101',
        'type UpTo100<Seen extends number[] = []> = 101 extends Seen["length"]',
      ]
    - [
        'type Exact<T, N, Count extends 0[] = []> = N extends Count["length"]',
        'type Exact<T, N, Count extends 0[] = []> = Count["length"] extends N',
      ]
- why: Only the tuple's length or the union of its elements is used, not their order.
  mutants:
    - [
        ": WrapUpTo<T, N, Wrap<SoFar>, [...Layers, unknown]>;",
        ": WrapUpTo<T, N, Wrap<SoFar>, [unknown, ...Layers]>;",
      ]
    - [': UpTo100<[...Seen, Seen["length"]]>;', ': UpTo100<[Seen["length"], ...Seen]>;']
    - [": Wrap<Exact<T, N, [0, ...Count]>>;", ": Wrap<Exact<T, N, [...Count, 0]>>;"]
- why: The two tests refuse the same depths in either order.
  mutants:
    - [
        "if (!Number.isInteger(depth) || depth < 0) {",
        "if (depth < 0 || !Number.isInteger(depth)) {",
      ]
- why: The loop still runs once for each layer.
  mutants:
    - [
        "for (let layer = 0; layer < depth; layer++) nested = new Wrap(nested);",
        "for (let layer = 0; layer !== depth; layer++) nested = new Wrap(nested);",
      ]
    - [
        "for (let layer = 0; layer < depth; layer++) nested = new Wrap(nested);",
        "for (let layer = 0; layer < depth; ++layer) nested = new Wrap(nested);",
      ]
    - [
        "return Array.from({ length: depth }).reduce((inner) => new Wrap(inner), value);",
        "return Array.from({ length: depth }).reduceRight((inner) => new Wrap(inner), value);",
      ]
- why: No memory could hold a depth that is past the safe integers.
  mutants:
    - [
        "if (!Number.isInteger(depth) || depth < 0) {",
        "if (!Number.isSafeInteger(depth) || depth < 0) {",
      ]
- why: The message still has the word "depth".
  mutants:
    - [
        "throw new RangeError(`depth must be a whole number from 0 up, but is ${depth}`);",
        "throw new RangeError(`depth must be a whole number from 0 up, but is ${depth + 1}`);",
      ]
    - [
        "throw new RangeError(`depth must be a whole number from 0 up, but is ${depth}`);",
        "throw new RangeError(`depth must be a whole number from 0 up, but is ${depth - 1}`);",
      ]
- why: Only the table's keys are used here, and they do not depend on its core.
  mutants:
    - [
        "? `${N}` extends infer Index extends Exclude<keyof Table<0>, keyof []>",
        "? `${N}` extends infer Index extends Exclude<keyof Table<1>, keyof []>",
      ]
    - [
        "? `${N}` extends infer Index extends Exclude<keyof Table<0>, keyof []>",
        "? `${N}` extends infer Index extends Exclude<keyof Table<-1>, keyof []>",
      ]
- why: A number finds the same row as its text does.
  mutants:
    - [
        "? Table<T> extends Record<Index, infer Exact>",
        "? Table<T> extends Record<N, infer Exact>",
      ]
