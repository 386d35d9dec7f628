import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { LabelledMatrix } from "./labelled-matrix";

const contents = ({ labels, rows }: LabelledMatrix) => ({ labels, rows });
const labelsOf = (count: number) =>
  Array.from({ length: count }, (_, at) => (at + 10).toString(36));
const rowsOf = (...widths: number[]) =>
  widths.map((width, y) => Array.from({ length: width }, (_, x) => (y - x) / 3));

test("with no rows any labels will do, and with no labels rows are empty", () => {
  const matrix = new LabelledMatrix(["a"], []);
  matrix.labels = ["a", "b", "c"];
  matrix.addColumn("d", []);
  expect(contents(matrix)).toEqual({ labels: labelsOf(4), rows: [] });
  matrix.replace([], [[], []]);
  expect(matrix.rows).toEqual([[], []]);
  expect(() => new LabelledMatrix([], [[1]])).toThrow(RangeError);
  expect(() => Object.assign(matrix, { labels: ["a"] })).toThrow(RangeError);
  expect(() => Object.assign(matrix, { rows: [[], [1]] })).toThrow(RangeError);
  expect(() => matrix.addColumn("a", [])).toThrow(RangeError);
  matrix.addColumn("a", [1, 2]);
  expect(contents(matrix)).toEqual({ labels: ["a"], rows: [[1], [2]] });
  matrix.rows = [];
  expect(() => Object.assign(matrix, { rows: [[1, 2]] })).toThrow(RangeError);
  expect(contents(matrix)).toEqual({ labels: ["a"], rows: [] });
  matrix.labels = [];
  expect(() => Object.assign(matrix, { rows: [[1]] })).toThrow(RangeError);
  expect(contents(matrix)).toEqual({ labels: [], rows: [] });
  matrix.rows = [[]];
  matrix.replace(["a", "b"], []);
  expect(contents(matrix)).toEqual({ labels: ["a", "b"], rows: [] });
  expect(contents(new LabelledMatrix([], [[], []]))).toEqual({
    labels: [],
    rows: [[], []],
  });
  expect(contents(new LabelledMatrix([], []))).toEqual({ labels: [], rows: [] });
});

test("every route accepts exactly the pairs that match, and a refusal changes nothing", () => {
  const count = fc.constantFrom(2, 2, 2, 0, 1, 3);
  const widths = fc.array(count, { maxLength: 4 });
  fc.assert(
    fc.property(count, widths, (labelCount, rowWidths) => {
      const old = { labels: ["x", "y"], rows: rowsOf(2, 2) };
      const [labels, rows] = [labelsOf(labelCount), rowsOf(...rowWidths)];
      const routes = [
        ["assigning labels", { labels, rows: old.rows }],
        ["assigning rows", { labels: old.labels, rows }],
        ["replace", { labels, rows }],
        ["the constructor", { labels, rows }],
      ] as const;
      for (const [route, next] of routes) {
        let matrix = new LabelledMatrix([...old.labels], structuredClone(old.rows));
        const write = () => {
          if (route === "assigning labels") matrix.labels = labels;
          else if (route === "assigning rows") matrix.rows = rows;
          else if (route === "replace") matrix.replace(labels, rows);
          else matrix = new LabelledMatrix(labels, rows);
        };
        const fits = next.rows.every((row) => row.length === next.labels.length);
        const refusal = `${route} should refuse ${JSON.stringify(next)}`;
        if (fits) write();
        else expect(write, refusal).toThrow(RangeError);
        expect(contents(matrix), `after ${route}`).toEqual(fits ? next : old);
      }
    }),
    {
      numRuns: 15,
      examples: [
        [2, [2, 1, 2]],
        [2, [2, 0]],
        [3, [3, 2]],
        [1, [2]],
        [0, [2]],
        [2, [0]],
        [2, [2, 3]],
        [2, [3, 2]],
        [2, [2, 1, 3]],
        [2, [2, 2, 2]],
        [12, [12, 12]],
        [2, [...new Array<number>(120).fill(2), 1, 2]],
      ],
    },
  );
});

test("a column of the wrong height is refused and changes nothing", () => {
  const matrix = new LabelledMatrix(["a"], [[1], [2], [3]]);
  for (const cells of [[], [7, 8], [7, 8, 9, 10]]) {
    const refusal = `${cells.length} cells for 3 rows should throw a RangeError`;
    expect(() => matrix.addColumn("b", cells), refusal).toThrow(RangeError);
    expect(contents(matrix)).toEqual({ labels: ["a"], rows: [[1], [2], [3]] });
  }
  matrix.addColumn("b", [7, 8, 9]);
  expect(matrix.rows.map((row) => row.join())).toEqual(["1,7", "2,8", "3,9"]);
  const empty = new LabelledMatrix(["a"], [[1]]);
  empty.rows = [];
  const refusal = "1 cell for no rows should throw a RangeError";
  expect(() => empty.addColumn("b", [7]), refusal).toThrow(RangeError);
  expect(contents(empty)).toEqual({ labels: ["a"], rows: [] });
  for (const rows of [[], [[]], [[], [], []]]) {
    const bare = new LabelledMatrix([], structuredClone(rows));
    const why = `with no labels, 2 cells for ${JSON.stringify(rows)} should be refused`;
    expect(() => bare.addColumn("a", [7, 8]), why).toThrow(RangeError);
    expect(contents(bare)).toEqual({ labels: [], rows });
  }
});

