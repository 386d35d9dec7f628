import { expect, expectTypeOf, test } from "vitest";
import { SizedMatrix } from "./sized-matrix";

const labelsOf = (count: number) => [..."abcdefghijkl"].slice(0, count);
const rowsOf = (
  height: number,
  width: number,
  cell = (y: number, x: number) => y / 3 - 10 * x,
) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => cell(y, x)),
  );
const unsized = (height: number, width: number) =>
  SizedMatrix.checked(height, width, labelsOf(width), rowsOf(height, width));

const contents = ({ height, width, labels, rows }: ReturnType<typeof unsized>) => [
  height,
  width,
  labels,
  rows,
];

/** `of` as a caller in plain JavaScript would see it. */
const untyped = SizedMatrix as unknown as {
  of(labels: string[], rows: readonly number[][]): ReturnType<typeof unsized>;
};

function expectRefusal(
  build: () => unknown,
  noun: string,
  wanted: number,
  found: number,
): void {
  const fault = `${found} ${noun} for ${wanted}`;
  expect(build, `${fault} should throw a RangeError`).toThrow(RangeError);
  expect(build, `the message for ${fault}`).toThrow(noun);
  for (const count of [wanted, found]) {
    expect(build, `the message for ${fault}`).toThrow(
      new RegExp(`(?<!\\d)${count}(?!\\d)`),
    );
  }
}

/** Empties an array and writes a first item, as far as it is allowed to. */
function spoil(array: readonly unknown[]): void {
  try {
    Reflect.set(array, "length", 0);
    Reflect.set(array, 0, 99);
  } catch {
    // An array may defend itself by throwing.
  }
}

