version: 1
idea: >-
  Take the whole grouping as one type parameter, and let recursive conditional types take
  it apart a level at a time. Types are erased, so the function must find its own way
  down, with the same two cases.
allow: [any]

approaches:
  - name: types that mirror the walk
    answer: solution.ts
    when: >-
      The first choice. Each type and the function have one case for an array and one for
      a map, so they can be read side by side.
    sign:
      find: "TSTypeReference[typeName.name=Map] > * > TSTypeReference"
      matching: '^(?!Map<)\w+<\w+, \w+>$'
  - name: take apart, then rebuild
    answer: accepted/keys-first.ts
    when: >-
      When other operations will change the levels too. Once the keys are a tuple,
      dropping or swapping one is a tuple operation, and the same `Build` makes the maps.
      A list of jobs takes the place of recursion.
    sign:
      find: "TSConditionalType > TSTupleType.extendsType TSInferType"

remarks:
  - id: an-overload-for-each-depth
    text: >-
      There are still overloads for particular depths. Each repeats the others with one
      more level, and a list of them always ends somewhere. One signature with recursive
      types covers them all.
    signs:
      - find: "TSDeclareFunction[id.name=deepen]"
        atLeast: 2
      - find: TSCallSignatureDeclaration
        atLeast: 3
    edits:
      - replace: |-
          export function deepen<G extends Grouping, K>(
            grouping: G,
            keyOf: (item: ItemOf<G>, path: Readonly<PathOf<G>>) => K,
          ): Deepened<G, K> {
        with: |-
          export function deepen<T, K>(
            grouping: readonly T[],
            keyOf: (item: T, path: readonly []) => K,
          ): Map<K, T[]>;
          export function deepen<G extends Grouping, K>(
            grouping: G,
            keyOf: (item: ItemOf<G>, path: Readonly<PathOf<G>>) => K,
          ): Deepened<G, K>;
          export function deepen<K>(
            grouping: Grouping,
            keyOf: (item: never, path: never) => K,
          ): unknown {
      - replace: "[]) as Deepened<G, K>;"
        with: "[]);"
  - id: levels-by-hand
    text: >-
      This type spells out maps within maps by hand. Each further level needs another
      case, and a slip shows at just that depth. Match one map, and let the type call
      itself on the values.
    signs:
      - find: "TSConditionalType > TSTypeReference.extendsType[typeName.name=/Map$/] TSTypeReference[typeName.name=/Map$/]"
      - find: "TSTypeReference[typeName.name=/Map$/] TSTypeReference[typeName.name=/Map$/] TSTypeReference[typeName.name=/Map$/]"
      - find: "TSTupleType[elementTypes.length>5]"
    edits:
      - replace: "type PathOf<G> ="
        with: "type PathOf<G> = G extends ReadonlyMap<infer A, ReadonlyMap<infer B, readonly unknown[]>> ? [A, B] :"
  - id: any-in-the-walk
    text: >-
      `any` turns the compiler off inside the walk, so mixing up a map, an array and a
      path would compile. The walk cannot know its depth, but it can be typed: an array of
      `unknown`, or a map of the same.
    signs:
      - find: "TSAnyKeyword:not(TSTypeAliasDeclaration *):not(TSTypeParameter *):not(TSConditionalType *)"
    edits:
      - replace: "keyOf as unknown as (item: unknown, path: readonly unknown[]) => K;"
        with: "keyOf as any;"
  - id: copies-for-each-item
    text: >-
      The group is copied whole for each item that joins it, so the time grows with the
      square of its size. `push` onto a group that you made yourself changes nobody's
      input.
    signs:
      - find: "CallExpression[callee.property.name=set] > ArrayExpression > SpreadElement"
        matching: '\.get\('
    edits:
      - replace: 'import { groupBy } from "./given";'
        with: |-
          function split<K, T>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
            const parts = new Map<K, T[]>();
            for (const item of items) {
              const key = keyOf(item);
              parts.set(key, [...(parts.get(key) ?? []), item]);
            }
            return parts;
          }
      - replace: "groupBy(level"
        with: "split(level"
  - id: own-group-by
    text: >-
      This sorts items into groups by hand, which `groupBy` in `given.ts` already does.
      Two copies of the rules about order and equal keys can drift apart. Call it on each
      list of items.
    signs:
      - find: "CallExpression[callee.property.name=/^(get|has)$/]"
        without: "Identifier[name=groupBy]:not(ImportSpecifier > *):not(FunctionDeclaration > *), ImportSpecifier[imported.name=groupBy][local.name!=groupBy]"
      - find: "FunctionDeclaration[id.name=groupBy], VariableDeclarator[id.name=groupBy]"
    edits:
      - replace: 'import { groupBy } from "./given";'
        with: |-
          function split<K, T>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
            const parts = new Map<K, T[]>();
            for (const item of items) {
              const key = keyOf(item);
              const part = parts.get(key) ?? [];
              part.push(item);
              parts.set(key, part);
            }
            return parts;
          }
      - replace: "groupBy(level"
        with: "split(level"
