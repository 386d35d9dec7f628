import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Cell } from "./given";
import { Grid } from "./grid-of-cells";

const cellsOf = (states: boolean[]) => states.map((alive) => new Cell(alive));
const statesOf = (cells: readonly Cell[]) => cells.map((cell) => cell.alive);

test("the default next is as long as current, with a new cell in each slot", () => {
  fc.assert(
    fc.property(fc.nat(30), (length) => {
      const current = Array.from({ length }, () => new Cell());
      const { next } = new Grid(current);
      expect(next.length, "the length of next").toBe(length);
      expect(new Set([...current, ...next]).size, "different cells").toBe(2 * length);
      const again = new Grid(current, undefined).next;
      const all = new Set([...current, ...next, ...again]);
      expect(all.size, "different cells, with a second grid's next").toBe(3 * length);
      const real = next.filter((cell) => cell instanceof Cell);
      expect(real.length, "slots of next that hold a Cell").toBe(length);
    }),
    { numRuns: 30, examples: [[0], [1], [9], [300]] },
  );
  const { next } = new Grid(new Array<Cell>(4).fill(new Cell()));
  expect(new Set(next).size, "different cells, when current repeats one").toBe(4);
});

test("the default next is dead even where current is alive", () => {
  const { current, next } = new Grid(cellsOf([true, false, true]));
  expect(statesOf(next)).not.toContain(true);
  expect(statesOf(current)).toEqual([true, false, true]);
  const crowded = new Grid(cellsOf(new Array(20).fill(true)), undefined);
  expect(statesOf(crowded.next)).not.toContain(true);
});

test("an empty grid has an empty next of its own", () => {
  const [one, two] = [new Grid([]), new Grid([])];
  expect([one.current, one.next]).toEqual([[], []]);
  expect(new Set([one.current, one.next, two.next]).size, "different arrays").toBe(3);
});

test("arrays that are passed in are kept as they are", () => {
  const [current, next] = [cellsOf([true, false]), cellsOf([false, true])];
  const grid = new Grid(current, next);
  expect(grid.current === current, "current is the array passed in").toBe(true);
  expect(grid.next === next, "next is the array passed in").toBe(true);
  expect(statesOf([...current, ...next])).toEqual([true, false, false, true]);
  for (const lengths of [
    [0, 0],
    [0, 2],
    [3, 0],
    [1, 4],
    [12, 9],
  ]) {
    const arrays = lengths.map((length) => cellsOf(new Array(length).fill(true)));
    const cells = arrays.flat();
    const { current, next } = new Grid(arrays[0], arrays[1]);
    const what = `with arrays of ${lengths.join(" and ")} cells`;
    expect(
      [current === arrays[0], next === arrays[1]],
      `the same arrays, ${what}`,
    ).toEqual([true, true]);
    const kept = arrays.flat().map((cell, at) => cell === cells[at] && cell.alive);
    expect(kept, `the same living cells, ${what}`).toEqual(cells.map(() => true));
  }
  expect(new Grid(current).current === current, "current alone is kept").toBe(true);
  expect(new Grid(next, next).next === next, "an array passed twice is kept").toBe(true);
});

test("passing undefined for current gives nine new cells", () => {
  const next = Array.from({ length: 9 }, () => new Cell(true));
  const grid = new Grid(undefined, next);
  expect(grid.next === next, "next is the array passed in").toBe(true);
  expect(statesOf(grid.current)).toEqual(new Array(9).fill(false));
  expect(new Set(grid.current).size, "different cells in current").toBe(9);
  expect(statesOf(next), "the cells passed in").toEqual(new Array(9).fill(true));
  const grids = [grid, new Grid(undefined, []), new Grid(undefined, cellsOf([true]))];
  const blank = new Grid(undefined, undefined);
  const defaults = [...grids.map(({ current }) => current), blank.current, blank.next];
  for (const cells of defaults)
    expect(cells).toStrictEqual(cellsOf(new Array(9).fill(false)));
  expect(new Set(defaults.flat()).size, "different cells in five defaults").toBe(45);
  blank.current[0].alive = true;
  blank.next[1].alive = true;
  const woken = [blank.current[0].alive, blank.next[1].alive];
  blank.current[0].alive = false;
  blank.next[1].alive = false;
  expect(woken, "two default cells, read again after waking").toEqual([true, true]);
});

test("both fields are typed as arrays of Cell", () => {
  expectTypeOf<Grid["current"][number]>().toEqualTypeOf<Cell>();
  expectTypeOf<Grid["next"][number]>().toEqualTypeOf<Cell>();
  // @ts-expect-error a Boolean is not a Cell
  const _refused = () => new Grid([true, false]);
  // @ts-expect-error a Boolean is not a Cell
  const _refusedNext = () => new Grid([new Cell()], [true]);
  expectTypeOf<Grid["current"]>().toExtend<readonly Cell[]>();
  expectTypeOf<Grid["next"]>().toExtend<readonly Cell[]>();
});
