import { Cell } from "./given";

function deadCells(length: number): Cell[] {
  const cells: Cell[] = [];
  while (cells.length < length) cells.push(new Cell());
  return cells;
}

export class Grid {
  readonly #current: Cell[];
  readonly #next: Cell[];

  constructor(current?: Cell[], next?: Cell[]) {
    // The right side of `??` runs only when it is needed, and afresh each time.
    this.#current = current ?? deadCells(9);
    this.#next = next ?? deadCells(this.#current.length);
  }

  get current(): readonly Cell[] {
    return this.#current;
  }

  get next(): readonly Cell[] {
    return this.#next;
  }
}
