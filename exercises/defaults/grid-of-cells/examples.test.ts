import { expect, test } from "vitest";
import { Cell } from "./given";
import { Grid } from "./grid-of-cells";

const shared = (left: readonly Cell[], right: readonly Cell[]) =>
  left.filter((cell) => cell !== undefined && right.includes(cell)).length;

test("a new grid has nine dead cells in each array", () => {
  const { current, next } = new Grid();
  for (const cells of [current, next]) {
    expect(cells).toHaveLength(9);
    for (const cell of cells) {
      expect(cell, "a slot of the array").toBeInstanceOf(Cell);
      expect(cell.alive).toBe(false);
    }
  }
});

test("waking one cell leaves its neighbours dead", () => {
  const { current, next } = new Grid();
  for (const cells of [current, next]) {
    cells[0].alive = true;
    const awake = cells.filter((cell) => cell.alive).length;
    try {
      expect(awake, "cells alive after waking one").toBe(1);
    } finally {
      cells[0].alive = false;
    }
  }
});

test("current and next share no cells", () => {
  const { current, next } = new Grid();
  expect(shared(current, next), "cells of current that are also in next").toBe(0);
});

test("two grids share no cells", () => {
  const [one, two] = [new Grid(), new Grid()];
  expect(
    shared([...one.current, ...one.next], [...two.current, ...two.next]),
    "cells of one grid that are also in another",
  ).toBe(0);
});
