version: 1
idea: >-
  To change one deep field of a read-only value, rebuild each level on the path, from the
  inside out, and share the rest. The type follows the same path, one key at a time.

approaches:
  - name: recursion along the path
    answer: solution.ts
    when: >-
      The first choice. The code and the type both take one key and recur on the rest. The type
      looks only at the path that was given, so it copes with large and recursive types, but a
      wrong path is reported on the value.
    sign:
      find: "FunctionDeclaration"
      matching: ^function (\w+)\(.*\b\1\(
  - name: every path, and a loop
    answer: accepted/every-path-and-a-loop.ts
    when: >-
      When the editor should offer the paths, and blame a wrong one on the path. The union of
      them all grows fast, and has no end for a recursive type. The loop checks the whole path
      before it rebuilds anything.
    sign:
      {
        find: "CallExpression[callee.property.name=reduceRight], ForStatement > UpdateExpression[operator='--']",
      }

remarks:
  - id: knows-the-room
    text: >-
      `setIn` knows about `Room`. Every other class would need a case of its own here, and a
      change to `Room` must be made in two files. Its hook already says how it is rebuilt.
    signs:
      - find: "Identifier[name=Room]:not(ImportSpecifier > *)"
    edits:
      - replace: import { type Rebuildable, rebuild } from "./given";
        with: import { type Rebuildable, Room, rebuild } from "./given";
      - replace: if (hasHook(level)) return level[rebuild](changes);
        with: if (level instanceof Room || hasHook(level)) return level[rebuild](changes);
  - id: depth-limit
    text: >-
      The types follow a path only so far. Past that depth, a good path is refused or a wrong
      value compiles. Take one key, and let the type recur on the rest.
    signs:
      - find: "TSConditionalType > :matches(TSLiteralType, TSTemplateLiteralType)"
        matching: (infer \w+\}\.\$\{){2}
      - { in: setIn, fails: a path of twelve keys is typed }
    edits:
      - replace: "type ValueAt<Level, Path> = Path extends `${infer Step}.${infer Rest}`"
        with: |-
          type ValueAt<Level, Path, Depth extends 0[] = []> = Depth["length"] extends 10 ? unknown : Path extends `${infer Step}.${infer Rest}`
      - replace: ValueAt<Steps<Level>[Step], Rest>
        with: ValueAt<Steps<Level>[Step], Rest, [...Depth, 0]>
  - id: table-twice
    text: >-
      How a level is rebuilt is written more than once. A new kind of level, such as a `Map`,
      must be added to each copy, or it works at one depth and not at another. The last level
      is no different from the rest.
    signs:
      - { find: "CallExpression[callee.property.name=getPrototypeOf]", atLeast: 3 }
      - find: "CallExpression > ObjectExpression:has(> ObjectProperty[computed=true]):not([callee.property.name=assign] > *):not(:has(> SpreadElement))"
        atLeast: 2
    edits:
      - replace: const after = setAt(before, rest, value);
        with: |-
          if (rest.length === 0 && hasHook(level) && !Object.is(before, value)) {
            return level[rebuild]({ [step]: value });
          }
          const after = setAt(before, rest, value);
      - replace: return level[rebuild](changes);
        with: "return level[rebuild]({ [step]: child });"
  - id: walks-again
    text: >-
      The same levels are read over and over. A getter on the path runs each time, and a long
      path costs far more than it need. Read each level once on the way down, and rebuild on
      the way back.
    signs:
      - { in: setIn, fails: no level is read more than three times }
    edits:
      - replace: const after = setAt(before, rest, value);
        with: |-
          const current = rest.reduce((at, key) => Reflect.get(Object(at), key), before);
          if (rest.length === 0 && Object.is(current, value)) return level;
          const after = setAt(before, rest, value);
  - id: path-split-again
    text: >-
      Keys are joined back into a path, only to be split again. That repeats the work at every
      level, and the types cannot follow such a string. Split once, and pass the list of keys
      to an inner function.
    signs:
      - find: "CallExpression > CallExpression[callee.property.name=join]:not(ThrowStatement *)"
    edits:
      - replace: const after = setAt(before, rest, value);
        with: 'const after = rest.length ? setIn(before, rest.join("."), value as never) : value;'
