version: 1
mistakes:
  each-on-its-own:
    - replace: type Cell<Value, All> = [All] extends [boolean]
      with: type Cell<Value, All> = All extends boolean
    - replace: ": [All] extends [boolean | number]"
      with: ": All extends boolean | number"
    - replace: ": [All] extends [boolean | bigint]"
      with: ": All extends boolean | bigint"
  each-on-its-own.2:
    - replace: "[I in keyof Values]: Cell<Values[I], Values[number]>;"
      with: "[I in keyof Values]: Cell<Values[I], Values[I]>;"
  length-lost:
    - replace: |-
        type Promoted<Values extends Scalar[]> = {
          [I in keyof Values]: Cell<Values[I], Values[number]>;
        };
      with: type Promoted<Values extends Scalar[]> = Cell<Values[number], Values[number]>[];
    - replace: return new Row(...cells);
      with: return new Row<Promoted<Values>>(...cells);
  mixed-row:
    - replace: |-
        const kinds = kindsOf(cells);
        if (kinds.size > 1) {
          throw new TypeError(`no common kind for ${[...kinds].join(", ")}`);
        }
      with: ""
  refuses-empty:
    - replace: if (kinds.size > 1) {
      with: if (kinds.size !== 1) {
  refuses-too-soon:
    - replace: const kinds = kindsOf(cells);
      with: const kinds = kindsOf(values);
  unnamed-kinds:
    - replace: throw new TypeError(`no common kind for ${[...kinds].join(", ")}`);
      with: throw new TypeError(`no common kind for ${typeof cells[0]} and ${typeof cells[1]}`);
  unpromoted-types:
    - replace: |-
        type Cell<Value, All> = [All] extends [boolean]
          ? boolean
          : [All] extends [boolean | number]
      with: type Cell<Value, All> = [All] extends [boolean | number]
  unpromoted-types.2:
    - replace: ": Widen<Value>;"
      with: ": Widen<All | Value>;"
  unpromoted-types.3:
    - replace: |-
        type Widen<Value> = Value extends boolean
          ? boolean
          : Value extends number
            ? number
            : Value extends bigint
              ? bigint
              : string;
      with: ""
    - replace: ": Widen<Value>;"
      with: ": Value;"
  converts-a-part:
    - replace: if (kinds.size > 1) return values;
      with: |-
        if (kinds.size > 1) {
          const convert = kinds.has("number") ? Number : BigInt;
          return values.map((value) => (typeof value === "boolean" ? convert(value) : value));
        }
  untyped-row:
    - replace: "export function rowOf<Values extends Scalar[]>(...values: Values): Row<Promoted<Values>> {"
      with: "export function rowOf(...values: Scalar[]): Row<Scalar[]> {"
