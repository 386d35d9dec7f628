version: 1
mistakes:
  catch-all-first:
    - replace: import { Greyscale, isMatrix, Stencil } from "./given";
      with: |-
        import { Greyscale, isMatrix, Stencil } from "./given";
        export function picture(rows: unknown): Greyscale | Stencil | undefined;
    - replace: "export function picture(rows: unknown): Greyscale | Stencil | undefined;"
      with: ""
  converts-anything:
    - replace: if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());
      with: |-
        if (cells.every((cell) => typeof cell !== "boolean" && !Number.isNaN(Number(cell))))
          return new Greyscale(pixels());
  converts-anything.2:
    - replace: if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());
      with: ""
    - replace: if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels());
      with: |-
        if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels());
        if (cells.every((cell) => !Number.isNaN(Number(cell)))) return new Greyscale(pixels());
  converts-too-soon:
    - replace: |-
        const pixels = () => rows.map((row) => row.map(Number));
        if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());
        if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels());
      with: |-
        const pixels = rows.map((row) => row.map(Number));
        if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels);
        if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels);
  empty-guessed:
    - replace: |-
        if (cells.length === 0) {
          throw new RangeError("a picture needs at least one cell");
        }
      with: ""
  empty-rows:
    - replace: if (cells.length === 0) {
      with: if (rows.length === 0) {
  first-cell-decides:
    - replace: |-
        if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());
        if (cells.every((cell) => typeof cell === "boolean")) return new Stencil(pixels());
      with: |-
        if (typeof cells[0] === "number") return new Greyscale(pixels());
        if (typeof cells[0] === "boolean") return new Stencil(pixels());
  no-catch-all:
    - replace: "export function picture(rows: unknown): Greyscale | Stencil | undefined;"
      with: ""
  numbers-lost:
    - replace: const pixels = () => rows.map((row) => row.map(Number));
      with: "const pixels = () => rows.map((row) => row.map((cell) => (cell ? 1 : 0)));"
  throws-at-the-rest:
    - replace: if (!isMatrix(rows)) return undefined;
      with: if (!isMatrix(rows)) throw new TypeError("not a matrix");
  types-only:
    - replace: if (cells.every((cell) => typeof cell === "number")) return new Greyscale(pixels());
      with: if (cells.every((cell) => !Number.isNaN(Number(cell)))) return new Greyscale(pixels());
