version: 1
idea: >-
  Put the rule in one private constructor, and make every factory call it. Then a new
  factory cannot forget the check. A private member keeps look-alikes out, since types are
  otherwise compared by shape.

approaches:
  - name: private fields and getters
    answer: solution.ts
    when: >-
      The first choice. One feature keeps look-alikes out and the times fixed, at run time
      too. But the times do not show in a spread or in JSON.
    sign: { find: "ClassMethod[kind=get]" }
  - name: a brand, and a frozen object
    answer: accepted/branded-and-frozen.ts
    when: >-
      When a slot should print and serialise as plain data. It takes two devices: a member
      that is not public for the compiler, and `Object.freeze` for the running code.
    sign:
      {
        find: "CallExpression[callee.property.name=freeze]",
        without: "ClassMethod[kind=get]",
      }

remarks:
  - id: many-gates
    text: >-
      The factories check the times again, though each ends in the constructor, which has
      to check anyway. Copies of a rule drift apart, and hide which one is the gate. Keep
      the constructor's alone.
    signs:
      - find: "ClassMethod[static=true][key.name=/^(between|lasting|fromClock|shifted)$/] ThrowStatement"
        atLeast: 2
      - find: "ClassMethod[key.name=between] ThrowStatement"
      - find: "ClassMethod[key.name=/^(between|lasting|fromClock|shifted)$/] > BlockStatement > ExpressionStatement > CallExpression[callee.object.name!=console][arguments.length=2]"
    edits:
      - replace: return new Slot(start, end);
        with: |-
          if (end <= start) throw new RangeError(`${start} to ${end} is not a slot`);
          return new Slot(start, end);
