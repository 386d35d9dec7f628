version: 1
mistakes:
  any-label-count:
    - replace: "relabel(labels: Sized<string, Width>): SizedMatrix<Height, Width> {"
      with: "relabel(labels: Labels): SizedMatrix<Height, Width> {"
  door-forgets:
    - replace: |-
        static checked<Height extends number, Width extends number>(
          height: Height,
          width: Width,
      with: |-
        static checked(
          height: number,
          width: number,
    - replace: |-
        rows: Rows,
        ): SizedMatrix<Height, Width> {
      with: |-
        rows: Rows,
        ): SizedMatrix<number, number> {
  door-only:
    - replace: |-
        this.labels = exactly(width, "labels", labels);
        const copies = rows.map((row) => exactly(width, "cells", row));
        this.rows = exactly(height, "rows", copies);
      with: |-
        this.labels = Object.freeze([...labels]);
        this.rows = Object.freeze(rows.map((row) => Object.freeze([...row])));
    - replace: |-
        rows: Rows,
        ): SizedMatrix<Height, Width> {
      with: |-
        rows: Rows,
        ): SizedMatrix<Height, Width> {
          exactly(height, "rows", rows);
          exactly(width, "labels", labels);
          for (const row of rows) exactly(width, "cells", row);
  door-unchecked:
    - replace: return new SizedMatrix(height, width, labels, rows);
      with: |-
        const matrix = new SizedMatrix(rows.length, labels.length, labels, rows);
        return matrix as SizedMatrix<typeof height, typeof width>;
  first-row-shape:
    - replace: const columns = this.labels.map((_, at) => this.rows.map((row) => row[at]));
      with: const columns = this.rows[0].map((_, at) => this.rows.map((row) => row[at]));
  length-forgotten:
    - replace: |-
        type Counted<List extends readonly unknown[]> = number extends List["length"]
          ? never
          : unknown;
      with: ""
    - replace: |-
        static of<
          const L extends Labels,
          const R extends readonly Sized<number, L["length"]>[],
        >(labels: L & Counted<L>, rows: R & Counted<R>): SizedMatrix<R["length"], L["length"]> {
      with: |-
        static of<L extends Labels, R extends readonly Sized<number, L["length"]>[]>(
          labels: L,
          rows: R,
        ): SizedMatrix<R["length"], L["length"]> {
  plain-arrays-enter:
    - replace: |-
        type Counted<List extends readonly unknown[]> = number extends List["length"]
          ? never
          : unknown;
      with: ""
    - replace: '>(labels: L & Counted<L>, rows: R & Counted<R>): SizedMatrix<R["length"], L["length"]> {'
      with: '>(labels: L, rows: R): SizedMatrix<R["length"], L["length"]> {'
  rows-unrelated:
    - replace: |-
        static of<
          const L extends Labels,
          const R extends readonly Sized<number, L["length"]>[],
        >(labels: L & Counted<L>, rows: R & Counted<R>): SizedMatrix<R["length"], L["length"]> {
      with: |-
        static of<const L extends Labels, const R extends Rows>(
          labels: L & Counted<L>,
          rows: R & Counted<R>,
        ): SizedMatrix<R["length"], L["length"]> {
  size-leaks:
    - replace: return Object.freeze([...items]);
      with: return items;
  size-leaks.2:
    - replace: "return Object.freeze([...items]);"
      with: "return items.length === 0 ? items : Object.freeze([...items]);"
  sizes-swapped:
    - replace: this.labels = exactly(width, "labels", labels);
      with: this.labels = exactly(height, "labels", labels);
  transpose-keeps-the-shape:
    - replace: "transpose(labels: Sized<string, Height>): SizedMatrix<Width, Height> {"
      with: "transpose(labels: Sized<string, Width>): SizedMatrix<Width, Height> {"
