version: 1
idea: >-
  Arrays are compared by identity, so a fresh tuple is no use as a key. Within one group
  the old keys agree already: split it by the new key alone, and let `[...Keys, K]` grow
  the type.

approaches:
  - name: flatMap over groupBy
    answer: solution.ts
    when: >-
      The first choice. Each group is replaced by its parts in one expression, and
      `NoInfer` lets the groups alone decide which keys may be looked up.
    sign:
      in: andGroupBy
      find: "CallExpression[callee.property.name=flatMap]"
      without: "TSTypeOperator[operator=readonly] > TSTupleType"
  - name: loops, and a level at a time
    answer: accepted/loops.ts
    when: >-
      When you want to step through it, or add work for each part. The lookup narrows the
      groups one key at a time, which would extend to asking for only the first few keys.
    sign:
      in: andGroupBy
      find: ForOfStatement ForOfStatement
      without: "CallExpression[callee.property.name=flatMap]"
  - name: read-only keys
    answer: accepted/readonly-keys.ts
    when: >-
      When the groups are handed to other code. Nobody can change a group's keys, and a
      lookup also takes a tuple that was written `as const`.
    sign:
      in: andGroupBy
      find: "CallExpression[callee.property.name=flatMap]"
      matching: 'readonly \[\.\.\.'

remarks:
  - id: keys-as-text
    text: >-
      Keys are turned into text in order to compare them. Text alone confuses `1` with
      `"1"`, or one object with another, so it needs extra machinery to stay right.
      Compare the keys themselves, one position at a time.
    signs:
      - find: "CallExpression[callee.object.name=JSON], CallExpression[callee.property.name=join]"
    edits:
      - replace: "key === keys[at]));"
        with: "key === keys[at]) && group.keys.map((key) => typeof key).join() === keys.map((key) => typeof key).join());"
  - id: unchecked-signature
    text: >-
      An overload makes a promise that the compiler hardly checks against the body, so it
      is a cast by another name: keys in the wrong order would compile. A variadic tuple
      lets one checked signature serve every depth.
    signs:
      - find: TSDeclareFunction
    edits:
      - replace: "): readonly T[] {"
        with: |-
          ): readonly T[];
          export function itemsAt(
            groups: readonly Group<readonly unknown[], unknown>[],
            keys: readonly unknown[],
          ): readonly unknown[] {
  - id: searches-for-each-key
    text: >-
      A list is searched again for each item or key, so a group with many different keys
      takes time that grows with the square of its size. `groupBy`, in `given.ts`, splits
      it in one pass.
    signs:
      - in: andGroupBy
        find: ":matches(ForStatement, ForOfStatement, WhileStatement, CallExpression > :function) CallExpression[callee.property.name=/^(filter|find|findIndex|indexOf|includes|some)$/]"
        without: "CallExpression[callee.name=groupBy]"
    edits:
      - replace: "import { type Group, groupBy }"
        with: "import type { Group }"
      - replace: |-
          return groups.flatMap((group) =>
            groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({
              keys: [...group.keys, key],
              items,
            })),
          );
        with: |-
          return groups.flatMap((group) =>
            [...new Set(group.items.map((item) => keyOf(item)))].map((key) => ({
              keys: [...group.keys, key],
              items: group.items.filter((item) => keyOf(item) === key),
            })),
          );
  - id: copies-for-each-item
    text: >-
      The group is copied whole for each item that joins it, so the time grows with the
      square of its size. `push` onto a group that you made yourself changes nobody's
      input.
    signs:
      - find: "CallExpression[callee.property.name=set] > ArrayExpression > SpreadElement"
        matching: '\.get\('
    edits:
      - replace: "import { type Group, groupBy }"
        with: "import type { Group }"
      - replace: |-
          return groups.flatMap((group) =>
            groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({
              keys: [...group.keys, key],
              items,
            })),
          );
        with: |-
          return groups.flatMap((group) => {
            const parts = new Map<K, T[]>();
            for (const item of group.items) {
              const key = keyOf(item);
              parts.set(key, [...(parts.get(key) ?? []), item]);
            }
            return Array.from(parts, ([key, items]): Group<[...Keys, K], T> => ({
              keys: [...group.keys, key],
              items,
            }));
          });
  - id: own-group-by
    text: >-
      This sorts items into groups by hand, which `groupBy` in `given.ts` already does.
      Two copies of the rules about order and equal keys can drift apart. Call it on each
      list of items.
    signs:
      - in: andGroupBy
        find: "NewExpression[callee.name=Map]"
        without: "Identifier[name=groupBy]:not(ImportSpecifier > *):not(FunctionDeclaration > *), ImportSpecifier[imported.name=groupBy][local.name!=groupBy]"
      - find: "FunctionDeclaration[id.name=groupBy], VariableDeclarator[id.name=groupBy]"
    edits:
      - replace: "import { type Group, groupBy }"
        with: "import type { Group }"
      - replace: |-
          return groups.flatMap((group) =>
            groupBy(group.items, keyOf).map(({ keys: [key], items }) => ({
              keys: [...group.keys, key],
              items,
            })),
          );
        with: |-
          return groups.flatMap((group) => {
            const parts = new Map<K, T[]>();
            for (const item of group.items) {
              const key = keyOf(item);
              const part = parts.get(key) ?? [];
              part.push(item);
              parts.set(key, part);
            }
            return Array.from(parts, ([key, items]): Group<[...Keys, K], T> => ({
              keys: [...group.keys, key],
              items,
            }));
          });
  - id: depths-by-hand
    text: >-
      Keys are handled position by position, or depth by depth, so the code has a limit
      that the task has not. Spread the old keys, and compare them with `every`.
    signs:
      - find: "MemberExpression[object.property.name=keys][property.value>0], MemberExpression[object.name=keys][property.value>0]"
      - find: TSConditionalType
        atLeast: 3
    edits:
      - replace: "group.keys.every((key, at)"
        with: "group.keys[1] === keys[1] && group.keys.every((key, at)"
