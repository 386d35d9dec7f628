import { Greyscale, isMatrix, Stencil } from "./given";

export function picture(rows: readonly (readonly boolean[])[]): Stencil;
export function picture(rows: readonly (readonly number[])[]): Greyscale;
export function picture(rows: unknown): Stencil | Greyscale | undefined;
export function picture(rows: unknown): Stencil | Greyscale | undefined {
  if (!isMatrix(rows)) return undefined;
  const kinds = new Set<string>();
  const pixels: number[][] = [];
  for (const row of rows) {
    for (const cell of row) kinds.add(typeof cell);
    pixels.push(row.map((cell) => (typeof cell === "number" ? cell : cell ? 1 : 0)));
  }
  // A mix of kinds, such as "number,boolean", is none of the cases.
  switch ([...kinds].join()) {
    case "":
      throw new RangeError("a picture needs at least one cell");
    case "number":
      return new Greyscale(pixels);
    case "boolean":
      return new Stencil(pixels);
    default:
      return undefined;
  }
}
