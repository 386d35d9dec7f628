version: 1
idea: >-
  Checking a result is often simpler than computing it. Compare what went in and what came
  out as bags, and walk the tree together with the fields, which are drawn too.

approaches:
  - name: one law for content, one for shape
    answer: solution.ts
    when: >-
      The first choice. A failure says whether fruit was lost or misfiled, and the check
      of the shape follows the tree's own type.
    sign:
      find: "MemberExpression[computed=true]:matches(BinaryExpression > *)"
      without: "ArrayExpression[elements.length>1] > SpreadElement.elements:first-child"
  - name: an address for each fruit
    answer: accepted/paths.ts
    when: >-
      When a tree is awkward to compare. Flatten it into paths, and one comparison of
      sorted lists checks content, depth and filing. A failure says less about which rule
      broke.
    sign:
      find: "CallExpression[callee.property.name=join] > MemberExpression > ArrayExpression > SpreadElement"

remarks:
  - id: a-second-group-by
    text: >-
      The test builds the expected tree with a grouping of its own. That is a second
      implementation, which may share the first one's mistake, and a failure does not say
      which rule broke. Check the rules on the result.
    signs:
      - find: "ObjectExpression > ObjectProperty[key.name=type][value.value=branch]"
    edits:
      - replace: export function properties
        with: |-
          function expected(fruit: readonly Fruit[], [field, ...deeper]: readonly Field[]): Tree {
            if (field === undefined) return { type: "leaf", fruit };
            const groups = [...new Set(fruit.map((one) => one[field]))].map((key) => ({
              key,
              tree: expected(fruit.filter((one) => one[field] === key), deeper),
            }));
            return { type: "branch", groups };
          }

          export function properties
      - replace: "=== inventory(fruit),"
        with: "=== inventory(fruitIn(expected(fruit, fields))),"
  - id: hand-picked-deliveries
    text: >-
      The cases come from a short list that you chose, so every run tries the same few,
      and a fault anywhere else gets through. Draw the deliveries with `fc.array`: with so
      few kinds of fruit, equal ones come up by themselves.
    signs:
      - in: properties
        fails: many different deliveries are tried
    edits:
      - replace: "fc.array(fc.constantFrom(...everyFruit));"
        with: |-
          fc.constantFrom(
            everyFruit,
            [...everyFruit, ...everyFruit],
            everyFruit.slice(0, 4),
            ...everyFruit.map((one) => [one, one, one, one, one]),
            ...everyFruit.map((one) => [one, one, ...everyFruit.toReversed()]),
          );
  - id: hand-picked-fields
    text: >-
      Only a few fixed lists of fields are tried, so a fault in another order, or at
      another depth, gets through on every run. Draw the list too: `fc.shuffledSubarray`
      gives every choice and order.
    signs:
      - in: properties
        fails: many different lists of fields are tried
    edits:
      - replace: "const fieldLists = fc.shuffledSubarray([...FIELDS]);"
        with: "const fieldLists = fc.constantFrom<Field[]>([], ...FIELDS.map((field) => [field]), [...FIELDS]);"
  - id: levels-by-hand
    text: >-
      Particular levels have code of their own, so the check stops at the depth that you
      wrote out, and its copies must be kept alike. Recurse on the tree, and take one
      field off the list at each level.
    signs:
      - find: "MemberExpression[object.name=/^(fields|path|keys)$/][property.value=2]"
      - find: "ForOfStatement[right.property.name=groups] ForOfStatement[right.property.name=groups]"
    edits:
      - replace: "isFiled(groupBy(fruit, fields), fields),"
        with: "isFiled(groupBy(fruit, fields), [fields[0], fields[1], fields[2]]),"
  - id: one-law-for-everything
    text: >-
      One law checks all the rules, so a failure says only that something is wrong, and
      the first broken rule hides the rest. Give each rule a property, with a name that
      says what broke.
    signs:
      - find: "ReturnStatement[argument.value=false]"
        atLeast: 3
        fails: there are several laws
      - find: "CallExpression[callee.property.name=property] LogicalExpression[operator='&&'] > LogicalExpression[operator='&&']"
        fails: there are several laws
    edits:
      - replace: |-
          "nothing is lost or repeated": fc.property(
            deliveries,
            fieldLists,
            (fruit, fields) => inventory(fruitIn(groupBy(fruit, fields))) === inventory(fruit),
          ),
          "everything is in its one place":
        with: "works:"
      - replace: "=> isFiled(groupBy(fruit, fields), fields),"
        with: |-
          => {
            const tree = groupBy(fruit, fields);
            if (inventory(fruitIn(tree)) !== inventory(fruit)) return false;
            if (!isFiled(tree, fields)) return false;
            return true;
          },
