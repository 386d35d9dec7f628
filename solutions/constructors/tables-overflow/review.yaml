version: 1
idea: >-
  A class has one constructor, so a `new Tables` inside it can only start the same body
  again. There is nothing to hand over to: fill in the defaults and store them. A default
  is worked out afresh at each call.

approaches:
  - name: default parameters
    answer: solution.ts
    when: >-
      The first choice. The signature shows each default, and the body has nothing left to
      get wrong.
    sign: { in: Tables.constructor, find: AssignmentPattern }
  - name: filled in by the body
    answer: accepted/assigned-in-the-body.ts
    when: >-
      When a given value needs work too before it is stored, such as a check or, here, a
      copy. A default parameter runs only for a missing one.
    sign:
      in: Tables.constructor
      find: "AssignmentExpression[left.object.type=ThisExpression]"
      without: "AssignmentPattern, NewExpression[callee.name=Tables]"

remarks:
  - id: still-calls-itself
    text: >-
      The constructor still calls itself, and only a condition stops the overflow. It
      builds a second `Tables` just to copy its fields, so all that it ever does happens
      twice. Store the defaults directly.
    signs:
      - { in: Tables.constructor, find: "NewExpression[callee.name=Tables]" }
  - id: every-combination
    text: >-
      Each mix of given and missing arguments has its own branch. A third table would
      double them. The two defaults do not depend on each other, so give each its own.
    signs:
      - in: Tables.constructor
        find: "AssignmentExpression[left.property.name=goals]"
        atLeast: 3
    edits:
      - replace: |-
          constructor(
            readonly goals: Matrix = zeros(TEAMS, TEAMS),
            readonly fouls: Matrix = zeros(TEAMS, TEAMS),
          ) {}
        with: |-
          readonly goals: Matrix;
          readonly fouls: Matrix;
          constructor(goals?: Matrix, fouls?: Matrix) {
            if (goals && fouls) { this.goals = goals; this.fouls = fouls; }
            else if (goals) { this.goals = goals; this.fouls = zeros(TEAMS, TEAMS); }
            else { this.goals = zeros(TEAMS, TEAMS); this.fouls = fouls ?? zeros(TEAMS, TEAMS); }
          }
  - id: zeros-by-hand
    text: >-
      The empty table is built by hand, though `zeros` does just that. When the league
      grows, this code must change too, and it is one slip from rows that are shared.
    signs:
      - find: "ArrayExpression[elements.length=5], ForStatement, CallExpression[callee.property.name=fill]"
        without: "CallExpression[callee.name=zeros], CallExpression[callee.property.name=zeros]"
    edits:
      - replace: "goals: Matrix = zeros(TEAMS, TEAMS)"
        with: "goals: Matrix = Array.from({ length: TEAMS }, () => [0, 0, 0, 0, 0])"
      - replace: "fouls: Matrix = zeros(TEAMS, TEAMS)"
        with: "fouls: Matrix = Array.from({ length: TEAMS }, () => [0, 0, 0, 0, 0])"
