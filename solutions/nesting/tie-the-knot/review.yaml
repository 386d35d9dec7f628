version: 1
idea: >-
  In a cycle, something must point at an object that is not finished. Either link it
  afterwards and then freeze it, or delay the lookup with a getter. A walk must remember
  knots, not values.

approaches:
  - name: link, then freeze
    answer: solution.ts
    when: >-
      The first choice. The knots end up as plain frozen data, and a step costs one read.
      They are writable for a moment, but only inside this file.
    sign:
      find: "AssignmentExpression[left.property.name=next]"
      without: ":matches(ObjectMethod, ClassMethod)[kind=get]"
  - name: a getter for next
    answer: accepted/getters.ts
    when: >-
      When nothing may be assigned, or the next knot does not exist yet. Each step costs a
      call. This `show` also finds the cycle with two walkers, and remembers no knots.
    sign:
      find: ":matches(ObjectMethod, ClassMethod)[kind=get][key.name=next]"
      without: ":matches(ObjectMethod, ClassMethod)[kind=set]"
  - name: setters that refuse
    answer: accepted/throwing-setters.ts
    when: >-
      When a write should fail with your own message, even in code that is not in strict
      mode. The price is four accessors on every knot, and the compiler sees them as
      read-only only through `Knot`.
    sign:
      find: ":matches(ObjectMethod, ClassMethod)[kind=set] :matches(ThrowStatement, CallExpression)"

remarks:
  - id: searches-the-list
    text: >-
      At every step, `show` searches a list of the knots so far. For 50,000 knots that is
      over a billion comparisons. A `Map` or a `Set` finds a knot by identity at once.
    signs:
      - in: show
        find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) CallExpression[callee.property.name=/^(includes|indexOf|lastIndexOf|findIndex|find|some)$/]:not(ReturnStatement *)"
        without: "NewExpression[callee.name=/^(Weak)?(Map|Set)$/]"
    edits:
      - replace: "const positions = new Map<Knot<unknown>, number>();"
        with: "const seen: Knot<unknown>[] = [];"
      - replace: "!positions.has(at)"
        with: "!seen.includes(at)"
      - replace: "positions.set(at, positions.size);"
        with: "seen.push(at);"
      - replace: "positions.keys()"
        with: seen
      - replace: "positions.get(at)"
        with: "seen.indexOf(at)"
  - id: step-limit
    text: >-
      `show` relies on a fixed number of steps. A ring longer than that is cut short or
      refused, though nothing is wrong with it. Stop when a knot comes round again, and at
      no other time.
    signs:
      - in: show
        find: "NumericLiteral[value>=1000]"
    edits:
      - replace: "!positions.has(at)"
        with: "!positions.has(at) && positions.size < 100000"
  - id: unfinished-knot
    text: >-
      A cast or `!` covers for the knot while it is being tied. Miss one link, and it
      still compiles, with a `next` that is no knot. A class can start with `next = this`,
      and a getter can wait: neither needs a cast.
    signs:
      - in: knot
        find: "TSAsExpression:not([typeAnnotation.typeName.name=const]), TSTypeAssertion, ClassProperty[definite=true], TSNonNullExpression[expression.type=NullLiteral], TSNonNullExpression[expression.name=undefined]"
      - in: ring
        find: "TSAsExpression:not([typeAnnotation.typeName.name=const]), TSTypeAssertion, ClassProperty[definite=true], TSNonNullExpression[expression.type=NullLiteral], TSNonNullExpression[expression.name=undefined]"
    edits:
      - replace: "next: Knot<T> = this;"
        with: "next!: Knot<T>;"
      - replace: "return Object.freeze(new LooseKnot(value));"
        with: "return ring([value]);"
  - id: write-swallowed
    text: >-
      An assignment to a knot is accepted, and silently does nothing. The caller's bug
      then shows up far from its cause. Freeze the knot, or leave the setter out, and
      strict code throws at the faulty line.
    signs:
      - find: ":matches(ObjectMethod, ClassMethod)[kind=set][body.body.length=0]"
      - in: ring
        fails: an assignment to a knot throws
    edits:
      - replace: "return Object.freeze(new LooseKnot(value));"
        with: |-
          const self: Knot<T> = {
            get value() {
              return value;
            },
            set value(_) {},
            get next() {
              return self;
            },
            set next(_) {},
          };
          return self;
  - id: one-song-apart
    text: >-
      A ring of one gets a case of its own. The general rule, that the last knot leads to
      the first, covers it already, so this is a second path to keep right.
    signs:
      - in: ring
        find: "IfStatement > BinaryExpression[left.property.name=length][operator=/^===?$/][right.value=1]"
    edits:
      - replace: "const knots = values.map((value) => new LooseKnot(value));"
        with: |-
          if (values.length === 1) return knot(values[0]);
          const knots = values.map((value) => new LooseKnot(value));
