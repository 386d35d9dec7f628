version: 1
drills:
  a-chain-used-twice:
    diagnoses:
      - changes-in-place
    vary:
      a: 1..4
      b: 5..9
      way:
        - step: "{ total += n; return chain; }"
          note: Each step changes the one total, so the first use shows in the second
        - step: from(total + n)
          note: Each step makes a new chain, and leaves the old one as it was
    code: |
      interface Chain { add(n: number): Chain; result(): number }
      function from(total: number): Chain {
        const chain: Chain = { result: () => total, add: (n) => $step };
        return chain;
      }
      const start = from(10);
      start.add($a);
    value: start.add($b).result()
    why: $note.
