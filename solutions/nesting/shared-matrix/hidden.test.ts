import { expect, expectTypeOf, test } from "vitest";
import type { Matrix } from "./given";
import { frame, nest } from "./shared-matrix";

// Each depth has a type of its own, so a loop has to forget them.
const nestAny = nest as unknown as (inner: unknown) => { point: unknown; matrix: Matrix };

test("every level of a deep nest holds the one matrix", () => {
  const tall = Array.from({ length: 2000 }, (_, row) => [row, row + 1]);
  for (const matrix of [tall, [], [[]], [[1], [2, 3]]]) {
    let level: { point: unknown; matrix: Matrix } = frame("origin", matrix);
    let depth = 0;
    for (; depth < 200 && level.matrix === matrix; depth++) level = nestAny(level);
    expect(depth, `how many levels share a matrix of ${matrix.length} rows`).toBe(200);
  }
});

test("a row can be replaced or added through any level", () => {
  const matrix: Matrix = [[1], [2]];
  const inner = frame(0, matrix);
  const outer = nest(nest(inner));
  outer.matrix[0] = [7];
  inner.matrix.push([3]);
  outer.point.matrix[1][0] = 8;
  expect(inner.matrix).toEqual([[7], [8], [3]]);
  expect(outer.matrix).toEqual([[7], [8], [3]]);
});

test("separate nests keep their own points and matrices", () => {
  const [place, left, right] = [{ x: 1 }, [[1]], [[1]]];
  const [first, second] = [frame(place, left), frame(null, right)];
  expect(first.point).toBe(place);
  expect(second.point).toBe(null);
  expect(nest(first).matrix).toBe(left);
  expect(nest(second).matrix).toBe(right);
  const falsy = [0, "", false, Number.NaN, undefined];
  for (const point of [...falsy, place, [1, 2], () => 1, first]) {
    const inner = frame(point, right);
    expect(inner.point).toBe(point);
    expect(inner.matrix).toBe(right);
    expect(nest(inner).point).toBe(inner);
    expect(nest(inner).matrix).toBe(right);
  }
});

test("at any depth, nest makes a new frame and leaves the inner one as it was", () => {
  const state = (level: object) => ({
    fields: Reflect.ownKeys(level),
    isOpen: Object.isExtensible(level),
  });
  let inner: { point: unknown; matrix: Matrix } = frame(0.5, [[1]]);
  for (let depth = 0; depth < 20; depth++) {
    const { point, matrix } = inner;
    const before = state(inner);
    const outer = nestAny(inner);
    expect(outer.point).toBe(inner);
    expect(nestAny(inner) === outer, "a second call gave the same frame").toBe(false);
    expect(inner.point).toBe(point);
    expect(inner.matrix).toBe(matrix);
    expect(state(inner), "the inner frame").toEqual(before);
    inner = outer;
  }
});

test("any point keeps its type five levels down, and there is no sixth", () => {
  const matrix: Matrix = [[1]];
  const outer = nest(nest(nest(nest(frame(new Date(0), matrix)))));
  expectTypeOf(outer.point.point.point.point.point).toEqualTypeOf<Date>();
  expectTypeOf(outer.point.point.matrix).toEqualTypeOf<Matrix>();
  // @ts-expect-error the innermost point is a Date, which has no point of its own
  void (() => outer.point.point.point.point.point.point);
});

test("the type of a point is exact, whatever it is and however deep", () => {
  void ((
    matrix: Matrix,
    maybe: string | null | undefined,
    pair: [1, () => void],
    word: string,
  ) => {
    expectTypeOf(frame(maybe, matrix).point).toEqualTypeOf<typeof maybe>();
    expectTypeOf(nest(frame(maybe, matrix)).point.point).toEqualTypeOf<typeof maybe>();
    expectTypeOf(nest(frame(pair, matrix)).point.point).toEqualTypeOf<typeof pair>();
    const six = nest(nest(nest(nest(nest(nest(frame(word, matrix)))))));
    const twelve = nest(nest(nest(nest(nest(nest(six))))));
    const halfway = twelve.point.point.point.point.point.point;
    expectTypeOf(
      halfway.point.point.point.point.point.point.point,
    ).toEqualTypeOf<string>();
  });
});

test("only a frame can be nested, and only numbers make a matrix", () => {
  const matrix: Matrix = [[1]];
  expectTypeOf(frame(1, matrix).matrix).toEqualTypeOf<Matrix>();
  expectTypeOf(nest(frame(1, matrix)).matrix).toEqualTypeOf<Matrix>();
  // @ts-expect-error a number is not a frame
  void (() => nest(5));
  // @ts-expect-error a frame needs a matrix
  void (() => nest({ point: 5 }));
  // @ts-expect-error a frame needs a point
  void (() => nest({ matrix: [[1]] }));
  // @ts-expect-error a matrix holds numbers
  void (() => frame(5, [["1"]]));
  // @ts-expect-error a matrix is made of rows
  void (() => frame(5, [1, 2]));
  // @ts-expect-error the matrix cannot be left out
  void (() => frame(5));
  // @ts-expect-error null is not a matrix
  void (() => frame(5, null));
  // @ts-expect-error a matrix is writable
  void ((rows: readonly number[][]) => frame(5, rows));
  // @ts-expect-error the matrix of a frame holds numbers
  void (() => nest({ point: 5, matrix: [["1"]] }));
  // @ts-expect-error null is not a frame
  void (() => nest(null));
  // @ts-expect-error undefined is not a frame
  void (() => nest(undefined));
});
