import { Greyscale, isMatrix, Stencil } from "./given";

// TODO: which calls ever get as far as the second and third signatures?
export function picture(rows: unknown): Greyscale | Stencil | undefined;
export function picture(rows: number[][]): Greyscale;
export function picture(rows: boolean[][]): Stencil;
export function picture(rows: unknown): Greyscale | Stencil | undefined {
  if (!isMatrix(rows)) return undefined;
  const cells = rows.flat();
  // TODO: `Number` throws on some cells. Is it too early to convert them?
  const pixels = rows.map((row) => row.map(Number));

  // TODO: which matrices ever get as far as the second test?
  if (cells.every((cell) => !Number.isNaN(Number(cell)))) return new Greyscale(pixels);
  if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels);
  return undefined;
}
