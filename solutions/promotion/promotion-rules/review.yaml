version: 1
idea: >-
  A registry that returns a new one from each `add` can carry its rules in its type, so the
  compiler knows what the program has been told. State each rule once, and let the registry
  supply the other order.

approaches:
  - name: a class, with each rule mirrored
    answer: solution.ts
    when: >-
      The first choice. `add` stores both orders, in the list and in the type, so `promote`
      is a plain lookup. The compiler checks all of the class but one overload.
    sign: { find: ClassDeclaration }
  - name: a chain of closures
    answer: accepted/closures-by-kind.ts
    when: >-
      When registries branch often: each adds one function and shares the rest, with no
      copying. A lookup walks the whole chain, the rules cannot be listed, and one cast
      vouches for the whole interface.
    sign:
      find: "TSFunctionType > TSTypeAnnotation > TSUnionType > TSUndefinedKeyword"
      without: ClassDeclaration
  - name: nested records in the type
    answer: accepted/records-and-rest-guard.ts
    when: >-
      When you want the type to read as a table, by one kind and then the other. Each rule is
      stored once and turned round when it is used. The intersection grows long in tooltips.
    sign:
      { find: "TSIntersectionType > TSTypeReference[typeName.name=Record]", atLeast: 2 }

remarks:
  - id: joined-key
    text: >-
      Two kinds are joined into one key. Any string can be a kind, so two pairs can still
      collide when a name holds the separator, and get each other's rule. Keep the names
      apart, in nested maps or two fields.
    signs:
      - find: "TemplateLiteral:not(ThrowStatement *, TSLiteralType *)"
        matching: ^`\$\{[\w.]+\}([^\s$]{1,24}| )\$\{[\w.]+\}`$
        without: "MemberExpression[property.name=/^(replace|replaceAll|stringify)$/], Identifier[name=encodeURIComponent]"
      - find: "BinaryExpression[operator='+']:not(ThrowStatement *)"
        matching: ^[\w.]+ \+ ("\S{1,24}"|[A-Z_]+) \+ [\w.]+$
      - find: "TemplateLiteral:not(ThrowStatement *, TSLiteralType *)"
        matching: ^`\$\{[\w.]+\}\$\{[A-Z_]+\}\$\{[\w.]+\}`$
      - find: "CallExpression[callee.property.name=join]:not(ThrowStatement *)"
        matching: ^\[[\w.]+, [\w.]+\](\.sort\(\))?\.join\(
    edits:
      - replace: return this.#rules.find((rule) => rule.left === left && rule.right === right);
        with: return this.#rules.find((rule) => `${rule.left}<~>${rule.right}` === `${left}<~>${right}`);
  - id: rules-in-the-open
    text: >-
      The rules are public, and can be changed in place. Any caller can get round the checks
      in `add`, and the registry's type will no longer say what it holds. Make the field
      private.
    signs:
      - find: ":matches(ClassProperty, TSParameterProperty):not([accessibility=/private|protected/], [declare=true])"
        matching: ^(public )?(readonly )?\w+(:| = new) (Map\b|Array<|\w+\[\])
    edits:
      - replace: "readonly #rules: readonly Rule[];"
        with: "rules: Rule[];"
      - replace: this.#rules = rules;
        with: this.rules = [...rules];
      - replace: ...this.#rules,
        with: ...this.rules,
      - replace: return this.#rules.find(
        with: return this.rules.find(
  - id: bare-function
    text: >-
      `Function` takes any arguments and returns `any`, so the compiler checks no call of a
      stored rule, nor what is done with its result. Give the rules a signature over
      `Tagged`.
    signs:
      - find: "TSTypeReference[typeName.name=Function]:not(TSConditionalType *)"
    edits:
      - replace: "convert(a: Tagged, b: Tagged): Both<Tagged>;"
        with: "convert: Function;"
  - id: both-orders-twice
    text: >-
      The search for a rule, in one order and then the other, is written more than once. If
      the copies drift apart, `add` accepts a rule that `promote` never uses. Search in one
      place, or store each rule in both orders.
    signs:
      - find: "LogicalExpression[operator='&&'][left.operator='==='][right.operator='===']:not([left.left.operator=typeof])"
        atLeast: 4
    edits:
      - replace: "if (left === right || this.#find(left, right)) {"
        with: |-
          const known = this.#rules.some(
            (rule) => (rule.left === left && rule.right === right) || (rule.left === right && rule.right === left),
          );
          if (left === right || known) {
      - replace: "(rule) => rule.left === left && rule.right === right);"
        with: |-
          (rule) => rule.left === left && rule.right === right) ??
            this.#rules.find((rule) => rule.left === right && rule.right === left);
