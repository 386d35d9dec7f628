version: 1
idea: >-
  Types have no `N - 1`, but a tuple can count upwards by its length. Give the counter a
  limit, and where the type cannot be exact, fall back on one that says less and is still
  true.
allow: [any]

approaches:
  - name: count up to a limit
    answer: solution.ts
    when: >-
      The first choice. One recursive type adds a layer at each step, and its exit at the
      limit deals with negative, fractional and huge depths alike.
    sign:
      find: "TSConditionalType > TSConditionalType.falseType[extendsType.type!=TSUnknownKeyword]"
      matching: '^\w+\["length"\] extends .*Nested<'
  - name: a table of every depth
    answer: accepted/table.ts
    when: >-
      When the list of exact types is useful in itself. `Nest` becomes a lookup, but the
      compiler builds all 101 rows for each `T`, even for a depth of 1.
    sign:
      find: "TSConditionalType[extendsType.literal.value=101] > TSTypeReference.trueType"
      matching: '^\w+$'
  - name: check the depth, then wrap
    answer: accepted/wrap-on-the-way-out.ts
    when: >-
      When the allowed depths deserve a type of their own, for other signatures to use.
      The counter then needs no exit. It wraps on the way back out, which would not
      stretch to much greater depths.
    sign:
      find: "TSConditionalType > TSIndexedAccessType.trueType[indexType.type=TSNumberKeyword]"

remarks:
  - id: depths-by-hand
    text: >-
      Depths are still written out by hand. One slip among them gives a wrong type at just
      that depth, and a new limit means more typing. Let a recursive type count, with the
      length of a tuple.
    signs:
      - find: "TSTypeReference[typeName.name=Wrap] > * > TSTypeReference[typeName.name=Wrap]"
      - find: "TSUnionType[types.length>8]"
      - find: "TSTupleType[elementTypes.length>8]"
      - find: "TSTypeLiteral[members.length>8], TSInterfaceBody[body.length>8]"
      - find: "TSConditionalType[extendsType.literal.value>0][extendsType.literal.value<99]"
        atLeast: 2
    edits:
      - replace: "? WrapUpTo<T, N, T, []>"
        with: |-
          ? N extends 2
            ? Wrap<Wrap<T>>
            : WrapUpTo<T, N, T, []>
  - id: still-recurses
    text: >-
      This still calls itself, so the stack limits it, and great depths need special
      treatment. One loop serves every depth.
    signs:
      - in: nest
        find: "CallExpression[callee.name=nest]"
      - in: unwrap
        find: "CallExpression[callee.name=unwrap]"
    edits:
      - replace: "let nested: Nested<T> = value;"
        with: |-
          if (depth > 0 && depth < 50) return new Wrap<unknown>(nest<T, number>(value, depth - 1)) as Nest<T, N>;
          let nested: Nested<T> = value;
  - id: any-for-the-layers
    text: >-
      `any` turns the compiler off for the layers, so a misspelt `inner` or one layer too
      many would compile. `Nested<T>` describes this value at every step. Only the result
      of `nest` needs a cast.
    signs:
      - find: "TSAnyKeyword:not(TSTypeAliasDeclaration *)"
    edits:
      - replace: "let rest = nested;"
        with: "let rest: any = nested;"
  - id: counter-in-the-open
    text: >-
      `Nest` takes its working state as extra type parameters. They show in every tooltip,
      and a caller who passes one gets a wrong type with no error. Count in a second,
      unexported type, and let `Nest` take only the value's type and the depth.
    signs:
      - find: "TSTypeAliasDeclaration[id.name=Nest] > TSTypeParameterDeclaration[params.length>2]"
    edits:
      - replace: "export type Nest<T, N extends number> ="
        with: "export type Nest<T, N extends number, Layers extends unknown[] = []> ="
      - replace: "? WrapUpTo<T, N, T, []>"
        with: "? WrapUpTo<T, N, T, Layers>"
  - id: one-long-condition
    text: >-
      One type makes five or more decisions in a row, and none has a name. A type cannot be
      stepped through, so a wrong branch is hard to find. Split it into small named types.
      A count that stops at a limit needs no test for odd depths.
    signs:
      - find: "TSTypeAliasDeclaration > TSConditionalType:has(TSConditionalType TSConditionalType TSConditionalType TSConditionalType TSConditionalType)"
    edits:
      - replace: "? WrapUpTo<T, N, T, []>"
        with: |-
          ? N extends 0
            ? T
            : `${N}` extends `-${number}`
              ? Nested<T>
              : `${N}` extends `${bigint}`
                ? WrapUpTo<T, N, T, []>
                : Nested<T>
