version: 1
drills:
  the-smallest-counterexample:
    diagnoses:
      - not-smallest
      - premise-not-met
    vary:
      way:
        - premise: n > 2
          claim: n % 2 === 1
          note: The first number above 2 is odd, and the next is not
        - premise: n % 2 === 0
          claim: n * n > n
          note: 0 is even, and its square is not larger
        - premise: n > 0
          claim: n * n > n
          note: 0 does not meet the premise, so the first to break the claim is the next
        - premise: n > 1
          claim: n * n > n
          note: The claim holds for all that meet the premise, so nothing is found
        - premise: n % 3 === 0
          claim: n < 5
          note: Only multiples of 3 count, so 5 is no counterexample
        - premise: n > 9
          claim: n < 0
          note: No case meets the premise, so nothing is found, though the claim is false
        - premise: n > 4
          claim: n % 5 === 0
          note: 5 meets the claim, and the next number does not
    code: |
      const premise = (n: number) => $premise;
      const claim = (n: number) => $claim;
      const cases = [0, 1, 2, 3, 4, 5, 6, 7];
    value: cases.find((n) => premise(n) && !claim(n))
    why: A counterexample meets the premise and breaks the claim. $note.

  green-is-not-true:
    diagnoses:
      - green-is-not-true
      - ascii-only
    vary:
      way:
        - cases: '"a", "Bc"'
          note: No case has a letter that grows, so a false claim passes
        - cases: '"a", "ß"'
          note: One case breaks the claim, and that settles it
        - cases: '""'
          note: The empty text tests nothing, so a false claim passes
        - cases: '"ß", ""'
          note: One case breaks the claim, and that settles it
        - cases: '"é", "ø"'
          note: These letters keep their length, so a false claim passes
        - cases: '"Maß", "SS"'
          note: One case breaks the claim, and that settles it
    code: |
      // In upper case, "ß" is "SS".
      const claim = (text: string) => text.toUpperCase().length === text.length;
    value: "[$cases].every(claim)"
    why: $note.

  a-premise-is-not-a-claim:
    diagnoses:
      - premise-claimed
      - starved-premise
    vary:
      cases:
        - 1, 2, 4
        - 2, 4, 8
        - 1, 3, 5
        - 4, 5, 6
      way:
        - law: "!even(n) || small(n)"
          note: An implication fails only where its premise holds and its claim does not
        - law: even(n) && small(n)
          note: With `&&` the premise is claimed too, so every odd case fails
        - law: "!small(n) || even(n)"
          note: "This is the converse: it fails where a small number is odd"
    code: |
      const even = (n: number) => n % 2 === 0;
      const small = (n: number) => n < 5;
      const law = (n: number) => $law;
    value: "[$cases].filter((n) => !law(n))"
    why: $note.
