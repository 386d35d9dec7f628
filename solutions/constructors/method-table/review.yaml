version: 1
idea: >-
  "More specific" is a partial order: a method wins only if it is at least as narrow in
  every position, so two can tie. One test, that a signature lies within another, decides
  both fitting and beating. An equal signature replaces.

approaches:
  - name: filter the fitting, then the unbeaten
    answer: solution.ts
    when: >-
      The first choice: it reads like the rules. It compares every pair of fitting methods,
      which costs little in a table of ordinary size.
    sign:
      in: MethodTable.call
      find: "CallExpression[callee.property.name=filter] CallExpression[callee.property.name=/^(some|every)$/]"
  - name: keep the best so far
    answer: accepted/running-frontier.ts
    when: >-
      For large tables. One pass compares each method with the few that are still unbeaten,
      but it takes more thought to see that it is right.
    sign:
      in: MethodTable.call
      find: "ForOfStatement AssignmentExpression CallExpression[callee.property.name=filter]"

remarks:
  - id: own-kind-tree
    text: >-
      The tree of kinds is written out again here. Add a kind to `given.ts`, and this copy
      picks the wrong method, with no error. `isSubkind`, `kindOf` and `convert` already
      know the tree.
    signs:
      - find: "StringLiteral[value=/^(Scalar|Number|Boolean|Text)$/], ObjectProperty[key.name=Scalar]"
    edits:
      - replace: isSubkind(kind, wide[at])
        with: |-
          kind === wide[at] || wide[at] === "Any" || (wide[at] === "Scalar" && isSubkind(kind, "Scalar"))
  - id: one-rule-many-times
    text: >-
      The comparison of two signatures is written several times. Fitting and beating are
      the same test, so one function can do both, and a change to it cannot be half made.
    signs:
      - find: "CallExpression[callee.name=isSubkind], CallExpression[callee.property.name=isSubkind]"
        atLeast: 4
    edits:
      - replace: rival !== method && isWithin(rival.signature, method.signature)
        with: |-
          rival.signature.every((kind, at) => isSubkind(kind, method.signature[at])) &&
          !method.signature.every((kind, at) => isSubkind(kind, rival.signature[at]))
      - replace: isWithin(kinds, signature)
        with: isWithin(kinds, signature) && kinds.every((kind, at) => isSubkind(kind, signature[at]))
  - id: make-written-again
    text: >-
      Building an instance is written more than once. The point of `make` is to be the one
      gate: with copies, a new rule for instances holds for some constructors only.
    signs:
      - {
          in: struct,
          find: "ObjectExpression:has(> ObjectProperty[key.name=type])",
          atLeast: 2,
        }
    edits:
      - replace: table.define(fields, make);
        with: |-
          table.define(fields, (...values) => ({ type: name, values }));
  - id: loops-and-flags
    text: >-
      The choice of a method is buried in loops within loops, so a reader must trace them
      to learn the rule. Give the comparison of two signatures a name. Fitting and beating
      are then a line each.
    signs:
      - {
          in: MethodTable.call,
          find: ":matches(ForStatement, ForOfStatement, WhileStatement) :matches(ForStatement, ForOfStatement, WhileStatement) :matches(ForStatement, ForOfStatement, WhileStatement)",
        }
      - in: MethodTable.call
        find: ":matches(ForStatement, ForOfStatement, WhileStatement) :matches(ForStatement, ForOfStatement, WhileStatement) AssignmentExpression[right.type=BooleanLiteral]"
        atLeast: 2
    edits:
      - replace: |-
          const unbeaten = fitting.filter(
            (method) => !fitting.some((rival) => beats(rival, method)),
          );
        with: |-
          const unbeaten: Method[] = [];
          for (const method of fitting) {
            let stands = true;
            for (const rival of fitting) {
              let narrower = rival !== method;
              for (const [at, kind] of rival.signature.entries()) {
                narrower &&= isSubkind(kind, method.signature[at]);
              }
              if (narrower) stands = false;
            }
            if (stands) unbeaten.push(method);
          }
