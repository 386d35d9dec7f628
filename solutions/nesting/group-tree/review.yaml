version: 1
idea: >-
  When the depth is known only at run time, leave it out of the type. A named recursive
  union covers every depth, and each function has the same two cases as the type.

approaches:
  - name: regroup once for each key
    answer: solution.ts
    when: >-
      The first choice. Only `regroup` knows how to split, and `groupAll` folds it over
      the keys, starting from one leaf. The upper levels are rebuilt for each key.
    sign:
      in: groupAll
      find: "CallExpression[callee.property.name=reduce]"
  - name: a loop, and a branch as the result
    answer: accepted/always-a-branch.ts
    when: >-
      When callers want `children` straight after `regroup`. Naming the two shapes lets
      its type promise a branch, so they need not test `kind`.
    sign:
      in: groupAll
      find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) CallExpression[callee.name=regroup]"
  - name: top down
    answer: accepted/top-down.ts
    when: >-
      When all the keys are known at the start. Each node is built once, and `regroup`
      becomes the special case. `itemsOf` keeps its own stack, and makes no lists on the
      way.
    sign:
      in: groupAll
      find: "CallExpression[callee.name=groupAll]"

remarks:
  - id: depths-by-hand
    text: >-
      A particular number of keys gets code of its own. The general case covers it
      already, so this is one more path to keep right. Only no keys at all is special.
    signs:
      - in: groupAll
        find: "BinaryExpression[left.property.name=length][operator=/^===?$/][right.value>0], SwitchCase[test.value>0]"
    edits:
      - replace: "return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));"
        with: |-
          if (keyOfs.length === 1) return regroup(leaf<K, T>(items), keyOfs[0]);
          return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));
  - id: own-group-by
    text: >-
      This sorts items into groups by hand, which `groupBy` in `given.ts` already does.
      Two copies of the rules about order and equal keys can drift apart. Call it on each
      list of items.
    signs:
      - find: "NewExpression[callee.name=/^(Map|Set)$/], CallExpression[callee.property.name=/^(filter|find|findIndex)$/]"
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
      - replace: "groupBy(tree.items"
        with: "split(tree.items"
  - id: shape-by-guessing
    text: >-
      This tells a leaf from a branch by its fields, or insists with `!`, though `kind` is
      there to say which it is. Test `kind`, and the compiler knows the fields, and can
      point out a case that you miss.
    signs:
      - find: "BinaryExpression[operator=in][left.value=/^(items|children)$/]"
      - find: "TSNonNullExpression[expression.property.name=/^(items|children)$/]"
    edits:
      - replace: 'return tree.kind === "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);'
        with: 'return "items" in tree ? tree.items : [...tree.children.values()].flatMap(itemsOf);'
  - id: splits-in-two-places
    text: >-
      Splitting a list into a branch is written more than once. A change to it, such as
      sorting the keys, must be made in each place, or `groupAll` and `regroup` disagree.
      Build one of them on the other.
    signs:
      - find: "CallExpression[callee.name=groupBy]"
        atLeast: 2
    edits:
      - replace: "return keyOfs.reduce((tree, keyOf) => regroup(tree, keyOf), leaf<K, T>(items));"
        with: |-
          if (keyOfs.length === 0) return leaf(items);
          const [keyOf, ...rest] = keyOfs;
          return branch(groupBy(items, keyOf), (part) => groupAll(part, rest));
  - id: recopies-the-items
    text: >-
      All the items gathered so far are copied again for each child, so a wide branch
      takes time that grows with the square of its size. `flatMap` gathers them in one
      pass.
    signs:
      - in: itemsOf
        find: "AssignmentExpression > CallExpression[callee.property.name=concat], AssignmentExpression > ArrayExpression > SpreadElement, CallExpression[callee.property.name=reduce] > :function CallExpression[callee.property.name=concat], CallExpression[callee.property.name=reduce] > :function ArrayExpression[elements.length>1] > SpreadElement"
    edits:
      - replace: 'return tree.kind === "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);'
        with: |-
          if (tree.kind === "leaf") return tree.items;
          let all: T[] = [];
          for (const child of tree.children.values()) all = all.concat(itemsOf(child));
          return all;
  - id: items-as-arguments
    text: >-
      `push(...items)` passes every item as an argument, and overflows the stack somewhere
      above 100,000 of them. `flatMap`, or a loop over the items, has no such limit.
    signs:
      - in: itemsOf
        find: "CallExpression[callee.property.name=push] > SpreadElement"
        matching: 'itemsOf\(|\.items$'
    edits:
      - replace: 'return tree.kind === "leaf" ? tree.items : [...tree.children.values()].flatMap(itemsOf);'
        with: |-
          if (tree.kind === "leaf") return tree.items;
          const all: T[] = [];
          for (const child of tree.children.values()) all.push(...itemsOf(child));
          return all;
  - id: unchecked-signature
    text: >-
      An overload makes a promise that the compiler hardly checks against the body, so it
      is a cast by another name. `Tree<K, T>` is exact enough for the function itself to
      have that signature.
    signs:
      - find: TSDeclareFunction
    edits:
      - replace: "export function itemsOf<K, T>(tree: Tree<K, T>): readonly T[] {"
        with: |-
          export function itemsOf<K, T>(tree: Tree<K, T>): readonly T[];
          export function itemsOf(tree: Tree<unknown, unknown>): readonly unknown[] {
      - replace: "flatMap(itemsOf)"
        with: "flatMap((child) => itemsOf(child))"
