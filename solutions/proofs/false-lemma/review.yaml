version: 1
idea: >-
  A green property says only that these cases held no counterexample. One small example
  settles a false claim for good. A true one needs inputs that meet its premise without
  making its conclusion trivial.

approaches:
  - name: three tiny strings
    answer: solution.ts
    when: >-
      When you know that only emptiness and sameness matter. Every combination comes up
      many times, and the premises are often met. It says nothing of longer strings.
    sign:
      find: "CallExpression[callee.property.name=constantFrom]"
      without: "CallExpression[callee.property.name=/^(string|stringMatching|array|nat|integer|lorem)$/]"
  - name: short strings and fc.pre
    answer: accepted/short-strings.ts
    when: >-
      The usual choice. Any characters can come up, lengths still agree often, and
      `fc.pre` complains if a premise is hardly ever met.
    sign:
      find: "CallExpression[callee.property.name=string]"
      without: "CallExpression[callee.property.name=/^(chain|slice|map)$/], LogicalExpression[operator='||']"
  - name: implications with or
    answer: accepted/inferred-types.ts
    when: >-
      When each claim should read as one expression. A case that misses the premise counts
      as a pass, so you must see for yourself that enough meet it. The types say which
      claims are true.
    sign:
      find: "LogicalExpression[operator='||']"
      without: "CallExpression[callee.property.name=/^(chain|slice|map|pre)$/]"
  - name: make the premise true
    answer: accepted/no-discarded-cases.ts
    when: >-
      When a premise would be rare among the strings that you want. For `converse`, both
      are cut to one length, so every case counts, at any size.
    sign:
      find: "CallExpression[callee.property.name=/^(chain|slice)$/]"

remarks:
  - id: hand-picked-pairs
    text: >-
      The cases are listed one by one, so a combination that you did not think of is never
      tried. That is how the starter's false claim stayed green. Draw each string
      independently, and let fast-check combine them.
    signs:
      - in: properties
        find: ":matches(CallExpression[callee.property.name=/^(constantFrom|constant)$/], ArrayExpression) > ArrayExpression[elements.0.type=StringLiteral][elements.1.type=StringLiteral]"
        atLeast: 4
    edits:
      - replace: 'const text = fc.constantFrom("", "x", "y");'
        with: |-
          const text = fc.constantFrom("", "x", "y");
          const pairs = fc.constantFrom(["", ""], ["", "x"], ["x", ""], ["x", "y"], ["y", "x"], ["xy", "x"], ["x", "xy"]);
      - replace: "fc.property(text, text, (a, b) => same(a, b) ==="
        with: "fc.property(pairs, ([a, b]) => same(a, b) ==="
  - id: a-longer-list
    text: >-
      The strings come from a list that you chose, and a longer list still stops
      somewhere: every run tries the same few characters. `fc.string` with a small
      `maxLength` is shorter to write, and reaches far more.
    signs:
      - in: properties
        find: "CallExpression[callee.property.name=constantFrom][arguments.length>3][arguments.0.type=StringLiteral], ArrayExpression[elements.0.type=StringLiteral][elements.length>3]"
        without: "CallExpression[callee.property.name=/^(string|stringMatching|array|nat|integer|lorem)$/]"
    edits:
      - replace: 'const text = fc.constantFrom("", "x", "y");'
        with: 'const text = fc.constantFrom("", "x", "y", "xy", "yx");'
  - id: searched-on-every-load
    text: >-
      The counterexamples are searched for each time the file loads, so a reader cannot
      see them, and a change in the search changes the evidence. Search once, and write
      down what you found.
    signs:
      - in: counterexamples
        find: ":matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement), CallExpression[callee.property.name=/^(check|sample|find)$/]"
    edits:
      - replace: 'shout: ["ß"],'
        with: |-
          shout: [
            Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).find(
              (one) => one.toUpperCase().length > 1,
            ) ?? "",
          ],
  - id: sieved-pairs
    text: >-
      A filter throws pairs away until their lengths agree. That hides the waste from the
      judge, but each case still costs many draws, with no warning when it gets worse.
      Draw short strings, or build them to one length.
    signs:
      - find: "CallExpression[callee.property.name=filter]"
        matching: 'filter\(.*(\.length ===? \w+(\[\d\])?\.length|same\()'
    edits:
      - replace: |-
          converse: fc.property(text, text, (a, b) => {
            fc.pre(a.length === b.length);
        with: "converse: fc.property(fc.tuple(fc.string(), fc.string()).filter(([a, b]) => a.length === b.length), ([a, b]) => {"
  - id: cases-inside-the-property
    text: >-
      The property goes through cases of its own, and ignores what fast-check draws. Every
      run repeats the same work, and a failure does not say which strings broke the claim.
      Take the strings as arguments.
    signs:
      - find: "CallExpression[callee.property.name=property] > :function[params.length=0]"
      - find: "CallExpression[callee.property.name=property] > :function :matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement) :matches(ForStatement, ForOfStatement, WhileStatement, DoWhileStatement)"
    edits:
      - replace: "fc.property(text, text, (a, b) => same(a, b) === same(b, a)),"
        with: |-
          fc.property(fc.constant(0), () => {
            const all = ["", "x", "y"];
            return all.every((a) => all.every((b) => same(a, b) === same(b, a)));
          }),
  - id: skipped-as-a-pass
    text: >-
      A case that misses the premise returns `true`, and counts as a pass. If a later change
      to the strings makes the premise rare, this stays green while testing almost nothing.
      `fc.pre` in the same place draws another case, and complains.
    signs:
      - in: properties
        find: "CallExpression[callee.property.name=property] IfStatement"
        matching: '^if \((!\w+\(\w+, \w+\)|\w+\.length !==? \w+\.length)\) (\{ )?return true\b'
    edits:
      - replace: "fc.pre(same(a, b));"
        with: |-
          if (!same(a, b)) {
            return true;
          }
