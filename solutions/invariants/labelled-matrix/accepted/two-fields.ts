export type Labels = readonly string[];
export type Rows = readonly (readonly number[])[];

export class LabelledMatrix {
  private names: Labels = [];
  private cells: Rows = [];

  constructor(labels: Labels, rows: Rows) {
    this.replace(labels, rows);
  }

  get labels(): Labels {
    return this.names;
  }
  set labels(labels: Labels) {
    this.replace(labels, this.cells);
  }

  get rows(): Rows {
    return this.cells;
  }
  set rows(rows: Rows) {
    this.replace(this.names, rows);
  }

  /** The only place that assigns the fields, and it checks before it assigns either. */
  replace(labels: Labels, rows: Rows): void {
    for (const [at, { length }] of rows.entries()) {
      if (length !== labels.length) {
        throw new RangeError(`row ${at}: wanted ${labels.length}, got ${length}`);
      }
    }
    this.names = [...labels];
    this.cells = rows.map((row) => [...row]);
  }

  addColumn(label: string, cells: readonly number[]): void {
    if (cells.length !== this.cells.length) {
      throw new RangeError(`wanted ${this.cells.length}, got ${cells.length}`);
    }
    const widened = this.cells.map((row, at) => [...row, cells[at]]);
    this.replace([...this.names, label], widened);
  }
}
