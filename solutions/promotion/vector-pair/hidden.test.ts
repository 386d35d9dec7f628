import { expect, expectTypeOf, test } from "vitest";
import { CLASSES, KINDS, type Kind, kindOf, type Vector, type Vectors } from "./given";
import { vectorPair } from "./vector-pair";

// The columns are in the order of KINDS.
const EXPECTED = {
  int8: ["int8", "int16", "int16", "int32", "float32", "float64"],
  uint8: ["int16", "uint8", "int16", "int32", "float32", "float64"],
  int16: ["int16", "int16", "int16", "int32", "float32", "float64"],
  int32: ["int32", "int32", "int32", "int32", "float64", "float64"],
  float32: ["float32", "float32", "float32", "float64", "float32", "float64"],
  float64: ["float64", "float64", "float64", "float64", "float64", "float64"],
} as const;

const EXTREMES: Record<Kind, number[]> = {
  int8: [-128, 127, 0, -1],
  uint8: [255, 0, 128, 0],
  int16: [-32768, 32767, 1, 0],
  int32: [-(2 ** 31), 2 ** 31 - 1, 2 ** 24 + 1, 0],
  float32: [2 ** -149, -(2 ** 127), NaN, -0],
  float64: [0.1, Number.MAX_VALUE, -Infinity, NaN],
};

const make = (kind: Kind, values: number[]): Vector => new CLASSES[kind](values);

type KindOf<V> = {
  [K in Kind]: V extends Vectors[K] ? K : V extends Vector ? never : "not a vector";
}[Kind];

type Agreed<X, Y> = [X, Y] extends [Y, X] ? X : "xs and ys differ";

/** Only for its type: the kinds that each pair's halves are typed as. */
function typedAs<Pairs extends { xs: unknown; ys: unknown }[]>(..._pairs: Pairs) {
  return [] as {
    readonly [I in keyof Pairs]: Agreed<KindOf<Pairs[I]["xs"]>, KindOf<Pairs[I]["ys"]>>;
  };
}

const i8 = new Int8Array(1);
const u8 = new Uint8Array(1);
const i16 = new Int16Array(1);
const i32 = new Int32Array(1);
const f32 = new Float32Array(1);
const f64 = new Float64Array(1);

test("every pair of kinds becomes the first kind that holds both", () => {
  for (const a of KINDS) {
    for (const [column, b] of KINDS.entries()) {
      const { xs, ys } = vectorPair(make(a, EXTREMES[a]), make(b, EXTREMES[b]));
      expect(kindOf(xs), `xs, for ${a} with ${b}`).toBe(EXPECTED[a][column]);
      expect(kindOf(ys), `ys, for ${a} with ${b}`).toBe(EXPECTED[a][column]);
      expect([[...xs], [...ys]]).toEqual([EXTREMES[a], EXTREMES[b]]);
    }
  }
  const long = Array.from({ length: 300 }, (_, index) => 150 - index);
  const { xs, ys } = vectorPair(make("int16", long), make("float32", long));
  expect([xs.join(), ys.join()], "300 values").toEqual([long.join(), long.join()]);
});

test("small values, or none, make no difference to the kind", () => {
  for (const a of KINDS) {
    for (const [column, b] of KINDS.entries()) {
      for (const values of [[1, 2], [0], []]) {
        const { xs, ys } = vectorPair(make(a, values), make(b, values));
        const kind = EXPECTED[a][column];
        expect([kindOf(xs), kindOf(ys)], `${a} with ${b}`).toEqual([kind, kind]);
      }
    }
  }
});

test("either vector may be the longer, and the error gives both lengths", () => {
  for (const [x, y] of [
    [17, 5],
    [5, 17],
    [0, 7],
    [7, 0],
    [1, 9],
    [9, 1],
    [20, 5],
    [41, 40],
    [40, 41],
  ]) {
    const build = () => vectorPair(new Int16Array(x), new Float64Array(y));
    expect(build, `lengths ${x} and ${y} must be refused`).toThrow(RangeError);
    expect(build).toThrow(String(x));
    expect(build).toThrow(String(y));
  }
  for (const kind of KINDS) {
    const build = () =>
      vectorPair(make(kind, [0, 0, 0, 0, 0]), make(kind, [0, 0, 0, 0, 0, 0, 0]));
    expect(build, `two ${kind} vectors of lengths 5 and 7`).toThrow(RangeError);
    expect(build).toThrow(/5.*7|7.*5/s);
  }
});

test("the pair shares no memory with its inputs, or between its halves", () => {
  const input = new Float64Array([1, 2]);
  for (const other of [input, new Int8Array([1, 2])]) {
    for (const { xs, ys } of [vectorPair(input, other), vectorPair(other, input)]) {
      xs[0] = 50;
      expect([...ys], "ys, after a write to xs").toEqual([1, 2]);
      ys[1] = 60;
      expect([...input, ...other], "the inputs, after writes").toEqual([1, 2, 1, 2]);
    }
  }
  for (const a of KINDS) {
    for (const b of KINDS) {
      for (const values of [[3, 1, 2], []]) {
        const inputs = [make(a, values), make(b, values)];
        const first = vectorPair(inputs[0], inputs[1]);
        const second = vectorPair(inputs[0], inputs[1]);
        const all = [...inputs, first.xs, first.ys, second.xs, second.ys];
        const buffers = new Set(all.map((vector) => vector.buffer));
        expect(buffers.size, `buffers among ${a}, ${b} and two pairs made of them`).toBe(
          6,
        );
        expect(inputs.join(), "the inputs").toBe([values, values].join());
      }
    }
  }
});

