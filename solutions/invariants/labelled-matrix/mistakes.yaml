version: 1
mistakes:
  changed-types:
    - replace: "set labels(labels: Labels) {"
      with: "set labels(labels: string[]) {"
  checks-once:
    - replace: this.replace(labels, this.rows);
      with: |-
        this.#contents = { labels, rows: this.rows };
        checked(this.labels, this.rows);
    - replace: this.replace(this.labels, rows);
      with: |-
        this.#contents = { labels: this.labels, rows };
        checked(this.labels, this.rows);
  column-in-two-steps:
    - replace: this.replace([...labels, label], widened);
      with: |-
        this.labels = [...labels, label];
        this.rows = widened;
  first-row-only:
    - replace: const misfit = rows.find((row) => row.length !== labels.length);
      with: const misfit = rows.slice(0, 1).find((row) => row.length !== labels.length);
  needs-a-row:
    - replace: const misfit = rows.find((row) => row.length !== labels.length);
      with: |-
        const width = rows[0].length;
        const misfit =
          width === labels.length ? rows.find((row) => row.length !== width) : rows[0];
  never-stores:
    - replace: this.replace(this.labels, rows);
      with: checked(this.labels, rows);
  one-at-a-time:
    - replace: this.replace(labels, this.rows);
      with: this.#contents = checked(labels, this.rows);
    - replace: this.replace(this.labels, rows);
      with: this.#contents = checked(this.labels, rows);
    - replace: |-
        replace(labels: Labels, rows: Rows): void {
          this.#contents = checked(labels, rows);
      with: |-
        replace(labels: Labels, rows: Rows): void {
          this.labels = labels;
          this.rows = rows;
  one-side-only:
    - replace: this.replace(this.labels, rows);
      with: "this.#contents = { labels: this.labels, rows };"
  trusting-replace:
    - replace: this.replace(labels, this.rows);
      with: this.#contents = checked(labels, this.rows);
    - replace: this.replace(this.labels, rows);
      with: this.#contents = checked(this.labels, rows);
    - replace: |-
        replace(labels: Labels, rows: Rows): void {
          this.#contents = checked(labels, rows);
      with: |-
        replace(labels: Labels, rows: Rows): void {
          this.#contents = { labels, rows };
  uncounted-column:
    - replace: |-
        if (cells.length !== rows.length) {
          throw new RangeError(`a column has ${cells.length} cells for ${rows.length} rows`);
        }
      with: ""
  uncounted-column.2:
    - replace: "if (cells.length !== rows.length) {"
      with: "if (rows.length > 0 && cells.length !== rows.length) {"
  uncounted-column.3:
    - replace: "if (cells.length !== rows.length) {"
      with: "if (labels.length + rows.length > 0 && cells.length !== rows.length) {"
  remembers-the-width:
    - replace: this.replace(labels, this.rows);
      with: |-
        if (labels.length !== this.labels.length) {
          throw new RangeError(`${this.labels.length} cells for ${labels.length} labels`);
        }
        this.#contents = { ...this.#contents, labels };