test("of takes tuples and empty literals, and refuses a ragged row", () => {
  const pair: [string, string] = ["a", "b"];
  const row = [1, 2] as const;
  expectTypeOf(SizedMatrix.of(pair, [row, row, [3, 4]])).toEqualTypeOf<
    SizedMatrix<3, 2>
  >();
  expectTypeOf(SizedMatrix.of(pair, [])).toEqualTypeOf<SizedMatrix<0, 2>>();
  expectTypeOf(SizedMatrix.of([], [[]])).toEqualTypeOf<SizedMatrix<1, 0>>();
  const wide = SizedMatrix.of(
    ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k"],
    [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
  );
  expectTypeOf(wide.width).toEqualTypeOf<11>();
  const tall = SizedMatrix.of(pair, [
    row,
    row,
    row,
    row,
    row,
    row,
    row,
    row,
    row,
    row,
    row,
  ]);
  expectTypeOf(tall.height).toEqualTypeOf<11>();
  void ((rows: [[number, number]], frozen: readonly [readonly [number]]) => {
    expectTypeOf(SizedMatrix.of(pair, rows)).toEqualTypeOf<SizedMatrix<1, 2>>();
    expectTypeOf(SizedMatrix.of(["a"] as const, frozen)).toEqualTypeOf<
      SizedMatrix<1, 1>
    >();
    // @ts-expect-error the first row is too short
    SizedMatrix.of(pair, [[3], row]);
    // @ts-expect-error the only row is too long
    SizedMatrix.of(["a"], [[1, 2]]);
    // @ts-expect-error the fourth row is empty
    SizedMatrix.of(pair, [row, row, row, [], row]);
    // @ts-expect-error with no labels, a row has no cells
    SizedMatrix.of([], [[1]]);
    // @ts-expect-error labels are strings
    SizedMatrix.of([1], [[1]]);
    // @ts-expect-error the second row is too short
    SizedMatrix.of(pair, [row, [3]]);
    // @ts-expect-error the second row is too long
    SizedMatrix.of(pair, [row, [3, 4, 5]]);
    // @ts-expect-error cells are numbers
    SizedMatrix.of(["a"], [["1"]]);
  });
});

test("of refuses arrays of unknown length", () => {
  void ((labels: string[], row: number[], rows: [number][]) => {
    expectTypeOf(SizedMatrix.of(["a"], [[1]]).width).toEqualTypeOf<1>();
    // @ts-expect-error the number of labels is unknown
    SizedMatrix.of(labels, [[1]]);
    // @ts-expect-error the number of cells is unknown
    SizedMatrix.of(["a"], [row]);
    // @ts-expect-error the number of rows is unknown
    SizedMatrix.of(["a"], rows);
    // @ts-expect-error the number of labels is unknown, even with no rows
    SizedMatrix.of(labels, []);
    // @ts-expect-error neither the labels nor the cells can be counted
    SizedMatrix.of(labels, [row]);
    // @ts-expect-error the number of cells in the second row is unknown
    SizedMatrix.of(["a"], [[1], row, [2]]);
    // @ts-expect-error a read-only array of labels has no known length either
    SizedMatrix.of(labels as readonly string[], [[1]]);
    // @ts-expect-error a read-only row has no known length either
    SizedMatrix.of(["a"], [row as readonly number[]]);
    // @ts-expect-error a read-only list of rows has no known length either
    SizedMatrix.of(["a"], rows as readonly [number][]);
  });
});

test("the sizes follow a matrix through relabel and transpose, and keep others out", () => {
  void ((matrix: SizedMatrix<2, 3>, labels: string[]) => {
    expectTypeOf(matrix.relabel(["a", "b", "c"])).toEqualTypeOf<SizedMatrix<2, 3>>();
    expectTypeOf(matrix.transpose(["a", "b"])).toEqualTypeOf<SizedMatrix<3, 2>>();
    // @ts-expect-error two rows become two columns, which need two labels
    matrix.transpose(["a", "b", "c"]);
    // @ts-expect-error one label is too few for two rows
    matrix.transpose(["a"]);
    // @ts-expect-error four labels are too many for three columns
    matrix.relabel(["a", "b", "c", "d"]);
    // @ts-expect-error no labels are too few for three columns
    matrix.relabel([]);
    // @ts-expect-error relabel takes strings
    matrix.relabel([1, 2, 3]);
    // @ts-expect-error transpose takes strings
    matrix.transpose([1, 2]);
    // @ts-expect-error relabel cannot count a plain array
    matrix.relabel(labels);
    // @ts-expect-error transpose cannot count a plain array
    matrix.transpose(labels);
    // @ts-expect-error the heights differ
    matrix satisfies SizedMatrix<1, 3>;
    // @ts-expect-error the widths differ
    matrix satisfies SizedMatrix<2, 4>;
    // @ts-expect-error the sizes are the other way round
    matrix satisfies SizedMatrix<3, 2>;
    // @ts-expect-error a matrix is not a taller one
    matrix satisfies SizedMatrix<3, 3>;
    // @ts-expect-error a matrix is not a narrower one
    matrix satisfies SizedMatrix<2, 2>;
    // @ts-expect-error a private constructor is closed to subclasses too
    void class extends SizedMatrix<2, 3> {};
    // @ts-expect-error the constructor is private
    SizedMatrix satisfies new (
      ...args: never
    ) => unknown;
  });
});

test("a size of 0 takes no labels, and only a size that is just number takes a plain array", () => {
  void ((
    flat: SizedMatrix<0, number>,
    thin: SizedMatrix<number, 0>,
    labels: string[],
  ) => {
    expectTypeOf(flat.relabel(labels)).toEqualTypeOf<SizedMatrix<0, number>>();
    expectTypeOf(flat.transpose([])).toEqualTypeOf<SizedMatrix<number, 0>>();
    expectTypeOf(thin.relabel([])).toEqualTypeOf<SizedMatrix<number, 0>>();
    expectTypeOf(thin.transpose(labels)).toEqualTypeOf<SizedMatrix<0, number>>();
    // @ts-expect-error the height is known, so transpose cannot take a plain array
    flat.transpose(labels);
    // @ts-expect-error the width is known, so relabel cannot take a plain array
    thin.relabel(labels);
    // @ts-expect-error no rows need no labels
    flat.transpose(["a"]);
    // @ts-expect-error no columns need no labels
    thin.relabel(["a"]);
  });
});

test("checked counts the rows, the labels and every row's cells, and says which is wrong", () => {
  const sized = (labels: string[], rows: number[][]) => () =>
    SizedMatrix.checked(3, 5, labels, rows);
  for (const found of [2, 4, 8]) {
    expectRefusal(sized(labelsOf(5), rowsOf(found, 5)), "rows", 3, found);
    expectRefusal(sized(labelsOf(found), rowsOf(3, 5)), "labels", 5, found);
    expectRefusal(sized(labelsOf(5), rowsOf(3, found)), "cells", 5, found);
    for (const at of [0, 1, 2]) {
      const rows = rowsOf(3, 5).with(at, rowsOf(1, found)[0]);
      expectRefusal(sized(labelsOf(5), rows), "cells", 5, found);
    }
  }
  const wrong: [number, number, string[], number[][]][] = [
    [0, 1, ["a"], [[1]]],
    [1, 1, ["a"], []],
    [1, 0, ["a"], [[]]],
    [1, 0, [], [[1]]],
    [1, 1, [], [[1]]],
    [1, 1, ["a"], [[]]],
    [0, 2, ["a"], []],
    [2, 2, ["a", "b"], [[1], [2, 3, 4]]],
    [41, 1, ["a"], [...rowsOf(40, 1), []]],
  ];
  for (const args of wrong) {
    const build = () => SizedMatrix.checked(...args);
    expect(build, `${JSON.stringify(args)} should be refused`).toThrow(RangeError);
  }
});

test("every route counts at run time, whatever the types say", () => {
  const routes = {
    of: [() => untyped.of(["a"], [[1], [2, 3]]), () => untyped.of([], [[1]])],
    relabel: [
      () => unsized(0, 2).relabel(labelsOf(3)),
      () => unsized(2, 2).relabel(labelsOf(0)),
      () => unsized(2, 0).relabel(labelsOf(1)),
    ],
    transpose: [
      () => unsized(2, 0).transpose(labelsOf(3)),
      () => unsized(2, 2).transpose(labelsOf(0)),
      () => unsized(0, 2).transpose(labelsOf(1)),
    ],
  };
  for (const [name, calls] of Object.entries(routes)) {
    for (const call of calls) {
      expect(call, `${name} should throw a RangeError for a wrong count`).toThrow(
        RangeError,
      );
    }
  }
  const matrix = unsized(3, 5);
  for (const found of [2, 8]) {
    expectRefusal(() => matrix.relabel(labelsOf(found)), "labels", 5, found);
    expectRefusal(() => matrix.transpose(labelsOf(found)), "labels", 3, found);
    expectRefusal(() => untyped.of(labelsOf(5), rowsOf(3, found)), "cells", 5, found);
    const ragged = [...rowsOf(3, 5), ...rowsOf(1, found)];
    expectRefusal(() => untyped.of(labelsOf(5), ragged), "cells", 5, found);
  }
});

test("transpose works at every size including 0", () => {
  for (const height of [0, 1, 3, 12]) {
    for (const width of [0, 1, 3, 11]) {
      const matrix = unsized(height, width);
      const turned = matrix.transpose(labelsOf(height).reverse());
      expect([turned.height, turned.width]).toEqual([width, height]);
      expect(turned.labels).toEqual(labelsOf(height).reverse());
      expect(turned.rows).toEqual(rowsOf(width, height, (y, x) => x / 3 - 10 * y));
      expect(contents(matrix), "the old matrix").toEqual([
        height,
        width,
        labelsOf(width),
        rowsOf(height, width),
      ]);
    }
  }
  const twice = unsized(1, 1).transpose(["p"]).transpose(["q"]);
  expect(twice.labels, "the labels after a second transpose").toEqual(["q"]);
});

test("relabel gives a new matrix at every size, and leaves the old one as it was", () => {
  for (const [height, width] of [
    [2, 3],
    [0, 2],
    [2, 0],
    [0, 0],
  ]) {
    const rows = rowsOf(height, width);
    const matrix = untyped.of(labelsOf(width), rowsOf(height, width));
    const labels = ["z", "", "z"].slice(0, width);
    expect(contents(matrix.relabel(labels))).toEqual([height, width, labels, rows]);
    expect(contents(matrix), "the old matrix").toEqual([
      height,
      width,
      labelsOf(width),
      rows,
    ]);
    const same = matrix.relabel(labelsOf(width));
    expect(same === matrix, "relabel gave the old matrix back").toBe(false);
  }
});

test("no alias can change a matrix", () => {
  for (const [height, width] of [
    [2, 2],
    [0, 2],
    [2, 0],
  ]) {
    const routes = {
      of: (labels: string[], rows: number[][]) => untyped.of(labels, rows),
      checked: (labels: string[], rows: number[][]) =>
        SizedMatrix.checked(height, width, labels, rows),
      relabel: (labels: string[]) => unsized(height, width).relabel(labels),
      transpose: (labels: string[]) => unsized(width, height).transpose(labels),
    };
    for (const [name, route] of Object.entries(routes)) {
      const [labels, rows] = [labelsOf(width), rowsOf(height, width)];
      const wanted = structuredClone(
        contents(route(labelsOf(width), rowsOf(height, width))),
      );
      const matrix = route(labels, rows);
      for (const array of [labels, ...rows, rows]) {
        expect(Object.isExtensible(array), `${name} left an array unlocked`).toBe(true);
        spoil(array);
      }
      expect(contents(matrix), `after changing what ${name} was given`).toEqual(wanted);
      for (const array of [matrix.labels, ...matrix.rows, matrix.rows]) spoil(array);
      expect(contents(matrix), `after changing what came from ${name}`).toEqual(wanted);
    }
  }
  const [labels, rows] = [Object.seal(["a"]), Object.freeze([[1]]) as number[][]];
  const matrices = [
    untyped.of(labels, rows),
    SizedMatrix.checked(rows.length, labels.length, labels, rows),
  ];
  for (const array of [labels, rows[0]]) spoil(array);
  for (const matrix of matrices) {
    expect(contents(matrix), "after changing partly locked arrays").toEqual([
      1,
      1,
      ["a"],
      [[1]],
    ]);
  }
});