test("a view of a longer array gives only its own elements", () => {
  const whole = new Int32Array([9, 8, 7, 6, 5]);
  const { xs, ys } = vectorPair(whole.subarray(3), whole.subarray(1, 3));
  expect([...xs]).toEqual([6, 5]);
  expect([...ys]).toEqual([8, 7]);
  expect([...whole]).toEqual([9, 8, 7, 6, 5]);
});

test("every pair of kinds is typed as the kind that it becomes", () => {
  const int8 = typedAs(
    vectorPair(i8, i8),
    vectorPair(i8, u8),
    vectorPair(i8, i16),
    vectorPair(i8, i32),
    vectorPair(i8, f32),
    vectorPair(i8, f64),
  );
  expectTypeOf(int8).toEqualTypeOf(EXPECTED.int8);
  const uint8 = typedAs(
    vectorPair(u8, i8),
    vectorPair(u8, u8),
    vectorPair(u8, i16),
    vectorPair(u8, i32),
    vectorPair(u8, f32),
    vectorPair(u8, f64),
  );
  expectTypeOf(uint8).toEqualTypeOf(EXPECTED.uint8);
  const int16 = typedAs(
    vectorPair(i16, i8),
    vectorPair(i16, u8),
    vectorPair(i16, i16),
    vectorPair(i16, i32),
    vectorPair(i16, f32),
    vectorPair(i16, f64),
  );
  expectTypeOf(int16).toEqualTypeOf(EXPECTED.int16);
  const int32 = typedAs(
    vectorPair(i32, i8),
    vectorPair(i32, u8),
    vectorPair(i32, i16),
    vectorPair(i32, i32),
    vectorPair(i32, f32),
    vectorPair(i32, f64),
  );
  expectTypeOf(int32).toEqualTypeOf(EXPECTED.int32);
  const float32 = typedAs(
    vectorPair(f32, i8),
    vectorPair(f32, u8),
    vectorPair(f32, i16),
    vectorPair(f32, i32),
    vectorPair(f32, f32),
    vectorPair(f32, f64),
  );
  expectTypeOf(float32).toEqualTypeOf(EXPECTED.float32);
  const float64 = typedAs(
    vectorPair(f64, i8),
    vectorPair(f64, u8),
    vectorPair(f64, i16),
    vectorPair(f64, i32),
    vectorPair(f64, f32),
    vectorPair(f64, f64),
  );
  expectTypeOf(float64).toEqualTypeOf(EXPECTED.float64);
});

test("an argument of a union type gives the answer for each combination", () => {
  const either = (): Int32Array | Float32Array => i32;
  const kinds = typedAs(vectorPair(either(), i8), vectorPair(i8, either()));
  expectTypeOf(kinds[0]).toEqualTypeOf<"int32" | "float32">();
  expectTypeOf(kinds[1]).toEqualTypeOf<"int32" | "float32">();
  const both = typedAs(vectorPair(either(), either()));
  expectTypeOf(both[0]).toEqualTypeOf<"int32" | "float32" | "float64">();
  const _types = (byte: Int8Array | Uint8Array, vector: Vector) => {
    const more = typedAs(
      vectorPair(byte, i8),
      vectorPair(u8, byte),
      vectorPair(byte, byte),
      vectorPair(byte, either()),
      vectorPair(vector, f32),
      vectorPair(i32, vector),
    );
    expectTypeOf(more[0]).toEqualTypeOf<"int8" | "int16">();
    expectTypeOf(more[1]).toEqualTypeOf<"uint8" | "int16">();
    expectTypeOf(more[2]).toEqualTypeOf<"int8" | "uint8" | "int16">();
    expectTypeOf(more[3]).toEqualTypeOf<"int32" | "float32">();
    expectTypeOf(more[4]).toEqualTypeOf<"float32" | "float64">();
    expectTypeOf(more[5]).toEqualTypeOf<"int32" | "float64">();
  };
});

test("only the six vector types compile as arguments", () => {
  expectTypeOf(vectorPair(i8, u8).xs).toExtend<Int16Array>();
  // @ts-expect-error a plain array is not a vector
  const _plain = () => vectorPair([1], f64);
  // @ts-expect-error a Uint32Array is not one of the six types
  const _unsigned = () => vectorPair(f64, new Uint32Array(1));
  const _others = (clamped: Uint8ClampedArray, wide: Uint16Array) => {
    // @ts-expect-error a plain array is not a vector in second place either
    vectorPair(f64, [1]);
    // @ts-expect-error a Uint32Array is not a vector in first place either
    vectorPair(new Uint32Array(1), f64);
    // @ts-expect-error a Uint8ClampedArray is not one of the six types
    vectorPair(clamped, u8);
    // @ts-expect-error a Uint8ClampedArray is not one of the six types
    vectorPair(u8, clamped);
    // @ts-expect-error a Uint16Array is not one of the six types, even beside another
    vectorPair(wide, wide);
  };
});
