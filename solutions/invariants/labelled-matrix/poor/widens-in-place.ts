export class LabelledMatrix {
  private names: string[] = [];
  private cells: number[][] = [];

  constructor(labels: readonly string[], rows: readonly (readonly number[])[]) {
    this.replace(labels, rows);
  }

  get labels(): readonly string[] {
    return this.names;
  }
  set labels(labels) {
    this.replace(labels, this.cells);
  }

  get rows(): readonly (readonly number[])[] {
    return this.cells;
  }
  set rows(rows) {
    this.replace(this.names, rows);
  }

  replace(labels: readonly string[], rows: readonly (readonly number[])[]) {
    for (const [at, { length }] of rows.entries()) {
      if (length !== labels.length) {
        throw new RangeError(`row ${at}: wanted ${labels.length}, got ${length}`);
      }
    }
    this.names = [...labels];
    this.cells = rows.map((row) => [...row]);
  }

  addColumn(label: string, cells: readonly number[]) {
    if (cells.length !== this.cells.length) {
      throw new RangeError(`wanted ${this.cells.length}, got ${cells.length}`);
    }
    this.names.push(label);
    for (const [at, cell] of cells.entries()) this.cells[at].push(cell);
  }
}
