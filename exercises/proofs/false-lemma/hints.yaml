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
    text: A premise is met too seldom. Two strings of up to ten characters have the same
      length only about once in eleven; shorter ones do so far more often.
  - id: false-property
    failing:
      - your properties hold on a right comparison
    message: breaks on a right implementation
    text: One of your properties is false of a right comparison. If it states its claim
      faithfully, you have refuted that claim, and the strings shown are a start for
      `counterexamples`.
  - id: green-is-not-true
    failing:
      - the claim equal is settled
    message: but the claim is false
    text: "`equal` is false, however green its property. Try two strings that have the
      same shape without being copies of each other."
  - id: ascii-only
    failing:
      - the claim shout is settled
    message: but the claim is false
    text: "`shout` is true of ASCII, which is all that `fc.string()` draws. The claim is
      about every string. Search the other characters."
  - id: not-smallest
    message: a smaller counterexample exists
    text: One of your counterexamples does refute its claim, but a shorter one exists. Try
      empty strings, and try shortening two strings at once.
  - id: premise-not-met
    message: The claim is true of your strings
    text: One of your counterexamples refutes nothing. It must make the claim's premise
      true and its conclusion false, with the strings in the order `a`, `b`, `c`, `d`.
  - id: says-more
    failing:
      - your properties hold on any comparison of which the true claims are true
    passing:
      - your properties hold on a right comparison
    text: A property is true of `sameShape`, but relies on more than its claim says.
      `converse`, for one, goes in one direction only, and is silent about strings of
      different lengths.
  - id: never-empty
    failing:
      - catches a comparison that is wrong about two empty strings
    passing:
      - your properties hold on a right comparison
      - your properties hold on any comparison of which the true claims are true
      - the claim converse is settled
    text: "`converse` is never tried on two empty strings. Look for a `minLength` or a
      premise that keeps them out."
  - id: premise-by-length
    failing:
      - catches a comparison for which the empty string matches anything
    passing:
      - your properties hold on a right comparison
      - your properties hold on any comparison of which the true claims are true
    text: "`append` never sees a pair that `same` accepts wrongly. Let `same` itself
      decide the premise, on pairs that include an empty and a non-empty string."
