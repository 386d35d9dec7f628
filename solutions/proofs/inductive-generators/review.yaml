version: 1
idea: >-
  Any list written by hand stops somewhere, so say once how to get from one size to the
  next. Draw a plain number or array and `map` it, and you get an even spread of sizes,
  and shrinking, for free.

approaches:
  - name: map a number or an array
    answer: solution.ts
    when: >-
      The first choice for a type that is a chain. Every size has an even chance, and
      fast-check shrinks the plain value for you.
    sign:
      in: texts
      find: "CallExpression[callee.property.name=map]"
      without: "CallExpression[callee.property.name=/^(letrec|chain)$/]"
  - name: a generator for each size
    answer: accepted/layer-by-layer.ts
    when: >-
      When you also need values of one exact size. The lists grow a layer at a time, in a
      loop. `chain` draws new letters as the size shrinks, so a counterexample may be less
      tidy.
    sign:
      in: texts
      find: "CallExpression[callee.property.name=chain]"
  - name: recursion with weights
    answer: accepted/weighted-recursion.ts
    when: >-
      For a type that branches, such as a tree, where no one number gives the shape. The
      generator mirrors the type, but its odds need tuning, or large values hardly ever
      come up.
    sign:
      find: "CallExpression[callee.property.name=letrec]"

remarks:
  - id: texts-of-one-pattern
    text: >-
      The texts follow a fixed pattern or list, so there are only a few of each size. A
      fault that needs some other run of letters never shows. Draw each letter
      independently.
    signs:
      - in: texts
        fails: texts of one size vary
    edits:
      - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
        with: |-
          .nat(24)
          .map((size) => Array.from({ length: size }, (_, at) => LETTERS[at === 0 ? 0 : 1]))
  - id: cases-by-hand
    text: >-
      Small values are still written out case by case, as in the starter. The rule for the
      next size makes them already, so they are only more to keep right. The empty case is
      the only one needed.
    signs:
      - find: "CallExpression[callee.name=succ] > CallExpression[callee.name=succ], CallExpression[callee.name=cons] > CallExpression[callee.name=cons]"
      - in: naturalsUpTo
        find: "BinaryExpression[operator=/^(===?|<=)$/][left.type=Identifier][right.value>0]"
      - find: "CallExpression[callee.name=cons][arguments.0.type=StringLiteral][arguments.1.name=empty]"
    edits:
      - replace: "return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];"
        with: |-
          if (size === 2) return [zero, succ(zero), succ(succ(zero))];
          return size === 0 ? [zero] : [zero, ...naturalsUpTo(size - 1).map(succ)];
  - id: listed-then-repaired
    text: >-
      The list is made with repeats, extras or in the wrong order, and then repaired. That
      wastes work on a list that doubles with each size. Build each size from the one
      before, and each value comes once, in order.
    signs:
      - in: textsUpTo
        find: "CallExpression[callee.property.name=/^(sort|toSorted|filter|some|findIndex|includes|sample)$/], NewExpression[callee.name=Set]"
      - in: naturalsUpTo
        find: "CallExpression[callee.property.name=/^(sort|toSorted|filter|some|findIndex|includes|sample)$/], NewExpression[callee.name=Set]"
    edits:
      - replace: "Nat, succ,"
        with: "Nat, spell, succ,"
      - replace: "return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];"
        with: |-
          const longer = LETTERS.flatMap((first) => rests.map((rest) => cons(first, rest)));
          return [empty, ...longer].sort((a, b) => spell(a).length - spell(b).length);
  - id: shrinks-by-hand
    text: >-
      This writes its own arbitrary, with its own shrinking. That is more code, and a slip
      in it gives misleading counterexamples. `map` over a number or an array shrinks for
      free.
    signs:
      - find: ":matches(ClassDeclaration, ClassExpression):matches([superClass.property.name=Arbitrary], [superClass.name=Arbitrary])"
    edits:
      - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
        with: |-
          class Sizes extends fc.Arbitrary<number> {
            generate(random: fc.Random): fc.Value<number> {
              return new fc.Value(random.nextInt(0, 24), undefined);
            }
            canShrinkWithoutContext(value: unknown): value is number {
              return typeof value === "number";
            }
            shrink(size: number): fc.Stream<fc.Value<number>> {
              const smaller = Array.from({ length: size }, (_, at) => new fc.Value(at, undefined));
              return fc.Stream.of(...smaller);
            }
          }

          export const naturals: fc.Arbitrary<Nat> = new Sizes().map(natOf);
  - id: skips-the-constructors
    text: >-
      Values are written as object literals, although `given.ts` has constructors for
      them. If the representation changes, each literal must change too. Build with `succ`
      and `cons`.
    signs:
      - find: "ObjectExpression > ObjectProperty[key.name=kind]"
    edits:
      - replace: "succ(natOf(size - 1))"
        with: '{ kind: "succ", previous: natOf(size - 1) }'
  - id: letters-retyped
    text: >-
      The alphabet is typed out here, although `LETTERS` lists it. Add a letter there, and
      this still compiles, but never makes it. Take the letters from `LETTERS`.
    signs:
      - find: "StringLiteral[value=/^[ab]$/]"
        atLeast: 2
        without: "Identifier[name=LETTERS]:not(ImportSpecifier > *)"
    edits:
      - replace: "empty, LETTERS,"
        with: "empty,"
      - replace: "fc.constantFrom(...LETTERS)"
        with: 'fc.constantFrom("a", "b")'
      - replace: "LETTERS.map((first) => cons(first, rest))"
        with: '[cons("a", rest), cons("b", rest)]'
  - id: counts-in-binary
    text: >-
      The texts are decoded from binary numbers, which works only while there are exactly
      two letters, and for no other shape of data. Follow the constructors: put each letter
      in front of each text of the size before.
    signs:
      - in: textsUpTo
        find: "CallExpression[callee.property.name=toString][arguments.0.value=2], BinaryExpression[operator='&'], BinaryExpression[operator='%'][right.value=2]"
    edits:
      - replace: "return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];"
        with: |-
          const longer = Array.from({ length: rests.length * 2 }, (_, code) => cons(LETTERS[code & 1], rests[code >> 1]));
          return [empty, ...longer];
