version: 1
idea: >-
  Inherited array methods build their result with `new Species(length)`, and the species is
  your class unless you say otherwise. Point `Symbol.species` at `Array`, and rebuild a
  series yourself only where the unit should carry over.

approaches:
  - name: wrap the inherited methods
    answer: solution.ts
    when: >-
      The first choice. `super` does the work, so bounds, `thisArg` and the callback's
      arguments behave as on any array, and each override only adds the unit.
    sign:
      {
        find: "MemberExpression[object.type=Super][property.name=/^(map|filter|slice)$/]",
      }
  - name: work on a plain copy
    answer: accepted/plain-copies.ts
    when: >-
      When the overrides should not depend on what the inherited methods build. It costs an
      extra copy. Here `filter` and `slice` are also typed `this`, so a subclass keeps its
      type.
    sign:
      find: "ArrayExpression > SpreadElement > ThisExpression, CallExpression[callee.property.name=from] > ThisExpression"
      without: "MemberExpression[object.type=Super]"

remarks:
  - id: constructor-guesses
    text: >-
      The constructor guesses from its argument that an array method is calling it. It now has
      two meanings, and each subclass's constructor is still handed a length for a unit.
      `Symbol.species` stops those calls.
    signs:
      - find: "ClassMethod[kind=constructor] BinaryExpression[left.operator=typeof][left.argument.type=Identifier][right.value=/^(number|string)$/]"
        without: "MemberExpression[property.name=species]"
  - id: overrides-one-by-one
    text: >-
      Methods that should give a plain array are overridden one by one. Any that is missed, or
      added to the language later, falls back on the species. With `Symbol.species` set to
      `Array`, none of these is needed.
    signs:
      - find: ":matches(ClassMethod, ClassProperty)[key.name=/^(concat|flat|flatMap|splice)$/]"
    edits:
      - replace: "override slice(start?: number, end?: number): Series<T> {"
        with: |-
          override concat(...items: ConcatArray<T>[]): T[];
          override concat(...items: (T | ConcatArray<T>)[]): T[];
          override concat(...items: (T | ConcatArray<T>)[]): T[] {
            return [...this].concat(...items);
          }

          override slice(start?: number, end?: number): Series<T> {
  - id: patched-afterwards
    text: >-
      An array is built first, and its class or unit is put right afterwards. Whatever a
      subclass's constructor works out from those is then wrong or missing. Give the
      constructor the real unit and values.
    signs:
      - find: "CallExpression[callee.property.name=setPrototypeOf]"
      - find: "AssignmentExpression[left.property.name=unit]:not([left.object.type=ThisExpression])"
    edits:
      - replace: return new Same(this.unit, values);
        with: return Object.setPrototypeOf(new Same(this.unit, values), Same.prototype);
  - id: one-value-patched
    text: >-
      A single value has a case of its own, to get round `Array` taking it for a length. There
      are now two ways to fill a series, and one is seldom run. Start empty and add each value,
      and no length is special.
    signs:
      - in: Series.constructor
        find: "BinaryExpression[left.property.name=length][right.value=1]"
    edits:
      - replace: |-
          super();
          for (const value of values) this.push(value);
        with: |-
          super(...(values.length === 1 ? [] : values));
          if (values.length === 1) this.push(values[0]);
  - id: methods-rewritten
    text: >-
      A loop does again what the array's own method does. Its edge cases, such as negative
      bounds, are now yours to get right. Let the built-in method make a plain array, and
      wrap that.
    signs:
      - find: "ClassMethod[key.name=/^(map|filter|slice)$/] :matches(ForStatement, ForOfStatement, WhileStatement)"
    edits:
      - replace: return this.#withValues(super.map(convert, thisArg));
        with: |-
          const values: U[] = [];
          for (let i = 0; i < this.length; i++) values.push(convert.call(thisArg, this[i], i, this));
          return this.#withValues(values);
  - id: rebuilt-in-each
    text: >-
      Each method works out for itself how to build a series. A new constructor argument must
      be added to every copy, and the compiler checks none of them against the real class.
      Rebuild in one private method.
    signs:
      - find: "MemberExpression[object.type=ThisExpression][property.name=constructor]"
        atLeast: 3
    edits:
      - replace: return this.#withValues(super.filter(keep, thisArg));
        with: return Reflect.construct(this.constructor, [this.unit, super.filter(keep, thisArg)]);
      - replace: return this.#withValues(super.slice(start, end));
        with: return Reflect.construct(this.constructor, [this.unit, super.slice(start, end)]);
  - id: values-as-arguments
    text: >-
      Every value is passed as an argument of one call. A series of a few hundred thousand
      readings overflows the stack here. Start empty, and add the values in a loop.
    signs:
      - find: "CallExpression:matches([callee.type=Super], [callee.property.name=push][callee.object.type=/^(ThisExpression|Super)$/]) > SpreadElement"
    edits:
      - replace: for (const value of values) this.push(value);
        with: this.push(...values);
