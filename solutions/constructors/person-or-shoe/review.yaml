version: 1
idea: >-
  `new` makes the object and gives it back by itself. A constructor only fills it in. If it
  returns some other object, that one takes its place, and the compiler may not notice.

approaches:
  - name: a function for the default
    answer: solution.ts
    when: >-
      When a real person must give every value. The defaults have one home and a name, and
      a forgotten argument does not compile.
    sign: { in: defaultPerson, find: "NewExpression[arguments.length=3]" }
  - name: default parameters
    answer: accepted/default-parameters.ts
    when: >-
      When each value has a sensible default on its own. But `new Person("Mira")` now
      compiles, and makes a baby.
    sign:
      { in: defaultPerson, find: "NewExpression[callee.name=Person][arguments.length=0]" }

remarks:
  - id: still-returns
    text: >-
      The constructor still returns a value. `new` gives back the person by itself, so at
      best this does nothing; and any other object here replaces the one being built, which
      was the bug.
    signs:
      - in: Person.constructor
        find: "ClassMethod[kind=constructor] ReturnStatement[argument]"
    edits:
      - replace: this.shoe = new Shoe(name, shoeSize);
        with: |-
          this.shoe = new Shoe(name, shoeSize);
          return Object.assign(this);
  - id: patched-afterwards
    text: >-
      The default person is put together outside the constructor, so its check is skipped,
      and a field that is added later will be missed here. Pass the values to `new Person`.
    signs:
      - in: defaultPerson
        find: "AssignmentExpression[left.type=MemberExpression], CallExpression[callee.object.name=Object][callee.property.name=/^(assign|create|setPrototypeOf)$/]"
    edits:
      - replace: return new Person("Nobody", 0, 20);
        with: |-
          const fields = { name: "Nobody", age: 0, shoe: new Shoe("Nobody", 20) };
          return Object.assign(Object.create(Person.prototype), fields);
