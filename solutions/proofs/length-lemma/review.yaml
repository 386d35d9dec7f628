version: 1
idea: >-
  An implication is tested only where its premise is met, so build inputs that meet it.
  Build near misses too: they are where a faulty comparison meets the premise wrongly.

approaches:
  - name: build one to match the other
    answer: solution.ts
    when: >-
      The first choice. A plain `map` shrinks well, and the second string fits the first
      by construction. That second string has little variety.
    sign:
      find: "CallExpression[callee.property.name=/^(repeat|padEnd)$/]"
      without: "CallExpression[callee.property.name=chain]"
  - name: draw the lengths first
    answer: accepted/chained-lengths.ts
    when: >-
      When both values must vary freely within a shape. It reads like the plan: lengths,
      then strings. `chain` shrinks less well, because a new length draws new strings.
    sign:
      find: "CallExpression[callee.property.name=chain]"
  - name: cut two long strings
    answer: accepted/contrapositive.ts
    when: >-
      When you want free strings that still shrink well. Nothing is discarded, as the
      implication is written with `||`. So nothing warns you either, if a later change
      starves the premise.
    sign:
      find: "CallExpression[callee.property.name=slice]"
      without: "CallExpression[callee.property.name=/^(chain|repeat|padEnd)$/]"

remarks:
  - id: premise-starved
    text: >-
      Fewer than one pair in ten has equal lengths, so most cases pass without asking the
      lemma anything, and nothing reports it. Build the strings to match, and say the
      premise with `fc.pre`, which counts the misses.
    signs:
      - in: properties
        fails: the premise is often met
    edits:
      - replace: "const spare = fc.nat(1);"
        with: "const spare = fc.nat(14);"
      - replace: "fc.pre(sameShape(left, right));"
        with: "if (!sameShape(left, right)) return true;"
  - id: sieved-pairs
    text: >-
      Pairs are drawn at random, and thrown away until their lengths fit. That hides the
      waste from the judge, but every case still costs many draws, and longer strings make
      it worse. Build pairs that fit.
    signs:
      - find: "CallExpression[callee.property.name=filter]"
        matching: 'filter\(.*(\.length ===? \w+(\[\d\])?\.length|Math\.abs\(|\.length - \w+\.length|sameShape\()'
    edits:
      - replace: |-
          const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, one, other]) => {
            const left = start + fill.repeat(one);
            const right = fill.repeat(start.length + other);
            return [left, right] as const;
          });
        with: |-
          const pairs = fc
            .tuple(fc.nat(24), fc.nat(24), text, character)
            .map(([one, other, start, fill]) => [start.padEnd(one, fill).slice(0, one), fill.repeat(other)] as const)
            .filter(([left, right]) => Math.abs(left.length - right.length) <= 1);
      - replace: "const spare = fc.nat(1);"
        with: ""
  - id: hand-picked-lengths
    text: >-
      Only a few lengths are ever drawn, chosen to suit the faults that you were told of.
      A fault at any other length gets through on every run. Draw the length from a range.
    signs:
      - in: properties
        fails: many lengths are drawn
    edits:
      - replace: 'const text = fc.string({ maxLength: 20, size: "max" });'
        with: |-
          const text = fc
            .constantFrom(2, 20)
            .chain((size) => fc.string({ minLength: size, maxLength: size }));
  - id: one-character-repeated
    text: >-
      Both strings are little more than one character repeated, so a fault that needs a
      mix of characters never shows. Let at least one of them be drawn freely.
    signs:
      - in: properties
        fails: some strings mix their characters
    edits:
      - replace: 'const text = fc.string({ maxLength: 20, size: "max" });'
        with: |-
          const text = fc
            .tuple(fc.string({ minLength: 1, maxLength: 1 }), fc.nat(20))
            .map(([one, size]) => one.repeat(size));
  - id: only-long-strings
    text: >-
      No short string is ever drawn. Recursive code most often goes wrong near the empty
      string, and a failure cannot shrink to something that is easy to read. Let the
      lengths start at 0.
    signs:
      - in: properties
        fails: short strings are drawn
    edits:
      - replace: "{ maxLength: 20,"
        with: "{ minLength: 17, maxLength: 24,"
  - id: own-dice
    text: >-
      These values come from outside the property's own generators, so fast-check cannot
      shrink them, and a failure cannot be replayed from its seed. Draw every choice from
      an arbitrary.
    signs:
      - find: "CallExpression[callee.object.name=Math][callee.property.name=random]"
      - find: "CallExpression > :function CallExpression[callee.property.name=sample]"
    edits:
      - replace: "fill.repeat(start.length + other)"
        with: "fill.repeat(start.length + (Math.random() < 0.9 ? other : 0))"
