version: 1
idea: >-
  A specification says all that is promised and no more: the worth, the kind and a whole
  count, but not the unit. It finds a fault only where its generators often go.

approaches:
  - name: work out what to expect
    answer: solution.ts
    when: >-
      When the right result is easy to describe. Each law stands alone, and a failure names
      the promise that broke.
  - name: a base case and a step, on frozen inputs
    answer: accepted/by-induction.ts
    when: >-
      When working out the result would mean writing the library again. Frozen inputs make
      every law watch for writes, though a failure then says less about its cause.
    sign: { find: "CallExpression[callee.property.name=freeze]" }

remarks:
  - id: one-law-for-all
    text: >-
      There are fewer properties than the library has functions, so a failure cannot name
      the function at fault, and its counterexample holds inputs that played no part. Give
      each promise a property.
    signs:
      - { in: properties, fails: there is at least a property for each function }
    edits:
      - replace: "export function properties({ plus, times, total }: Library) {"
        with: |-
          export function properties(library: Library) {
            const all = fc.property(fc.nat(), (seed) =>
              Object.values(laws(library)).every(
                (law) => !fc.check<unknown>(law, { seed, numRuns: 1, unbiased: true, endOnFailure: true }).failed,
              ),
            );
            return { all };
          }

          function laws({ plus, times, total }: Library) {
  - id: cannot-shrink
    text: >-
      Cases are drawn with `fc.sample`, so fast-check cannot shrink them, and a failure shows
      a large input as it came. Hand the generator itself to `fc.property`.
    signs:
      - find: "CallExpression[callee.property.name=constantFrom] CallExpression[callee.property.name=sample]"
    edits:
      - replace: const piles = pilesUpTo(3);
        with: |-
          const piles = fc
            .constantFrom(...fc.sample(pilesUpTo(3), { seed: 1, numRuns: 100 }))
            .map((pile): Pile => JSON.parse(JSON.stringify(pile)));
