version: 1
idea: >-
  A closure captures a variable, not its value. So assign nothing: return a new function
  that asks the old bag, and corrects the answer for one item.

approaches:
  - name: wrap the old bag
    answer: solution.ts
    when: >-
      The plainest way. Each operation stands alone, and reads like its rule. Nothing is
      counted until somebody asks.
    sign:
      in: add
      find: ConditionalExpression
      without: "CallExpression[callee.name=union]"
  - name: everything is a union
    answer: accepted/from-union.ts
    when: >-
      When more operations will follow. Each is a union with a one-item bag, so only one
      function combines counts. `remove` has to ask the old bag at once, to stay above
      zero.
    sign:
      in: add
      find: "CallExpression[callee.name=union]"

remarks:
  - id: asks-twice
    text: >-
      One count asks the same old bag more than once. Each such layer multiplies the work:
      thirty of them can mean a billion calls. Ask once, and keep the number in a `const`.
    signs:
      - in: add
        fails: add asks an old bag once for each count
      - in: remove
        fails: remove asks an old bag once for each count
      - in: union
        fails: union asks an old bag once for each count
    edits:
      - replace: "Math.max(bag(asked) - 1, 0)"
        with: "(bag(asked) > 0 ? bag(asked) - 1 : 0)"
  - id: counts-in-a-store
    text: >-
      This keeps a collection beside the function. The closure already remembers the old
      bag and the item, so the collection is a second record, which takes memory and must
      be kept in step. Ask the old bag.
    signs:
      - find: "NewExpression[callee.name=/^(Weak)?(Map|Set)$/]"
      - find: "CallExpression[callee.property.name=push]"
      - find: "CallExpression[callee.object.name=Object][callee.property.name=/^(assign|defineProperty)$/]"
    edits:
      - replace: "return (asked) => (asked === item ? bag(asked) + 1 : bag(asked));"
        with: |-
          const counts = new Map([[item, bag(item) + 1]]);
          return (asked) => (asked === item ? counts.get(asked) : undefined) ?? bag(asked);
  - id: still-reassigns
    text: >-
      The new function is still assigned over a variable, as in the starter. Name that
      variable inside it by mistake, and the endless call is back. Return the new
      function, and assign nothing.
    signs:
      - find: "AssignmentExpression[left.type=Identifier][right.type=/Function/]"
      - in: add
        find: "AssignmentExpression[left.name=bag]"
      - in: remove
        find: "AssignmentExpression[left.name=bag]"
    edits:
      - replace: "return (asked) => (asked === item ? bag(asked) + 1 : bag(asked));"
        with: |-
          const old = bag;
          bag = (asked) => old(asked) + (asked === item ? 1 : 0);
          return bag;
  - id: clamps-everywhere
    text: >-
      No bag has a negative count, so there is nothing to correct here. If `remove` ever
      did leave a debt, this would hide it. Stop at zero in `remove` alone.
    signs:
      - in: count
        find: "CallExpression[callee.property.name=/^(max|abs)$/]"
      - in: union
        find: "CallExpression[callee.property.name=/^(max|abs)$/]"
    edits:
      - replace: "return bag(item);"
        with: "return Math.max(bag(item), 0);"
