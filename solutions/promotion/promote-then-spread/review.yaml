version: 1
idea: >-
  A rest parameter gathers arguments into a tuple, and only a spread turns it back into
  arguments. Type the parameter narrowly, and a forgotten `...` does not compile. Promote
  once, then check: a second try can do no better.

approaches:
  - name: a mapped tuple
    answer: solution.ts
    when: >-
      The first choice when each argument gives one element. A mapped type keeps a tuple's
      length and an array's openness, with no recursion.
    sign:
      find: "TSMappedType"
      without: "TSInterfaceDeclaration, TSRestType, TSConditionalType > TSMappedType"
  - name: head and tail
    answer: accepted/head-and-tail.ts
    when: >-
      When elements may be dropped, added or reordered, which a mapped type cannot do. It
      needs a case of its own for a spread array, and has a limit on depth.
    sign: { find: "TSRestType > TSInferType" }
  - name: kinds by name
    answer: accepted/kinds-by-name.ts
    when: >-
      When there may be more kinds. One interface pairs each `typeof` name with its type, so
      the types can reason about names as the code does. It takes more helper types.
    sign: { find: "TSPropertySignature[key.name=bigint]" }

remarks:
  - id: catches-the-overflow
    text: >-
      `rowOf` learns that something went wrong by catching an error. Any other fault is
      taken for the same thing, and an overflow costs thousands of calls first. Look at the
      kinds after promoting.
    signs:
      - { in: rowOf, find: CatchClause }
    edits:
      - replace: |-
          if (kinds.size > 1) {
          throw
        with: |-
          const settle = (next: Scalar[]): Scalar[] =>
            kindsOf(next).size > 1 ? [...settle(promote(...next))] : next;
          try {
            settle(values);
          } catch {
            throw
  - id: still-retries
    text: >-
      The row is still built by trying again, and only a guard keeps that from going on for
      ever. Promoting twice changes nothing more than promoting once. Promote, check the
      kinds, and build the row.
    signs:
      - { in: rowOf, find: "CallExpression[callee.name=rowOf]" }
      - {
          in: rowOf,
          find: ":matches(WhileStatement, DoWhileStatement, ForStatement) CallExpression[callee.name=promote]",
        }
      - find: "FunctionDeclaration:has(CallExpression[callee.name=promote]):has(NewExpression[callee.name=Row])"
        matching: ^function (\w+)\b.*\breturn \1\(
  - id: a-signature-for-each
    text: >-
      The result is typed case by case. Each new length or mix of kinds needs another case,
      and one that is missed gets a vaguer type or none. One type that maps over the
      arguments covers them all.
    signs:
      - { in: promote, find: "TSDeclareFunction[id.name=promote]", atLeast: 3 }
      - { find: "TSDeclareFunction[id.name=rowOf]", atLeast: 3 }
      - find: "TSConditionalType > TSTupleType[elementTypes.length>1]:has(TSInferType):not(:has(TSRestType))"
        atLeast: 2
    edits:
      - replace: "export function promote<Values extends Scalar[]>(...values: Values): Promoted<Values>;"
        with: |-
          export function promote(a: boolean, b: number): [number, number];
          export function promote(a: boolean, b: bigint): [bigint, bigint];
          export function promote<Values extends Scalar[]>(...values: Values): Promoted<Values>;
      - replace: const cells = promote(...values);
        with: const cells = promote<Values>(...values);
  - id: promotes-again
    text: >-
      `rowOf` converts values itself, though `promote` has that rule. Change the table in one
      place, and a row's cells no longer match what `promote` gives. Call `promote`, and
      check its result.
    signs:
      - find: ":matches(FunctionDeclaration, VariableDeclarator)[id.name=rowOf] Identifier[name=BigInt]"
    edits:
      - replace: const cells = promote(...values);
        with: |-
          const rest = [...kindsOf(values)].filter((kind) => kind !== "boolean").join();
          const cells = values.map((v) => rest === "number" ? Number(v) : rest === "bigint" ? BigInt(v) : v) as Promoted<Values>;
  - id: row-patched
    text: >-
      The cells do not reach `Row` as its arguments, but are unwrapped or put in afterwards.
      If its constructor ever checks or copies them, this goes round it. Spread them into
      the call.
    signs:
      - find: "AssignmentExpression[left.property.name=cells], CallExpression[callee.object.property.name=cells][callee.property.name=/^(push|splice)$/]"
      - find: "NewExpression[callee.name=Row]"
        without: "NewExpression[callee.name=Row] > SpreadElement"
      - { in: rowOf, find: "CallExpression[callee.property.name=flat]" }
    edits:
      - replace: return new Row(...cells);
        with: return Object.assign(new Row(), { cells });
  - id: kinds-listed
    text: >-
      `rowOf` goes through the kinds by name. Add one to `Scalar`, and it is missed here with
      no error. Collect each cell's `typeof`, and the check and the message need no list.
    signs:
      - find: ":matches(FunctionDeclaration, VariableDeclarator)[id.name=rowOf] StringLiteral[value=/^(boolean|number|bigint|string)$/]"
        atLeast: 4
    edits:
      - replace: '[...kinds].join(", ")'
        with: '["boolean", "number", "bigint", "string"].filter((kind) => kinds.has(kind)).join(", ")'
