version: 1
idea: >-
  A spread copies fields and runs no constructor, so whatever was derived or checked there
  goes stale. Rebuild through the constructor, from the fields that a caller may choose, and
  forbid the derived one by name.

approaches:
  - name: a getter
    answer: solution.ts
    when: >-
      The first choice when the value is cheap to work out. Nothing is stored, so nothing can
      go stale. A getter is left out of a spread and of `JSON.stringify`.
    sign: { find: "ClassMethod[kind=get][key.name=a2] BinaryExpression" }
  - name: stored and frozen
    answer: accepted/stored-and-frozen.ts
    when: >-
      When the value is costly, or must show up as an ordinary field. Freezing keeps it in
      step, but also stops a subclass from adding fields.
    sign:
      find: "CallExpression[callee.property.name=freeze]"
      without: "ClassMethod[kind=get][key.name=a2]"

remarks:
  - id: skips-the-constructor
    text: >-
      `update` makes or alters a square without giving the new values to its constructor.
      Every check and derived field there must be repeated here, and the next one will be
      forgotten. Pass the merged values to `new Square`.
    signs:
      - in: update
        find: "CallExpression[callee.object.name=/^(Object|Reflect)$/][callee.property.name=/^(create|setPrototypeOf)$/]"
      - in: update
        find: "CallExpression[callee.property.name=assign][arguments.0.type=NewExpression]"
      - find: ":matches(FunctionDeclaration, VariableDeclarator)[id.name=update] AssignmentExpression[left.property.name=/^_?(a|a2|label)$/]"
        without: "NewExpression[callee.name=Square] > MemberExpression[object.name!=square]"
    edits:
      - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
        with: |-
          const a = changes.a ?? square.a;
          if (a < 0) throw new RangeError(`bad side ${a}`);
          return Object.setPrototypeOf({ a, label: changes.label ?? square.label }, Square.prototype);
  - id: side-checked-twice
    text: >-
      The side is checked in more than one place. When the rule changes, the copies can
      disagree. Let every square come from the constructor, and its one check covers `update`
      too.
    signs:
      - { find: "NewExpression[callee.name=RangeError]", atLeast: 2 }
    edits:
      - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
        with: |-
          if (changes.a !== undefined && changes.a < 0) throw new RangeError(`bad side ${changes.a}`);
          return new Square(changes.a ?? square.a, changes.label ?? square.label);
  - id: setter
    text: >-
      A setter lets an assignment through. Either it changes a square that others rely on, or
      it does nothing and hides the caller's mistake. With a getter alone, the assignment is
      refused.
    signs:
      - find: "ClassMethod[kind=set]:not([body.body.0.type=ThrowStatement])"
      - find: ":matches(ObjectMethod, ObjectProperty)[key.name=set]:not(:has(ThrowStatement))"
    edits:
      - replace: |-
          readonly a: number,
          readonly label: string,
        with: |-
          a: number,
          readonly label: string,
      - replace: "if (a < 0) {"
        with: "this.#a = a;\nif (a < 0) {"
      - replace: "get a2(): number {"
        with: |-
          #a: number;
          get a(): number { return this.#a; }
          set a(side: number) { this.#a = side; }
          get a2(): number {
  - id: area-in-two-places
    text: >-
      The area is worked out in more than one place, and each must be kept in step by hand.
      That is how it went stale to begin with. Derive it once, in a getter or in the
      constructor.
    signs:
      - find: "BinaryExpression[operator=/^\\*/], CallExpression[callee.property.name=pow]"
        atLeast: 2
    edits:
      - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
        with: |-
          const next = new Square(changes.a ?? square.a, changes.label ?? square.label);
          if (next.a2 !== next.a * next.a) throw new Error("out of step");
          return next;
  - id: a-branch-for-each-mix
    text: >-
      There is a call of the constructor for each mix of changes. Every new field doubles the
      cases. Settle each field by itself, with `??`, and build one square.
    signs:
      - { in: update, find: "NewExpression[callee.name=Square]", atLeast: 3 }
    edits:
      - replace: return new Square(changes.a ?? square.a, changes.label ?? square.label);
        with: |-
          const { a, label } = changes;
          if (a !== undefined && label !== undefined) return new Square(a, label);
          if (a !== undefined) return new Square(a, square.label);
          if (label !== undefined) return new Square(square.a, label);
          return new Square(square.a, square.label);
  - id: hand-made-property
    text: >-
      The property is wired up at run time, where the compiler cannot check it against the
      class. Each new field needs the same wiring. A `get` accessor, or `Object.freeze`,
      does the job in plain sight.
    signs:
      - find: "CallExpression[callee.property.name=/^definePropert(y|ies)$/][arguments.0.type=ThisExpression], NewExpression[callee.name=Proxy]"
    edits:
      - replace: "if (a < 0) {"
        with: |-
          Object.defineProperty(this, "a", { value: a, writable: false });
          if (a < 0) {
