import { expect, expectTypeOf, test } from "vitest";
import { Sheet } from "./leaky-labels";

const contents = (sheet: Sheet) =>
  JSON.stringify([sheet.labels, sheet.rows, sheet.rows.map((_, at) => sheet.row(at))]);
const grid = () => [
  [1, 2],
  [3, 4],
];

/** Labels and rows of several sizes, the empty ones included. */
const shapes = (): [string[], number[][]][] => [
  [["a", "b"], grid()],
  [["a"], [[1]]],
  [["a"], []],
  [[], [[], []]],
  [[..."abcdefghijkl"], Array.from({ length: 12 }, (_, y) => new Array(12).fill(y))],
];

/** Changes an array in every way that it allows. */
function spoil(array: readonly unknown[] | undefined = []): void {
  const attempts = [
    () => Reflect.set(array, "length", 0),
    () => Reflect.deleteProperty(array, 0),
    () => Reflect.set(array, 0, [98]),
    () => Reflect.defineProperty(array, 0, { value: [99] }),
  ];
  for (const attempt of attempts) {
    try {
      attempt();
    } catch {
      // An array may defend itself by throwing.
    }
  }
}

const isLocked = (array: unknown[]) => !Object.isExtensible(array);

test("rows that were passed to the constructor cannot reach the sheet", () => {
  const rows = grid();
  const sheet = new Sheet(["a", "b"], rows);
  spoil(rows[1]);
  expect(sheet.rows, "after the caller changed one of their rows").toEqual(grid());
  spoil(rows);
  expect(sheet.rows, "after the caller changed their list of rows").toEqual(grid());
  for (const [labels, rows] of shapes()) {
    const wanted = structuredClone([labels, rows]);
    const arrays = [labels, ...rows, rows];
    const sheet = new Sheet(labels, rows);
    for (const array of arrays) spoil(array);
    expect([sheet.labels, sheet.rows], "after the caller changed every array").toEqual(
      wanted,
    );
  }
});

test("arrays that were assigned are neither shared nor locked", () => {
  for (const [labels, rows] of shapes()) {
    const wanted = structuredClone([labels, rows]);
    const arrays = [labels, ...rows, rows];
    const sheet = new Sheet(["x", "y"], []);
    sheet.labels = labels;
    sheet.rows = rows;
    expect([labels, rows], "the caller's arrays").toEqual(wanted);
    expect(
      rows.every((row) => arrays.includes(row)),
      "the caller's list holds their own rows",
    ).toBe(true);
    expect(
      arrays.filter(isLocked),
      "the caller's arrays that can no longer grow",
    ).toEqual([]);
    for (const array of arrays) spoil(array);
    expect([sheet.labels, sheet.rows], "the sheet").toEqual(wanted);
  }
  const sheet = new Sheet(["a", "b"], grid());
  const [labels, rows] = [["a", "b"], grid()];
  Object.assign(sheet, { labels, rows });
  for (const array of [labels, ...rows, rows]) spoil(array);
  expect([sheet.labels, sheet.rows], "after equal arrays were assigned").toEqual([
    ["a", "b"],
    grid(),
  ]);
});

test("nothing that is handed out can change the sheet, before or after an assignment", () => {
  for (const [labels, rows] of shapes()) {
    const fresh = () => new Sheet([...labels], structuredClone(rows));
    const before = contents(fresh());
    const relabelled = Object.assign(fresh(), { labels: [...labels] });
    const refilled = Object.assign(fresh(), { rows: structuredClone(rows) });
    for (const sheet of [fresh(), relabelled, refilled]) {
      spoil(sheet.labels);
      expect(contents(sheet), "after changing sheet.labels").toBe(before);
      spoil(sheet.rows);
      expect(contents(sheet), "after changing sheet.rows").toBe(before);
      for (const row of sheet.rows) spoil(row);
      expect(contents(sheet), "after changing each of sheet.rows").toBe(before);
      for (const at of rows.keys()) spoil(sheet.row(at));
      expect(contents(sheet), "after changing each sheet.row(index)").toBe(before);
    }
  }
});

test("a partly locked array, or one from another sheet, is not shared either", () => {
  const source = new Sheet(["a", "b"], grid());
  const arrays = () =>
    [
      [Object.seal(["a", "b"]), Object.freeze(grid())],
      [
        Object.preventExtensions(["a", "b"]),
        Object.seal(grid().map((row) => Object.seal(row))),
      ],
      [Object.freeze(["a", "b"]), grid().map((row) => Object.freeze(row))],
      [source.labels, source.rows],
    ] as [string[], number[][]][];
  for (const route of ["the constructor", "the setters"]) {
    for (const [labels, rows] of arrays()) {
      const sheet =
        route === "the constructor"
          ? new Sheet(labels, rows)
          : Object.assign(new Sheet([], []), { labels, rows });
      for (const array of [labels, ...rows, rows]) spoil(array);
      expect([sheet.labels, sheet.rows], `through ${route}`).toEqual([
        ["a", "b"],
        grid(),
      ]);
    }
  }
});

