version: 1
idea: >-
  With one guarded way to make a value, every other function is only arithmetic. A common
  unit that depends on the units alone can be known to the compiler, and a nested value is
  rebuilt by one case for each sort of part.

approaches:
  - name: a class with private fields
    answer: solution.ts
    when: >-
      The first choice. One declaration guards the amount, keeps out look-alikes, and lets
      `instanceof` find a quantity.
    sign: { find: "ClassDeclaration, ClassExpression" }
  - name: frozen records in a register
    answer: accepted/records-and-a-register.ts
    when: >-
      When quantities should print and compare as plain data. The compiler and the running
      code then each need a way of their own to know a real one.
    sign: { find: "NewExpression[callee.name=WeakSet]" }

remarks:
  - id: checks-in-many-places
    text: >-
      Amounts are tested in three places or more, and the next operation will need another.
      If every result is made in one way, that one test covers them all.
    signs:
      - find: "CallExpression[callee.property.name=isSafeInteger]"
        atLeast: 3
    edits:
      - replace: return quantity(amountIn(value, unit), unit);
        with: |-
          const amount = amountIn(value, unit);
          if (!Number.isSafeInteger(amount)) throw new RangeError("inexact");
          return quantity(amount, unit);
      - replace: return quantity(amountIn(a, unit) + amountIn(b, unit), unit);
        with: |-
          const amount = amountIn(a, unit) + amountIn(b, unit);
          if (!Number.isSafeInteger(amount)) throw new RangeError("too large");
          return quantity(amount, unit);
  - id: keeps-every-quantity
    text: >-
      A collection that lasts as long as the program is added to whenever a quantity is
      made, so that memory is never freed. A `WeakSet` lets go, and a class needs no register.
    signs:
      - in: quantity
        find: "Program > VariableDeclaration NewExpression[callee.name=Set][arguments.length=0]"
    edits:
      - replace: return new Quantity(amount, unit);
        with: |-
          const value = new Quantity(amount, unit);
          made.add(value);
          return value;
      - replace: type KindOf<U extends Unit> =
        with: const made = new Set<object>(); type KindOf<U extends Unit> =
