version: 1
idea: >-
  With just one of something, syntax can mean something else. After `=>`, `{ bar: 1 }` is a
  block with a label, and `new Array(3)` is a length. Choose a form that has one meaning for
  every count, and no special case is needed.

approaches:
  - name: a literal in parentheses
    answer: solution.ts
    when: >-
      For a short arrow function whose value is plainly valid. Declare the result type, and
      the compiler notices if the parentheses go missing.
    sign:
      {
        find: "VariableDeclarator[id.name=seaLevel] > ArrowFunctionExpression > ObjectExpression",
      }
  - name: everything through reading
    answer: accepted/one-way-in.ts
    when: >-
      When the rules may grow. Every record is made in one place, and braces inside a call
      can only be an object.
    sign: { in: seaLevel, find: "CallExpression[callee.name=reading]" }

remarks:
  - id: trap-stays
    text: >-
      The `Array` constructor still gets the pressures, and still reads a lone number as a
      length. Only the code round it keeps the bug away. A rest parameter is already an
      array: map it directly.
    signs:
      - find: ":matches(NewExpression, CallExpression)[callee.name=Array] > SpreadElement"
    edits:
      - replace: "return pressures.map("
        with: |-
          if (pressures.length === 1) return [reading({ bar: pressures[0] })];
          return new Array(...pressures).map(
  - id: a-case-for-one
    text: >-
      One count of pressures has a branch of its own, which must be kept in step with the
      rest. Mapping the rest parameter treats none, one and many alike.
    signs:
      - in: series
        find: "BinaryExpression[left.property.name=length][right.type=NumericLiteral], SwitchStatement[discriminant.property.name=length]"
        without: ":matches(NewExpression, CallExpression)[callee.name=Array] > SpreadElement"
    edits:
      - replace: "return pressures.map("
        with: |-
          if (pressures.length === 1) return [reading({ bar: pressures[0] })];
          return pressures.map(
  - id: checked-twice
    text: >-
      `series` has its own copy of the rule for a pressure. When the rule changes, the two
      can disagree. Build each record with `reading`, and let that do the refusing.
    signs:
      - find: ":matches(FunctionDeclaration, VariableDeclarator)[id.name=series] ThrowStatement"
    edits:
      - replace: "return pressures.map((bar) => reading({ bar }));"
        with: |-
          if (pressures.some((bar) => !Number.isFinite(bar) || bar <= 0)) throw new RangeError("bad bar");
          return pressures.map((bar) => ({ bar }));
  - id: cast-for-a-type
    text: >-
      A cast claims this type, and would go on claiming it if `Reading` gained a field.
      Declare the result type instead, and the compiler checks the record.
    signs:
      - find: "TSAsExpression:not([expression.elements.length=0]), TSTypeAssertion"
        matching: "as Reading|^<Reading"
    edits:
      - replace: "(): Reading => ({ bar: 1 });"
        with: "() => ({ bar: 1 }) as Reading;"
  - id: shared-sea-level
    text: >-
      Every call gives the very same record, and `readonly` is gone at run time. One write
      from untyped code changes sea level for everyone. Return a new record, or freeze this
      one.
    signs:
      - { in: seaLevel, fails: a write to one sea level does not reach the next }
    edits:
      - replace: "export const seaLevel = (): Reading => ({ bar: 1 });"
        with: |-
          const SEA_LEVEL: Reading = { bar: 1 };
          export const seaLevel = (): Reading => SEA_LEVEL;
  - id: bad-values-listed
    text: >-
      The values that are not finite are ruled out one by one, so a reader must check that
      none is missing. `Number.isFinite` covers `NaN` and both infinities.
    signs:
      - {
          find: "BinaryExpression[operator=/^[!=]==?$/]",
          matching: "Infinity|_INFINITY|^(\\S+) !==? \\1$",
        }
    edits:
      - replace: "!Number.isFinite(bar)"
        with: "Number.isNaN(bar) || bar === Infinity || bar === -Infinity"
