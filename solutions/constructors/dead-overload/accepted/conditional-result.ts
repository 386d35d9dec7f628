import { Greyscale, isMatrix, Stencil } from "./given";

type Unsure = Greyscale | Stencil | undefined;
type Picture<Rows> = Rows extends number[][]
  ? Greyscale
  : Rows extends boolean[][]
    ? Stencil
    : Unsure;

// The second signature is for the body alone, which then needs no cast.
export function picture<Rows>(rows: Rows): Picture<Rows>;
export function picture(rows: unknown): Unsure {
  if (!isMatrix(rows)) return undefined;
  const [kind, ...others] = new Set(rows.flat().map((cell) => typeof cell));
  if (!kind) throw new RangeError("a picture needs at least one cell");
  if (others.length > 0 || (kind !== "number" && kind !== "boolean")) return undefined;
  return new (kind === "number" ? Greyscale : Stencil)(
    rows.map((row) => row.map(Number)),
  );
}