test("every route still checks every row, and a refusal changes nothing", () => {
  const sheet = new Sheet(["a", "b"], grid());
  for (const misfit of [[], [5], [5, 6, 7]]) {
    const count = misfit.length;
    const labels = misfit.map(String);
    for (const rows of [
      [misfit, ...grid()],
      [[1, 2], misfit, [3, 4]],
      [...grid(), misfit],
    ]) {
      const message = new RegExp(`${count} cells? for 2 labels`);
      for (const write of [
        () => new Sheet(["a", "b"], rows),
        () => Object.assign(sheet, { rows }),
      ]) {
        expect(write).toThrow(RangeError);
        expect(write).toThrow(message);
      }
      expect([rows, ...rows].filter(isLocked), "refused arrays that are locked").toEqual(
        [],
      );
    }
    const relabel = () => Object.assign(sheet, { labels });
    expect(relabel).toThrow(RangeError);
    expect(relabel).toThrow(`2 cells for ${count} label`);
    expect(isLocked(labels), "refused labels are locked").toBe(false);
  }
  const twoMisfits = () =>
    new Sheet(
      ["a"],
      [
        [1, 2],
        [1, 2, 3],
      ],
    );
  expect(twoMisfits, "the first row that does not fit is reported").toThrow("2 cells");
  expect([sheet.labels, sheet.rows]).toEqual([["a", "b"], grid()]);
});

test("a sheet gives back the numbers that it was given, even NaN and Infinity", () => {
  const labels = ["b", "", "b", " a "];
  const row = [Number.NaN, Number.POSITIVE_INFINITY, -0, 0.1];
  const built = new Sheet([...labels], [[...row], [...row]]);
  const assigned = Object.assign(new Sheet([], []), {
    labels: [...labels],
    rows: [[...row], [...row]],
  });
  for (const sheet of [built, assigned]) {
    expect([sheet.labels, sheet.rows]).toEqual([labels, [row, row]]);
    expect([sheet.row(1), sheet.row(2)]).toEqual([row, undefined]);
  }
  built.rows = [[1, 2, 3, 4]];
  expect([built.row(0), built.row(1)]).toEqual([[1, 2, 3, 4], undefined]);
});

test("the rows are read-only at both depths", () => {
  void ((sheet: Sheet, row: NonNullable<ReturnType<Sheet["row"]>>) => {
    expectTypeOf(sheet.rows[0][0]).toEqualTypeOf<number>();
    expectTypeOf(row[0]).toEqualTypeOf<number>();
    // @ts-expect-error a row cannot be added through sheet.rows
    sheet.rows.push([5, 6]);
    // @ts-expect-error a cell cannot be changed through sheet.rows
    sheet.rows[0][0] = 5;
    // @ts-expect-error a cell cannot be added through sheet.row(index)
    row.push(5);
    // @ts-expect-error a cell cannot be changed through sheet.row(index)
    row[0] = 5;
    // @ts-expect-error a cell cannot be added through sheet.rows
    sheet.rows[0].push(5);
    // @ts-expect-error a row cannot be replaced through sheet.rows
    sheet.rows[0] = [5, 6];
    // @ts-expect-error the rows cannot be reversed in place
    sheet.rows.reverse();
  });
});

test("the labels cannot be overwritten or sorted in place", () => {
  void ((sheet: Sheet) => {
    expectTypeOf(sheet.labels[0]).toEqualTypeOf<string>();
    // @ts-expect-error a label cannot be changed through sheet.labels
    sheet.labels[0] = "z";
    // @ts-expect-error the labels cannot be sorted in place
    sheet.labels.sort();
  });
});

test("read-only arrays are accepted on every way in", () => {
  const labels: readonly string[] = Object.freeze(["a"]);
  const rows: readonly (readonly number[])[] = Object.freeze([Object.freeze([1])]);
  const sheet = new Sheet(labels, rows);
  sheet.labels = labels;
  sheet.rows = rows;
  expectTypeOf(sheet.labels[0]).toEqualTypeOf<string>();
  expect([sheet.labels, sheet.rows]).toEqual([["a"], [[1]]]);
  const other = new Sheet(sheet.labels, sheet.rows);
  other.labels = sheet.labels;
  other.rows = sheet.rows;
});
