version: 1
idea: >-
  A rule may read any field, so every write must face the whole table. Build the record as
  it would be, judge it, and only then store it. With one such gate for every way in, there
  is never anything to undo.

approaches:
  - name: accessors on a sealed object
    answer: solution.ts
    when: >-
      The first choice when the fields are fixed. Sealing closes every other way in at
      once, so there is no trap to forget.
    sign:
      {
        find: "CallExpression[callee.object.name=Object][callee.property.name=/^definePropert/]",
        without: "NewExpression[callee.name=Proxy]",
      }
  - name: a proxy
    answer: accepted/proxy.ts
    when: >-
      When fields may come and go, or you want your own error for each kind of write. Every
      way in needs its trap, and one that is left out is open.
    sign: { find: "NewExpression[callee.name=Proxy]" }

remarks:
  - id: write-then-undo
    text: >-
      The write is made first and undone if a rule objects. Until then the real fields hold
      a bad value, and every way out must remember to restore them. Judge a copy, and store
      it only once it has passed.
    signs:
      - find: "CatchClause:has(AssignmentExpression, CallExpression[callee.property.name=/^(assign|set)$/])"
      - find: "CatchClause:has(ThrowStatement):has(CallExpression[callee.type=Identifier])"
      - find: "TryStatement > .finalizer:has(AssignmentExpression[right.type!=BooleanLiteral], CallExpression[callee.property.name=assign])"
    edits:
      - replace: "current = checked({ ...current, ...changes }, rules);"
        with: |-
          const before = current;
          current = { ...current, ...changes };
          try {
            checked(current, rules);
          } catch (error) {
            current = before;
            throw error;
          }
  - id: a-switch-for-the-guard
    text: >-
      A flag turns the guard off for a while. Any write made in that time goes unchecked,
      and an early exit could leave it off for good. Let `update` write to the record behind
      the guard, once the rules have passed.
    signs:
      - find: "Program:has(AssignmentExpression[right.type=BooleanLiteral][right.value=false]) AssignmentExpression[right.type=BooleanLiteral][right.value=true]"
    edits:
      - replace: "let current ="
        with: |-
          let isUpdating = false;
          let current =
      - replace: "current = checked({ ...current, ...changes }, rules);"
        with: |-
          checked({ ...current, ...changes }, rules);
          isUpdating = true;
          Object.assign(fields, changes);
          isUpdating = false;
      - replace: "current = checked({ ...current, [key]: value }, rules);"
        with: |-
          const next = { ...current, [key]: value };
          current = isUpdating ? next : checked(next, rules);
  - id: table-walked-in-several-places
    text: >-
      More than one way in has its own code to ask the rules. Change how rules are asked,
      miss a copy, and that route lets in what the others refuse. Write one function that
      judges a record, and send every write through it.
    signs:
      - { find: "NewExpression[callee.name=RuleError]", atLeast: 2 }
    edits:
      - replace: "current = checked({ ...current, ...changes }, rules);"
        with: |-
          const next = { ...current, ...changes };
          for (const key in rules) {
            if (rules[key]?.(next[key], next) === false) throw new RuleError(key);
          }
          current = next;
  - id: rules-asked-again
    text: >-
      One write goes through the table more than once. A slow rule costs that many times
      over, and it is unclear which check is the gate. Judge the new record once, then
      store it.
    signs:
      - { in: guard, fails: one write asks a rule once }
    edits:
      - replace: "current = checked({ ...current, ...changes }, rules);"
        with: |-
          current = checked({ ...current, ...changes }, rules);
          checked(current, rules);
