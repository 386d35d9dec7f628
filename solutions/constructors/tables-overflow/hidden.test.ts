import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { type Matrix, zeros } from "./given";
import { Tables } from "./tables-overflow";

/** The default tables of four seasons, one for each way of leaving an argument out. */
function defaultTables(): Matrix[] {
  const [blank, explicit] = [new Tables(), new Tables(undefined, undefined)];
  const [noFouls, noGoals] = [
    new Tables(zeros(5, 5)),
    new Tables(undefined, zeros(5, 5)),
  ];
  return [
    blank.goals,
    blank.fouls,
    explicit.goals,
    explicit.fouls,
    noFouls.fouls,
    noGoals.goals,
  ];
}

test("given tables of any size are kept, even empty ones", () => {
  const cell = fc.constantFrom(0, 1, 7, 250, -2, 0.5);
  const matrix = fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 7 });
  const large = () => zeros(12, 12).map((row, i) => row.map((_, j) => i - j / 2));
  fc.assert(
    fc.property(matrix, matrix, (goals, fouls) => {
      const season = new Tables(structuredClone(goals), structuredClone(fouls));
      expect([season.goals, season.fouls]).toEqual([goals, fouls]);
    }),
    {
      numRuns: 30,
      examples: [
        [[], []],
        [[[]], [[]]],
        [[[0]], [[0]]],
        [large(), large()],
      ],
    },
  );
});

test("with only fouls given, the goals start at zero", () => {
  const season = new Tables(undefined, [[3, 4]]);
  expect(season.goals).toEqual(zeros(5, 5));
  expect(season.fouls).toEqual([[3, 4]]);
  for (const table of [[], [[1]], zeros(6, 7)]) {
    const [left, right] = [new Tables(undefined, table), new Tables(table, undefined)];
    expect([left.goals, left.fouls]).toEqual([zeros(5, 5), table]);
    expect([right.goals, right.fouls], "the other way round").toEqual([
      table,
      zeros(5, 5),
    ]);
  }
  const blank = new Tables(undefined, undefined);
  expect([blank.goals, blank.fouls]).toEqual([zeros(5, 5), zeros(5, 5)]);
});

test("writing to one cell changes no other row", () => {
  for (const table of defaultTables()) {
    table[2][1] = 6;
    const column = table.map((row) => row[1]);
    table[2][1] = 0;
    expect(column, "column 1, after writing to row 2").toEqual([0, 0, 6, 0, 0]);
    expect(new Set(table).size, "different rows in a default table").toBe(5);
  }
  for (const season of [
    new Tables(),
    new Tables(zeros(5, 5)),
    new Tables(undefined, zeros(5, 5)),
  ]) {
    const shared = season.goals.filter((row) => season.fouls.includes(row));
    expect(shared.length, "rows that are in both tables").toBe(0);
  }
});

test("a new season does not start with the last one's results", () => {
  const last = new Tables();
  last.goals[4][0] = 3;
  last.fouls[4][2] = 8;
  const next = new Tables();
  const cells = [next.goals[4][0], next.fouls[4][2]];
  // If the defaults are shared, the other checks must not see these writes.
  last.goals[4][0] = 0;
  last.fouls[4][2] = 0;
  expect(cells, "two cells that were written in another season").toEqual([0, 0]);
  const earlier = new Set(defaultTables().flat());
  const reused = defaultTables()
    .flat()
    .filter((row) => earlier.has(row));
  expect(reused.length, "default rows that an earlier season has too").toBe(0);
});

test("both tables are typed as matrices, and only matrices go in", () => {
  expectTypeOf<Tables["goals"]>().toEqualTypeOf<Matrix>();
  expectTypeOf<Tables["fouls"]>().toEqualTypeOf<Matrix>();
  void (() => {
    // @ts-expect-error a table of strings is not a matrix
    new Tables([["1"]]);
    // @ts-expect-error a single row is not a matrix
    new Tables([[1]], [2]);
    // @ts-expect-error a single row is not a matrix
    new Tables([1], [[2]]);
    // @ts-expect-error a table of strings is not a matrix
    new Tables([[1]], [["2"]]);
    // @ts-expect-error null is not a matrix
    new Tables(null, [[2]]);
    // @ts-expect-error null is not a matrix
    new Tables([[1]], null);
    // @ts-expect-error a number is not a matrix
    new Tables(5);
    // @ts-expect-error a number is not a matrix
    new Tables([[1]], 5);
    // @ts-expect-error every cell is a number
    new Tables([[1, undefined]]);
    // @ts-expect-error every cell is a number
    new Tables([[1]], [[2, undefined]]);
  });
  void ((table: Matrix | undefined) => new Tables(table, table));
});
