type Matrix = ReadonlyArray<ReadonlyArray<number>>;

export class Sheet {
  #state: { labels: string[]; rows: number[][] } = { labels: [], rows: [] };

  constructor(labels: ReadonlyArray<string>, rows: Matrix) {
    this.#take(labels, rows);
  }

  #take(labels: ReadonlyArray<string>, rows: Matrix): void {
    for (const row of rows) {
      if (row.length !== labels.length) {
        throw new RangeError(`a row has ${row.length} cells for ${labels.length} labels`);
      }
    }
    this.#state = { labels: labels.slice(), rows: rows.map((row) => row.slice()) };
  }

  // Nothing is frozen, so whatever goes out is a copy too.
  get labels(): ReadonlyArray<string> {
    return this.#state.labels.slice();
  }
  set labels(labels: ReadonlyArray<string>) {
    this.#take(labels, this.#state.rows);
  }

  get rows(): Matrix {
    return structuredClone(this.#state.rows);
  }
  set rows(rows: Matrix) {
    this.#take(this.#state.labels, rows);
  }

  row(index: number): ReadonlyArray<number> | undefined {
    return this.#state.rows[index]?.slice();
  }
}
