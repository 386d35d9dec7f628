ladder:
  - "`same(a, b)` is true just when the lengths are equal. Rewrite each claim as one about
    lengths, and try it with 0 and 1."
  - "Write a doubtful claim as a property about `sameShape`, and log
    `fc.check(claim).counterexample`. Shrinking may stop short of the smallest, and it
    finds nothing outside its generator: is a capital always as long as its small letter,
    in every language?"
  - Four claims are false, and none needs more than two characters in all. For `shout`,
    loop over `String.fromCharCode(code)` for each code below 65,536. For the three true
    ones, draw short strings independently and put any premise in `fc.pre`.

diagnoses:
  - id: starved-premise
    failing:
      - your properties hold on a right comparison
    message: meet its premise
    code:
      has:
        - 'fc\.pre\('
        - 'fc\.string\((\)|\{[^}]*maxLength: \d\d)'
      lacks:
        - '\.chain\(|\.map\(|fc\.oneof\(|maxLength: \d\b|fc\.pre\(!'
    text: A premise is met too seldom. Two strings of up to ten characters have the same
      length only about once in eleven; shorter ones do so far more often.
  - id: false-property
    failing:
      - your properties hold on a right comparison
    message: breaks on a right implementation
    code:
      has:
        - '\b(equal|apart|halves|shout)"?: fc\.property'
    text: One of your properties is for a claim that is false. If the one that breaks
      states its claim faithfully, you have refuted that claim, and the strings shown are
      a start for `counterexamples`.
  - id: premise-claimed
    failing:
      - your properties hold on a right comparison
    message: breaks on a right implementation
    code:
      has:
        - '(=>|return) \(?(same\(\w+, \w+\)|\w+\.length === \w+\.length)\)? && same\('
    text: >-
      Joining a premise to its conclusion with `&&` claims that the premise is always met.
      "If" says nothing about the other cases: put the premise in `fc.pre`.
  - id: green-is-not-true
    failing:
      - the claim equal is settled
    message: but the claim is false
    code:
      has:
        - '\bequal"?: fc\.property'
    text: "`equal` is false, however green its property. Try two strings that have the
      same shape without being copies of each other."
  - id: ascii-only
    failing:
      - the claim shout is settled
    message: but the claim is false
    code:
      has:
        - '\bshout"?: fc\.property'
    text: "`shout` is true of ASCII, which is all that `fc.string()` draws. The claim is
      about every string. Search the other characters."
  - id: not-smallest
    message: a smaller counterexample exists
    code:
      in: counterexamples
      has:
        - '\[[^\]]*["''][^"'',\\ ]{2,}["'']|apart"?: \[([^\]]*?["''][^"'', ]["'']){2}|halves"?: \[([^\]]*?["''][^"'', ]["'']){3}'
    text: >-
      One of your counterexamples does refute its claim, but has more characters than it
      needs. `same` sees only lengths, so ask which strings must differ in length, and let
      as many as you can be empty. That may mean moving a character to another string.
  - id: premise-not-met
    message: The claim is true of your strings
    text: One of your counterexamples refutes nothing. It must make the claim's conclusion
      false, and its premise true if it has one, with the strings in the order `a`, `b`,
      `c`, `d`.
  - id: says-more
    failing:
      - your properties hold on any comparison of which the true claims are true
    passing:
      - your properties hold on a right comparison
    code:
      has:
        - 'same\([^()]*\) ===? \(\w+\.length|\.length\) ===? same\(|fc\.pre\(same\([^()]*\)\); return \w+\.length|!same\([^()]*\) \|\| \w+\.length'
    text: A property says that `same` is true only of equal lengths. That holds for
      `sameShape`, but no claim says so. `converse` goes in the other direction only, and
      is silent about strings of different lengths.
  - id: never-empty
    failing:
      - catches a comparison that is wrong about two empty strings
    passing:
      - the claim converse is settled
    message: One single pair shows it
    code:
      has:
        - "min(Length)?: [1-9]"
      lacks:
        - 'fc\.oneof\(|fc\.constant|fc\.nat\(|fc\.string\((\)|\{ max)'
    text: >-
      A comparison that is wrong about two empty strings gets through. It shows on no
      other pair, so `converse` has to demand `same(a, b)` of that one, which a minimum
      length can rule out.
  - id: premise-by-length
    failing:
      - catches a comparison for which the empty string matches anything
    passing:
      - the claim symmetric is settled
    message: This fault survived
    text: A comparison for which the empty string matches anything gets through. It takes
      an `append` whose premise is decided by `same` itself, on pairs that include an
      empty and a non-empty string.
  - id: append-never-empty
    failing:
      - catches a comparison that is wrong about two empty strings
    message: once they have grown
    text: >-
      This fault shows only if `append` demands `same(c, c)` for a non-empty `c`, which is
      what its claim says when `a` and `b` are both empty. Reach that case, and draw `c`
      apart from the other two.
  - id: beyond-its-claim
    message: says more than its claim
    code:
      has:
        - 'same\([^()]*\) && |&& same\(|\.length !== \w+\.length\) return (?!true)|same\(\w+, \w+\) === same\(\w+ \+|\+ \w+\) === same\('
    text: A property is true of `sameShape`, but demands something that its own claim does
      not. State the claim word for word, with nothing added. An "if" goes in one
      direction, and asks nothing of a case that misses its premise.
