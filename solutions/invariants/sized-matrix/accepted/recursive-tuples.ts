/** Adds one `T` at a time, until the tuple is `N` long. */
type Tuple<T, N extends number, Built extends T[] = []> = number extends N
  ? readonly T[]
  : Built["length"] extends N
    ? Readonly<Built>
    : Tuple<T, N, [...Built, T]>;

/** Refuses an array of unknown length. */
type Fixed<T extends readonly unknown[]> = number extends T["length"] ? never : T;

export class SizedMatrix<H extends number, W extends number> {
  readonly #size: [H, W];
  readonly #labels: string[];
  /** Row after row, in one flat list. */
  readonly #cells: number[];

  private constructor(size: [H, W], labels: string[], cells: number[]) {
    this.#size = size;
    this.#labels = labels;
    this.#cells = cells;
  }

  get height(): H {
    return this.#size[0];
  }
  get width(): W {
    return this.#size[1];
  }
  get labels(): readonly string[] {
    return [...this.#labels];
  }
  get rows(): readonly (readonly number[])[] {
    return Array.from({ length: this.height }, (_, y) =>
      this.#cells.slice(y * this.width, (y + 1) * this.width),
    );
  }

  /** Every route comes through here, to be counted and copied. */
  static checked<H extends number, W extends number>(
    height: H,
    width: W,
    labels: readonly string[],
    rows: readonly (readonly number[])[],
  ): SizedMatrix<H, W> {
    if (rows.length !== height)
      throw new RangeError(`rows: ${rows.length}, not ${height}`);
    for (const list of [labels, ...rows]) {
      const noun = list === labels ? "labels" : "cells";
      if (list.length !== width)
        throw new RangeError(`${noun}: ${list.length}, not ${width}`);
    }
    return new SizedMatrix<H, W>([height, width], [...labels], rows.flat());
  }

  static of<
    const L extends readonly string[],
    const R extends readonly Tuple<number, L["length"]>[],
  >(labels: Fixed<L>, rows: Fixed<R>): SizedMatrix<R["length"], L["length"]> {
    return SizedMatrix.checked(rows.length, labels.length, labels, rows);
  }

  relabel(labels: Tuple<string, W>): SizedMatrix<H, W> {
    return SizedMatrix.checked(this.height, this.width, labels, this.rows);
  }

  transpose(labels: Tuple<string, H>): SizedMatrix<W, H> {
    const columns = this.#labels.map((_, x) =>
      this.#cells.filter((_, at) => at % this.width === x),
    );
    return SizedMatrix.checked(this.width, this.height, labels, columns);
  }
}
