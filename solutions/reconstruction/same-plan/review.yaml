version: 1
idea: >-
  `this.constructor` finds the class, but not the arguments that it needs. Only the class
  that adds an argument knows about it, so that class must pass it on. The result type
  `this` follows the caller.

approaches:
  - name: override resize
    answer: solution.ts
    when: >-
      The plainest way, for one method and a few classes. Each class spells out its own
      call, and the compiler checks the arguments against the cast beside it.
    sign: { in: BayesianPlan, find: "ClassMethod[key.name=resize] NewExpression" }
  - name: a hook for the extra arguments
    answer: accepted/extra-arguments.ts
    when: >-
      When several methods rebuild a plan. A subclass says once what it adds, and every one
      of them passes it on. The price is that nothing checks the list against the
      constructor.
    sign:
      in: Plan
      find: "SpreadElement > CallExpression[callee.object.type=ThisExpression], VariableDeclarator > CallExpression[callee.object.type=ThisExpression]"

remarks:
  - id: parent-knows-the-prior
    text: >-
      `Plan` now knows its subclass's field. The next subclass with an argument of its own
      needs another edit here, and until then loses it without a word. Let `BayesianPlan`
      pass its own prior.
    signs:
      - in: Plan
        find: "Identifier[name=/^_?prior$/], StringLiteral[value=prior]"
  - id: fields-as-arguments
    text: >-
      The arguments are guessed from the plan's fields. Add a field, or declare two in
      another order, and the constructor gets the wrong values, with no error. Name what
      you pass.
    signs:
      - find: "CallExpression[callee.object.name=/^(Object|Reflect)$/][callee.property.name=/^(values|keys|entries|ownKeys|getOwnPropertyNames)$/]"
      - find: ForInStatement
    edits:
      - replace: |-
          const Same = this.constructor as new (groups: number, size: number) => this;
          return new Same(groups, size);
        with: |-
          const Same = this.constructor as new (...values: unknown[]) => this;
          return new Same(groups, size, ...Object.values(this).slice(2));
  - id: builds-twice
    text: >-
      One resize runs the constructor more than once, and throws a plan away. Whatever a
      subclass does there, such as taking the next number or checking its prior, happens
      for that one too.
    signs:
      - { in: BayesianPlan.resize, fails: one resize builds one plan }
      - { in: Plan.resize, fails: one resize builds one plan }
    edits:
      - replace: |-
          const Same = this.constructor as new (
            ...args
        with: |-
          const Same = super.resize(groups, size).constructor as new (
            ...args
