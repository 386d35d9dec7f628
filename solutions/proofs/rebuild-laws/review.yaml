version: 1
idea: >-
  The lens laws speak only of `get` and `set`, so they cannot see a stale or lost field.
  That takes rules from outside, and generators that vary everything: a lost value is
  invisible while it equals its default.

approaches:
  - name: draw the plots
    answer: solution.ts
    when: >-
      The first choice. Each property takes a plot and states its rule directly. A rule
      about what the plot used to be needs a snapshot, taken before the call.
    sign:
      find: "CallExpression[callee.property.name=map] NewExpression[callee.name=Orchard]"
  - name: draw recipes, and build afresh
    answer: accepted/from-recipes.ts
    when: >-
      When the code under test may write to its input. Each use gets a new plot, so
      nothing can be spoilt, and the expected result is the same recipe with one side
      changed.
    sign:
      find: "CallExpression[callee.property.name=/^(record|tuple)$/]"
      without: "CallExpression[callee.property.name=map] NewExpression"

remarks:
  - id: hand-picked-plots
    text: >-
      The plots or their sizes come from a short list that you chose, so every run tries
      the same few, and a fault at any other size gets through. Draw the sides from a
      range that starts at 0.
    signs:
      - find: "NewExpression[callee.name=/^(Plot|Orchard)$/][arguments.0.type=NumericLiteral][arguments.1.type=NumericLiteral]"
        atLeast: 2
        without: "CallExpression[callee.property.name=map] NewExpression[arguments.0.type!=NumericLiteral]"
      - find: "CallExpression[callee.property.name=constantFrom][arguments.0.type=NumericLiteral]"
        without: "CallExpression[callee.property.name=/^(nat|integer)$/]"
    edits:
      - replace: "fc.nat(9)"
        with: "fc.constantFrom(0, 1, 2, 5, 9)"
  - id: formulas-repeated
    text: >-
      The constructor's formulas are copied into the test. Change how `area` or `trees` is
      worked out, and this fails on a right lens. Build a fresh plot from the result's
      sides, and let the constructor say what is right.
    signs:
      - find: "BinaryExpression[operator='/'][right.value=4]"
      - find: "BinaryExpression[operator='*']"
        matching: "width.*depth|depth.*width"
    edits:
      - replace: "const fresh = new Orchard(plot.width, plot.depth);"
        with: |-
          const area = plot.width * plot.depth;
          const fresh = { area, trees: Math.floor(area / 4) };
  - id: class-by-cases
    text: >-
      The class is judged by its name, or by asking about `Orchard` alone. Another
      subclass that came back as its parent, or a look-alike, could pass. Compare the two
      constructors.
    signs:
      - find: "MemberExpression[object.property.name=constructor][property.name=name]"
      - find: "ObjectProperty[key.name=keepsClass] BinaryExpression[operator=instanceof]"
        without: "MemberExpression[property.name=constructor], CallExpression[callee.property.name=getPrototypeOf]"
    edits:
      - replace: "result.constructor === plot.constructor"
        with: "result.constructor.name === plot.constructor.name"
  - id: own-equality
    text: >-
      Plots are compared in a way of your own, although the task defines equal as
      `samePlot`. JSON ignores the class, and a list of fields misses the next one that is
      added. Use `samePlot`.
    signs:
      - in: properties
        without: "Identifier[name=samePlot]"
    edits:
      - replace: |-
          samePlot,
          UNITS,
        with: "UNITS,"
      - replace: function cropOf
        with: |-
          function alike(one: Plot, other: Plot): boolean {
            const fields = (plot: Plot) => JSON.stringify(Object.entries(plot).sort());
            return one.constructor === other.constructor && fields(one) === fields(other);
          }

          function cropOf
      - replace: "samePlot(set(plot,"
        with: "alike(set(plot,"
      - replace: "samePlot(set(set("
        with: "alike(set(set("
  - id: metadata-retyped
    text: >-
      The units or crops are named here, although `UNITS` and `CROPS` list them. Any that
      you leave out, or that is added later, is never tried. Draw from the lists.
    signs:
      - find: "StringLiteral[value=/^(ft|pear)$/]"
        without: "Identifier[name=/^(UNITS|CROPS)$/]:not(ImportSpecifier > *)"
    edits:
      - replace: |-
          CROPS,
          type Crop,
        with: "type Crop,"
      - replace: |-
          samePlot,
          UNITS,
        with: "samePlot,"
      - replace: "(...UNITS)"
        with: '("m", "ft")'
      - replace: "(...CROPS)"
        with: '("apple", "pear")'
