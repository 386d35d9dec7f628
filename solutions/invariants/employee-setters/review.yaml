version: 1
idea: >-
  Check first, and store last. A function that returns the checked value cannot be called
  too late, and serves the constructor and the setters alike. When two fields change
  together, check both before you store either.

approaches:
  - name: a checker for each kind of value
    answer: solution.ts
    when: >-
      The first choice while each rule is about one field. A method that changes several
      must take care to check them all first.
    sign:
      {
        find: "ClassMethod[kind=set][key.name=id] AssignmentExpression[left.object.type=ThisExpression]",
        without: "ObjectExpression > SpreadElement",
      }
  - name: swap one checked record
    answer: accepted/one-record.ts
    when: >-
      When rules involve several fields, or many methods change more than one. Every change
      is all or nothing by itself, at the price of checking every field each time.
    sign: { find: "ObjectExpression > SpreadElement" }

remarks:
  - id: store-then-undo
    text: >-
      A value is still stored before all is known to be well, and put back on failure. Every
      new field or method must remember to save and restore, or the old bug returns. Check
      first, and there is nothing to undo.
    signs:
      - find: "CatchClause:has(AssignmentExpression, CallExpression[callee.object.type=ThisExpression], CallExpression[callee.type=Identifier])"
      - find: "ClassMethod IfStatement > BlockStatement > ExpressionStatement:has(> AssignmentExpression[left.object.type=ThisExpression]) ~ ThrowStatement"
    edits:
      - replace: |-
          // Either check may throw, so neither name is stored until both have passed.
          const firstName = checkedName("firstName", first);
          const lastName = checkedName("lastName", last);
          this.#firstName = firstName;
          this.#lastName = lastName;
        with: |-
          const before = this.#firstName;
          this.firstName = first;
          try {
            this.lastName = last;
          } catch (error) {
            this.#firstName = before;
            throw error;
          }
  - id: rule-written-again
    text: >-
      The same rule is spelt out on more than one route. Change it, miss a copy, and one
      route lets in what another refuses. Write each rule once, as a function that returns
      the checked value.
    signs:
      - {
          find: "ClassMethod:matches([kind=set], [kind=constructor], [key.name=rename]) ThrowStatement",
          atLeast: 3,
        }
      - { find: "CallExpression[callee.property.name=isInteger]", atLeast: 2 }
      - { find: "ThrowStatement", matching: "firstName|lastName|nickname", atLeast: 4 }
    edits:
      - replace: "this.#id = checkedId(id);\n    this.#firstName"
        with: |-
          if (!Number.isInteger(id) || id <= 0) throw new RangeError("bad id");
          this.#id = id;
          this.#firstName
  - id: fields-in-the-open
    text: >-
      This field is public, so any caller can assign it and skip the checks. An underscore
      is only a request. Make it `#private`, so that the setter is the only way in.
    signs:
      - find: "ClassProperty:not([accessibility=/private|protected/], [static=true], [value.type=/Function/])"
    edits:
      - replace: "#nickname: string | undefined;"
        with: "_nickname: string | undefined;"
      - replace: "return this.#nickname"
        with: "return this._nickname"
      - replace: "this.#nickname = name"
        with: "this._nickname = name"
  - id: nickname-kept-in-step
    text: >-
      Whether there is a nickname is kept apart from the nickname itself, so every write
      must keep the two in step. Store `undefined` for none, and fall back to the first name
      when it is read.
    signs:
      - find: ":matches(ClassProperty, ClassPrivateProperty)[value.type=BooleanLiteral]"
        matching: "[nN]ick"
      - find: ":matches(ClassProperty, ClassPrivateProperty)[typeAnnotation.typeAnnotation.type=TSBooleanKeyword]"
        matching: "[nN]ick"
    edits:
      - replace: "#nickname: string | undefined;"
        with: |-
          #nickname = "";
          #hasNickname = false;
      - replace: "this.#nickname ?? this.#firstName;"
        with: "this.#hasNickname ? this.#nickname : this.#firstName;"
      - replace: 'this.#nickname = name === undefined ? undefined : checkedName("nickname", name);'
        with: |-
          if (name !== undefined) this.#nickname = checkedName("nickname", name);
          this.#hasNickname = name !== undefined;
  - id: throwaway-employee
    text: >-
      An employee is built only to see whether it throws. Once the constructor does more,
      such as taking a payroll number, every check does that too. Put the rules in functions
      that both can call.
    signs:
      - find: "ClassMethod[static=false] NewExpression[callee.name=Employee], ClassPrivateMethod NewExpression[callee.name=Employee]"
    edits:
      - replace: |-
          const firstName = checkedName("firstName", first);
          const lastName = checkedName("lastName", last);
        with: "const { firstName, lastName } = new Employee(this.#id, first, last);"
  - id: made-up-values
    text: >-
      A field starts with a made-up value that passes the rules. If a constructor ever
      forgets to replace it, nothing objects, and payroll gets a false employee. Check each
      real value by itself, and assign it directly.
    signs:
      - find: ":matches(ClassProperty, ClassPrivateProperty)[static=false]:matches([value.type=StringLiteral][value.value=/\\S/], [value.type=NumericLiteral][value.value>0])"
    edits:
      - replace: "#firstName: string;"
        with: '#firstName = "unknown";'
