export type Labels = readonly string[];
export type Rows = readonly (readonly number[])[];

interface Contents {
  readonly labels: Labels;
  readonly rows: Rows;
}

function checked(labels: Labels, rows: Rows): Contents {
  const misfit = rows.find((row) => row.length !== labels.length);
  if (misfit) {
    throw new RangeError(`a row has ${misfit.length} cells for ${labels.length} labels`);
  }
  return { labels, rows };
}

export class LabelledMatrix {
  #contents: Contents;
  #isChecking = true;

  constructor(labels: Labels, rows: Rows) {
    this.#contents = checked(labels, rows);
  }

  get labels(): Labels {
    return this.#contents.labels;
  }
  set labels(labels: Labels) {
    this.#contents = this.#isChecking
      ? checked(labels, this.rows)
      : { labels, rows: this.rows };
  }

  get rows(): Rows {
    return this.#contents.rows;
  }
  set rows(rows: Rows) {
    this.replace(this.labels, rows);
  }

  replace(labels: Labels, rows: Rows): void {
    checked(labels, rows);
    this.#isChecking = false;
    this.labels = labels;
    this.#isChecking = true;
    this.#contents = { labels: this.labels, rows };
  }

  addColumn(label: string, cells: readonly number[]): void {
    const { labels, rows } = this.#contents;
    if (cells.length !== rows.length) {
      throw new RangeError(`a column has ${cells.length} cells for ${rows.length} rows`);
    }
    const widened = rows.map((row, at) => [...row, cells[at]]);
    this.replace([...labels, label], widened);
  }
}
