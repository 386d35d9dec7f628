version: 1
mistakes:
  built-once:
    - replace: export class Grid {
      with: |-
        const blank = deadCells(9);
        export class Grid {
    - replace: "readonly current: Cell[] = deadCells(9),"
      with: "readonly current: Cell[] = [...blank],"
  holes:
    - replace: return Array.from({ length }, () => new Cell());
      with: return new Array(length).map(() => new Cell());
  next-borrows-cells:
    - replace: "readonly next: Cell[] = deadCells(current.length),"
      with: "readonly next: Cell[] = [...current],"
  next-copies-state:
    - replace: "readonly next: Cell[] = deadCells(current.length),"
      with: "readonly next: Cell[] = current.map((cell) => new Cell(cell.alive)),"
  next-ignores-length:
    - replace: "readonly next: Cell[] = deadCells(current.length),"
      with: "readonly next: Cell[] = deadCells(9),"
  one-cell-many-slots:
    - replace: return Array.from({ length }, () => new Cell());
      with: return new Array(length).fill(new Cell());
  untyped-cells:
    - replace: |-
        function deadCells(length: number): Cell[] {
          // Unlike `fill`, this runs `new Cell()` once for every slot.
          return Array.from({ length }, () => new Cell());
      with: |-
        function deadCells(length: number) {
          const cells = new Array(length);
          for (let at = 0; at < length; at++) cells[at] = new Cell();
          return cells;
    - replace: |-
        readonly current: Cell[] = deadCells(9),
        readonly next: Cell[] = deadCells(current.length),
      with: |-
        readonly current = deadCells(9),
        readonly next = deadCells(current.length),
  untyped-cells.2:
    - replace: |-
        readonly next: Cell[] = deadCells(current.length),
        ) {}
      with: |-
        next: any[] = deadCells(current.length),
        ) {
          this.next = next;
        }
        readonly next: Cell[];
  next-defaults-to-current:
    - replace: "readonly next: Cell[] = deadCells(current.length),"
      with: "next: Cell[] = current,"
    - replace: ") {}"
      with: |-
        ) {
          this.next = next.map((cell) => new Cell(cell.alive));
        }
        readonly next: Cell[];
