version: 1
mistakes:
  changes-the-square:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: |-
        const { a = square.a, label = square.label } = changes;
        Object.assign(square, { a, label });
        return new Square(a, label);
  check-moved:
    - replace: |-
        ) {
          if (a < 0) {
            throw new RangeError(`the side must not be negative, but is ${a}`);
          }
        }
      with: ) {}
    - replace: |-
        return new Square(changes.a ?? square.a, changes.label ?? square.label);
        }
      with: |-
        const a = changes.a ?? square.a;
          if (a < 0) {
            throw new RangeError(`the side must not be negative, but is ${a}`);
          }
          return new Square(a, changes.label ?? square.label);
        }
  falsy-is-missing:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: return new Square(changes.a || square.a, changes.label || square.label);
  ignores-a2:
    - replace: if (changes.a2 !== undefined) {
      with: if (changes.a2) {
  omitted-not-forbidden:
    - replace: "readonly a2?: never;"
      with: ""
    - replace: if (changes.a2 !== undefined) {
      with: if ("a2" in changes) {
  patched-copy:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: |-
        const a = changes.a ?? square.a;
        return { a, a2: a * a, label: changes.label ?? square.label };
  readonly-is-erased:
    - replace: export class Square {
      with: |-
        export class Square {
          readonly a2: number;
    - replace: |-
        throw new RangeError(`the side must not be negative, but is ${a}`);
        }
      with: |-
        throw new RangeError(`the side must not be negative, but is ${a}`);
        }
        this.a2 = a * a;
    - replace: |-
        get a2(): number {
          return this.a * this.a;
      with: ""
    - replace: |-
        }

        export interface Changes {
      with: export interface Changes {
  skips-the-check:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: return Object.assign(Object.create(Square.prototype), square, changes);
  stale-area:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: return { ...square, ...changes } as unknown as Square;
  undefined-wins:
    - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
      with: |-
        const { a, label } = { ...square, ...changes };
        return new Square(a, label);
