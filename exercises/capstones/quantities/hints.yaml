ladder:
  - Four functions give quantities. How many of them need to check an amount, if there is
    only one way to make one? And how will `scale` tell a real quantity from a look-alike?
  - A class with a private field settles both, for the compiler and for `instanceof`. Then
    `scale` and `add` are recursive, with one case for each sort of value. The type of a
    sum is recursive in the same way, and ends in a choice between two units.
  - Read a unit's kind from `typeof UNITS`, and find the finer of two by walking
    `typeof FINEST_FIRST` with `infer`. Write `Sum<A, B>` with cases for two quantities,
    two arrays and two objects. To refuse a call, write the type of whatever can be added
    to an `A`, intersect the second parameter with it, and do the same the other way.

diagnoses:
  - id: loose-amount
    failing: [an amount is a whole number from 0 to the largest safe one]
    text: The test of an amount is not quite the rule. `Number.isSafeInteger` refuses
      fractions, `NaN`, strings and what is too large; the sign needs a test of its own.
  - id: inherited-unit
    failing: [a unit that is not listed is a TypeError]
    text: Something that is no unit gets through. Mind that every object inherits keys
      such as `toString`, which `in` and a plain look-up both find.
  - id: assignable
    failing: [assigning to a quantity changes nothing]
    text: An assignment changes a quantity. `readonly` is gone when the program runs, so
      freeze the value, or keep its fields private behind getters.
  - id: forgets-the-unit
    failing: ["the type of a quantity has its unit, and lets in nothing else"]
    text: The type says less than step 1 asks. It needs the unit as a type parameter,
      fields that cannot be assigned, and a member that no object literal can have.
  - id: rounds
    failing: ["convert goes between any two units of a kind, and never rounds"]
    text: A conversion gives a wrong amount, or one where none fits. Work out the true
      amount, and let the check that every quantity gets refuse a fraction.
  - id: first-unit-wins
    failing: ["a sum comes in the finer unit, on whichever side that is"]
    text: A sum is not in the finer unit. Choose the unit first, from the two sizes alone,
      and then bring both amounts to it.
  - id: inexact-on-the-way
    failing: ["large amounts stay exact, and too large a result is a RangeError"]
    passing: ["convert goes between any two units of a kind, and never rounds"]
    text: A large amount comes out wrong. A product on the way can pass `2 ** 53`, and a
      ratio such as 1/60 is not exact. Multiply or divide by a whole ratio, or use `bigint`.
  - id: kinds-unchecked
    failing: [mixing kinds is a TypeError]
    text: Units of different kinds do not always give a `TypeError`. Types do not stop
      untyped code, so compare the kinds before any arithmetic.
  - id: either-unit
    failing: [the type of a result has just the unit that it comes in]
    text: The type of a result does not name its one unit. The compiler cannot compare
      sizes, but it can find which of two units comes first in `FINEST_FIRST`.
  - id: any-kind-compiles
    failing: [mixing kinds does not compile]
    text: The signatures do not hold both units to one kind. From the first unit, work out
      the union of the units of its kind, and ask for one of those.
  - id: scale-rounds
    failing: ["a scaled quantity keeps its unit, and must still be a quantity"]
    text: A scaled amount must be just `amount * factor`, and get the same check as any
      other. Make the result in the way that every quantity is made.
  - id: skips-remake
    failing: ["a remake method is called once, even on an array or a plain object"]
    text: A value with a `remake` method is not always rebuilt by one call of it. Look for
      the method, which may be inherited, before asking if the value is an array or plain.
  - id: scales-in-place
    failing: ["scale reaches every depth, and leaves its argument as it was"]
    text: Each array and plain object needs a new one in its place, made of its scaled
      parts, with nothing written to the old one.
  - id: copies-instances
    failing: [scale leaves alone whatever is not a quantity]
    text: Something that should come back as it is gets changed or copied. Go by the
      prototype to tell a plain object, and not by its fields to tell a quantity.
  - id: scale-forgets-the-type
    failing: [a scaled value keeps its type]
    text: "`scale` must give the type that it was given, and take a number as its factor.
      One type parameter is enough, since no unit changes."
  - id: wrong-place
    failing: ["bundles are added at every depth, and left as they were"]
    text: A nested sum comes out wrong, or changes an argument. Pair items by index and
      fields by key, add each pair in the same way, and put the sums in a new value.
  - id: one-sided
    failing: ["bundles that differ anywhere, or are not bundles, are a TypeError"]
    text: A pair that has no sum does not give a `TypeError`. Test both sides at each
      level, since a walk over the first never sees what only the second has.
  - id: sum-keeps-first-type
    failing: [the type of a sum of bundles has the unit in each place]
    text: The type of a nested sum is not right in each place. Give it the cases that the
      code has, with both sides followed into arrays, read-only or not, and into fields.
  - id: one-sided-type
    failing: [bundles that differ anywhere do not compile]
    text: The signature does not refuse just the pairs that differ. Mind that a value with
      extra keys fits a type with fewer, so each side must be held to the other.
