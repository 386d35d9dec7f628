version: 1
idea: >-
  Kinds form no ladder: two of them may have no common kind at all. State the conversions
  once, as a constant, and read the type from it with `typeof`. Then the function and the
  type have the same facts.

approaches:
  - name: a table of answers
    answer: solution.ts
    when: >-
      For a few kinds. The function and the type are the same lookup, so the compiler checks
      one against the other, and unions work unaided. The table grows with the square of
      the number of kinds.
    sign:
      {
        in: promoteType,
        find: "MemberExpression[computed=true] > MemberExpression[computed=true]",
      }
  - name: what each kind reaches
    answer: accepted/reachable-kinds.ts
    when: >-
      For many kinds: a new one adds a short list, and both orders agree by construction.
      The rule is written as a type and as code, and the overload takes on trust that they
      match.
    sign:
      find: "ObjectProperty > ArrayExpression"
      atLeast: 3

remarks:
  - id: facts-twice
    text: >-
      The conversions are written out in types, and again for the running code. Every change
      must be made in both, and behind an overload nothing checks that they agree. Keep them
      in one `as const` value, and derive the type with `typeof`.
    signs:
      - find: "TSLiteralType > StringLiteral[value=/^(bool|int32|float64|bigint|char|string)$/]"
        atLeast: 4
  - id: still-ranked
    text: >-
      The kinds are still ranked, with exceptions for the pairs where a rank is wrong. A new
      kind gets an answer against the others by default, even where none exists. Record what
      converts to what.
    signs:
      - find: "ObjectProperty[key.name=/^(bool|int32|float64|bigint|char|string)$/] > NumericLiteral"
        atLeast: 4
      - find: "CallExpression[callee.object.name=KINDS][callee.property.name=indexOf]"
  - id: pairs-in-branches
    text: >-
      The function tests for particular kinds by name. A new kind needs new branches, in
      both orders, and the compiler will not say which are missing. Look the answer up in
      the data that the type uses.
    signs:
      - find: ":matches(BinaryExpression, SwitchCase) > StringLiteral[value=/^(bool|int32|float64|bigint|char|string)$/]"
        atLeast: 3
    edits:
      - replace: |-
          export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B> {
          return COMMON[a][b];
        with: |-
          export function promoteType<A extends Kind, B extends Kind>(a: A, b: B): Promote<A, B>;
          export function promoteType(a: Kind, b: Kind): Kind | undefined {
            if (a === b) return a;
            if (a === "char" || a === "string") return b === "char" || b === "string" ? "string" : undefined;
            if (b === "char" || b === "string") return undefined;
            if (a === "bool" || b === "bool") return a === "bool" ? b : a;
            if (a === "int32" || b === "int32") return a === "int32" ? b : a;
            return undefined;
  - id: any-by-the-back-door
    text: >-
      This call returns `any`, so it is a cast in all but name: the compiler no longer checks
      the result against `Promote`. Index a constant table directly, and it will.
    signs:
      - in: promoteType
        find: "CallExpression[callee.object.name=Reflect][callee.property.name=apply], CallExpression[callee.object.name=JSON][callee.property.name=parse]"
    edits:
      - replace: return COMMON[a][b];
        with: return Reflect.apply(() => COMMON[a][b], undefined, []);
