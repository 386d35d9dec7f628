version: 1
idea: >-
  An accessor stores nothing: assigning to `target` always runs the setter, even inside the
  setter. The value needs a home under another name, which nobody else can reach, and every
  write goes through the one check.

approaches:
  - name: a private field
    answer: solution.ts
    when: >-
      The first choice. A `#` field is out of reach at run time too, which `private` is
      not.
    sign: { find: ClassPrivateProperty }
  - name: a WeakMap beside the class
    answer: accepted/weak-map.ts
    when: >-
      When functions outside the class need the value too, or for objects whose class you
      do not own. Each entry goes when its thermostat does.
    sign: { find: "NewExpression[callee.name=WeakMap]" }

remarks:
  - id: check-on-each-route
    text: >-
      The range is checked in more than one place. When the limits change, one copy will be
      missed, and a new method starts with none. Assign to `this.target`, and the setter
      checks for every route.
    signs:
      - find: "ThrowStatement > NewExpression[callee.name=RangeError]"
        atLeast: 3
      - find: "BinaryExpression[operator=/^[<>]/]"
        atLeast: 4
    edits:
      - replace: this.target += degrees;
        with: |-
          const next = this.#target + degrees;
          if (!(next >= COLDEST && next <= WARMEST)) throw new RangeError(`${next} is out of range`);
          this.#target = next;
  - id: kept-for-ever
    text: >-
      The targets are kept in one collection that never lets go, so each thermostat that
      was ever made stays in memory. A `#` field goes when its object does.
    signs:
      - find: "NewExpression[callee.name=Map]"
      - find: "Program > VariableDeclaration > VariableDeclarator > :matches(ArrayExpression[elements.length=0], ObjectExpression[properties.length=0])"
    edits:
      - replace: const WARMEST = 30;
        with: |-
          const WARMEST = 30;
          const targets = new Map<Thermostat, number>();
      - replace: "#target = COLDEST;"
        with: ""
      - replace: return this.#target;
        with: return targets.get(this) ?? COLDEST;
      - replace: this.#target = degrees;
        with: targets.set(this, degrees);