test("each write is checked against what the matrix holds now", () => {
  const matrix = new LabelledMatrix(["a"], [[1]]);
  matrix.rows = [[1], [2]];
  expect(() => matrix.addColumn("b", [3])).toThrow(RangeError);
  matrix.addColumn("b", [3, 4]);
  expect(() => Object.assign(matrix, { labels: ["a"] })).toThrow(RangeError);
  expect(() => Object.assign(matrix, { rows: [[1]] })).toThrow(RangeError);
  matrix.labels = ["c", "d"];
  matrix.rows = [[5, 6]];
  expect(() => matrix.replace(["e"], [[7, 8, 9]])).toThrow(RangeError);
  matrix.rows = [[7, 8]];
  matrix.replace(["e", "f", "g"], [[1, 2, 3]]);
  expect(() => Object.assign(matrix, { rows: [[1, 2]] })).toThrow(RangeError);
  matrix.rows = [[4, 5, 6]];
  matrix.addColumn("h", [7]);
  expect(contents(matrix)).toEqual({ labels: [..."efgh"], rows: [[4, 5, 6, 7]] });
});

test("addColumn takes any label and cells, and widens no other matrix", () => {
  const row = [1];
  const [labels, rows] = [["a"], [row, row]];
  const matrix = new LabelledMatrix(labels, rows);
  const other = new LabelledMatrix(labels, rows);
  matrix.addColumn("a", [0, Number.NaN]);
  matrix.addColumn("", [-0.5, -0.5]);
  expect(matrix.labels).toEqual(["a", "a", ""]);
  expect(matrix.rows).toEqual([
    [1, 0, -0.5],
    [1, Number.NaN, -0.5],
  ]);
  expect(contents(other)).toEqual({ labels: ["a"], rows: [[1], [1]] });
  other.replace(matrix.labels, matrix.rows);
  other.labels = ["z", "", "z"];
  other.addColumn("b", [2, 3]);
  expect(other.labels).toEqual(["z", "", "z", "b"]);
  expect(
    [matrix.labels.length, matrix.rows[0].length],
    "the first matrix's width",
  ).toEqual([3, 3]);
});

test("a refusal gives the two counts that disagree", () => {
  const matrix = new LabelledMatrix(labelsOf(4), rowsOf(4, 4, 4));
  const refusals: [string, () => unknown, number, number][] = [
    ["replace", () => matrix.replace(labelsOf(5), rowsOf(5, 7, 8, 6)), 7, 5],
    ["replace", () => matrix.replace(labelsOf(9), rowsOf(9, 7, 6, 12)), 7, 9],
    ["the constructor", () => new LabelledMatrix(labelsOf(5), rowsOf(5, 7, 8, 6)), 7, 5],
    ["the constructor", () => new LabelledMatrix(labelsOf(5), rowsOf(7, 8, 6)), 7, 5],
    [
      "assigning rows",
      () => Object.assign(matrix, { rows: rowsOf(4, 7, 8, 6, 4) }),
      7,
      4,
    ],
    ["assigning labels", () => Object.assign(matrix, { labels: labelsOf(6) }), 4, 6],
    ["assigning labels", () => Object.assign(matrix, { labels: labelsOf(2) }), 4, 2],
    ["addColumn", () => matrix.addColumn("e", [0, 0, 0, 0, 0, 0]), 6, 3],
    ["addColumn", () => matrix.addColumn("e", [0, 0]), 2, 3],
  ];
  for (const [route, write, ...counts] of refusals) {
    for (const count of counts) {
      const alone = new RegExp(`(?<!\\d)${count}(?!\\d)`);
      expect(write, `the message from ${route} should give ${count}`).toThrow(alone);
    }
  }
});

test("the fields keep their types", () => {
  expectTypeOf<LabelledMatrix["labels"]>().toEqualTypeOf<readonly string[]>();
  expectTypeOf<LabelledMatrix["rows"]>().toEqualTypeOf<readonly (readonly number[])[]>();
  void ((matrix: LabelledMatrix, other: LabelledMatrix) => {
    matrix.labels = other.labels;
    matrix.rows = other.rows;
    // @ts-expect-error labels are strings
    matrix.labels = [1];
    // @ts-expect-error cells are numbers
    matrix.rows = [["1"]];
  });
});
