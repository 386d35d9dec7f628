import { Cell } from "./given";

export class Grid {
  readonly current: Cell[];
  readonly next: Cell[];

  constructor(current?: Cell[], next?: Cell[]) {
    if (current === undefined) {
      current = [];
      for (let i = 0; i < 9; i++) current.push(new Cell());
    }
    if (next === undefined) {
      next = [];
      for (let i = 0; i < current.length; i++) next.push(new Cell());
    }
    this.current = current;
    this.next = next;
  }
}
