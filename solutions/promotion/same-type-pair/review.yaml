version: 1
idea: >-
  Every argument that mentions `T` has a say in what `T` is, unless you take that say away.
  And one `T` does not mean one kind of value: it may be a union, so only a check at run
  time can tell.

approaches:
  - name: NoInfer on the second argument
    answer: solution.ts
    when: >-
      The first choice. The signature says which argument decides, and the class keeps one
      type parameter. With the fields declared apart, the check can come before anything is
      stored.
    sign: { find: "TSTypeReference[typeName.name=NoInfer]", without: TSParameterProperty }
  - name: NoInfer on a parameter property
    answer: accepted/parameter-properties.ts
    when: >-
      For a small class that stores its arguments as they come. Each field is named once.
      The price is that `NoInfer` is now written in the field's type too.
    sign: { find: "TSParameterProperty TSTypeReference[typeName.name=NoInfer]" }
  - name: a second type parameter
    answer: accepted/second-parameter.ts
    when: >-
      Before TypeScript 5.4, which brought `NoInfer`, or when you need the second value's
      own narrower type. The extra parameter shows in every tooltip and error.
    sign: { find: "ClassDeclaration > TSTypeParameterDeclaration[params.length=2]" }

remarks:
  - id: kinds-listed
    text: >-
      The kinds are tested one by one, though `typeof` already gives each its name. Leave
      one off the list, and its values are misnamed or let through. Only `null` needs a
      case of its own.
    signs:
      - find: "BinaryExpression > StringLiteral, SwitchCase > StringLiteral, ArrayExpression > StringLiteral"
        matching: ^.(string|number|boolean|bigint|symbol|function|undefined).$
        atLeast: 3
    edits:
      - replace: 'return value === null ? "null" : typeof value;'
        with: |-
          if (value === null) return "null";
          for (const kind of ["string", "number", "boolean", "bigint", "symbol", "function", "undefined"]) {
            if (typeof value === kind) return kind;
          }
          return "object";
  - id: null-rule-repeated
    text: >-
      The rule that `null` is a kind of its own is written more than once. Add another such
      kind, say arrays, and every copy must change alike. Work out a value's kind in one
      function, and compare two results.
    signs:
      - { find: "BinaryExpression > NullLiteral", atLeast: 2 }
    edits:
      - replace: if (kindOf(first) !== kindOf(second)) {
        with: if (typeof first !== typeof second || (first === null) !== (second === null)) {
  - id: home-made-no-infer
    text: >-
      This type blocks inference by a side effect of how the compiler works. A reader cannot
      tell what it is for, and may tidy it away. The built-in `NoInfer` says it by name.
    signs:
      - find: "TSIndexedAccessType[objectType.type=TSTupleType], TSIntersectionType > TSTypeLiteral[members.length=0], TSConditionalType"
        without: "TSTypeReference[typeName.name=NoInfer], ClassDeclaration > TSTypeParameterDeclaration[params.length=2]"
      - find: "TSTypeAliasDeclaration[id.name=NoInfer]"
    edits:
      - replace: "second: NoInfer<T>"
        with: "second: [T][T extends unknown ? 0 : never]"
  - id: kind-from-text
    text: >-
      A kind is read from a value's text or class, which the value itself can change. Some
      values will be misjudged, or make the test throw. `typeof` and `=== null` cannot be
      fooled.
    signs:
      - find: "BinaryExpression > CallExpression, BinaryExpression > TemplateLiteral"
        matching: ^(String\(|JSON\.stringify\(|`\$\{\w+\}`)
      - find: "MemberExpression[property.name=toString][object.property.name=prototype]"
    edits:
      - replace: 'return value === null ? "null" : typeof value;'
        with: 'return typeof value === "object" && Object.prototype.toString.call(value) === "[object Null]" ? "null" : typeof value;'
  - id: halves-can-change
    text: >-
      A half can be assigned after the constructor has checked it, so a
      `Pair<number | string>` can still end up mixed. Keep both fields `readonly`.
    signs:
      - find: "ClassProperty[key.name=/^(first|second)$/]:not([readonly=true]), TSParameterProperty[parameter.name=/^(first|second)$/]:not([readonly=true])"
        without: "MemberExpression[property.name=freeze]"
    edits:
      - replace: "readonly second: T;"
        with: "second: T;"
