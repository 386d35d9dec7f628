import { expect, test } from "vitest";
import { LabelledMatrix } from "./labelled-matrix";

test("what was read before addColumn stays as it was", () => {
  const matrix = new LabelledMatrix(["x"], [[1]]);
  const { labels, rows } = matrix;
  matrix.addColumn("y", [2]);
  expect([labels, rows]).toEqual([["x"], [[1]]]);
});
