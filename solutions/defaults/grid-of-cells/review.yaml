version: 1
idea: >-
  A default is shared whenever the code that makes it runs only once: at the top of a
  file, or as the argument of `fill`. Make it in the parameter, which runs for every call,
  with a callback, which runs for every slot.

approaches:
  - name: default parameters
    answer: solution.ts
    when: >-
      The first choice. The signature shows both defaults, and the second may use the
      first.
    sign: { find: "ClassMethod[kind=constructor] AssignmentPattern" }
  - name: defaults in the body
    answer: accepted/loop-and-getters.ts
    when: >-
      When the fields are `#private`, which a parameter cannot declare, or a default takes
      several steps. The signature then says only that an argument is optional.
    sign: { find: "ClassMethod[kind=constructor] Identifier[optional=true]" }

remarks:
  - id: shared-blank-stays
    text: >-
      Cells that are made once, for all grids, are still here, and the code has to keep
      them from getting out. One use without a copy, and the leak is back. A function that
      makes new cells leaves nothing to share.
    signs:
      - find: "NewExpression[callee.name=Cell]:not(:function *, ClassProperty[static=false] *, ClassPrivateProperty[static=false] *)"
    edits:
      - replace: "export class Grid {"
        with: |-
          const blank: Cell[] = new Array(9).fill(new Cell());

          export class Grid {
      - replace: "deadCells(9)"
        with: "blank.map((cell) => new Cell(cell.alive))"
  - id: cells-written-out
    text: >-
      The cells are written out one by one, so the board's size is something to count, and
      a larger board means more pasting. `Array.from` with a callback makes any number of
      separate cells.
    signs:
      - { find: "ArrayExpression[elements.length>5]" }
    edits:
      - replace: "deadCells(9)"
        with: "[new Cell(), new Cell(), new Cell(), new Cell(), new Cell(), new Cell(), new Cell(), new Cell(), new Cell()]"
  - id: made-then-mended
    text: >-
      Cells are made here only to be replaced or reset afterwards. That is wasted work, and
      the grid is wrong without the second step. Make each default cell once, new and dead,
      and only when it is needed.
    signs:
      - find: ":function CallExpression[callee.property.name=fill] > NewExpression[callee.name=Cell]"
      - find: "AssignmentExpression[left.property.name=alive]"
      - find: "ClassProperty[key.name=/^(current|next)$/][value.type=CallExpression]"
    edits:
      - replace: "Array.from({ length }, () => new Cell())"
        with: "new Array(length).fill(new Cell()).map(() => new Cell())"
  - id: a-loop-for-each-array
    text: >-
      Each default has a loop of its own that does the same job, so a change to how a cell
      starts must be made in both. One function that makes so many dead cells serves both,
      and fits in the parameter list.
    signs:
      - {
          find: ":matches(ForStatement, ForOfStatement, WhileStatement):has(NewExpression[callee.name=Cell])",
          atLeast: 2,
        }
      - {
          find: "NewExpression[callee.name=Cell]:not(ArrayExpression > *, CallExpression[callee.property.name=fill] > *)",
          atLeast: 3,
        }
