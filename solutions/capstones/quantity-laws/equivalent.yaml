- why: Piles of this length or depth reach every case that the statement lists.
  mutants:
    - ["{ maxLength: 3 }", "{}"]
    - ["const piles = pilesUpTo(3);", "const piles = pilesUpTo(4);"]
    - ["if (depth === 0) return measures;", "if (depth + 1 === 0) return measures;"]
    - ["if (depth === 0) return measures;", "if (depth === (-1)) return measures;"]
    - [
        "const lists = fc.array(pilesUpTo(depth - 1), { maxLength: 3 });",
        "const lists = fc.array(pilesUpTo(depth - 1), { maxLength: 4 });",
      ]
    - ["{ maxLength: 4 }", "{}"]
    - [
        ".array(fc.oneof(measures, items), { maxLength: 4 })",
        ".array(fc.oneof(measures, items), { maxLength: 5 })",
      ]
    - [
        ".array(fc.oneof(measures, items), { maxLength: 4 })",
        ".array(fc.oneof(measures, items), { maxLength: 3 })",
      ]
- why: These counts and factors are within the promises, and 0 is still common.
  mutants:
    - ["const counts = fc.nat(9);", "const counts = fc.nat(10);"]
    - ["const counts = fc.nat(9);", "const counts = fc.nat(8);"]
    - [
        "const small = fc.integer({ min: 0, max: 20 });",
        "const small = fc.integer({ min: 0, max: 21 });",
      ]
    - [
        "const small = fc.integer({ min: 0, max: 20 });",
        "const small = fc.integer({ min: 0, max: 19 });",
      ]
- why: The order of the choices does not change what can be drawn.
  mutants:
    - [
        "return fc.oneof(measures, lists, lists);",
        "return fc.oneof(lists, measures, lists);",
      ]
    - [
        ".array(fc.oneof(measures, items), { maxLength: 4 })",
        ".array(fc.oneof(items, measures), { maxLength: 4 })",
      ]
- why: Items are compared by identity, and each one drawn is a new object.
  mutants:
    - [
        "const lists = fc.array(pilesUpTo(depth - 1), { maxLength: 3 });",
        "const lists = fc.uniqueArray(pilesUpTo(depth - 1), { maxLength: 3 });",
      ]
    - [
        ".array(fc.oneof(measures, items), { maxLength: 4 })",
        ".uniqueArray(fc.oneof(measures, items), { maxLength: 4 })",
      ]
- why: Both sides are numbers, or both are strings, so loose and strict equality agree.
  mutants:
    - ["if (depth === 0) return measures;", "if (depth == 0) return measures;"]
    - [
        "worth(sum) === parts.reduce((soFar, part) => soFar + worth(part), 0)",
        "worth(sum) == parts.reduce((soFar, part) => soFar + worth(part), 0)",
      ]
    - ["after.length === before.length &&", "after.length == before.length &&"]
    - ["KIND[sum.unit] === kind &&", "KIND[sum.unit] == kind &&"]
    - ["after.count === before.count * factor", "after.count == before.count * factor"]
    - [
        "return JSON.stringify(args) === before;",
        "return JSON.stringify(args) == before;",
      ]
    - ["after.unit === before.unit &&", "after.unit == before.unit &&"]
    - ["KIND[a.unit] === KIND[b.unit]", "KIND[a.unit] == KIND[b.unit]"]
    - [
        "const parts = measuresIn(pile).filter(({ unit }) => KIND[unit] === kind);",
        "const parts = measuresIn(pile).filter(({ unit }) => KIND[unit] == kind);",
      ]
    - [
        "(one, n) => text(times(one, n)) === text({ ...one, count: one.count * n }),",
        "(one, n) => text(times(one, n)) == text({ ...one, count: one.count * n }),",
      ]
    - [
        "(list, n) => text(times(list, n)) === text(list.map((item) => times(item, n))),",
        "(list, n) => text(times(list, n)) == text(list.map((item) => times(item, n))),",
      ]
    - [
        "worth(total(one, kind)) === (KIND[one.unit] === kind ? worth(one) : 0),",
        "worth(total(one, kind)) == (KIND[one.unit] === kind ? worth(one) : 0),",
      ]
    - [
        "if (text(sum) !== text(plus(b, a))) return false;",
        "if (text(sum) != text(plus(b, a))) return false;",
      ]
    - [
        "worth(total(one, kind)) === (KIND[one.unit] === kind ? worth(one) : 0),",
        "worth(total(one, kind)) === (KIND[one.unit] == kind ? worth(one) : 0),",
      ]
    - [
        "if (sum === undefined) return KIND[a.unit] !== KIND[b.unit];",
        "if (sum === undefined) return KIND[a.unit] != KIND[b.unit];",
      ]
    - [
        "if (a.unit === b.unit && sum.unit !== a.unit) return false;",
        "if (a.unit == b.unit && sum.unit !== a.unit) return false;",
      ]
    - [
        "if (a.unit === b.unit && sum.unit !== a.unit) return false;",
        "if (a.unit === b.unit && sum.unit != a.unit) return false;",
      ]
    - ["worth(sum) === worth(a) + worth(b)", "worth(sum) == worth(a) + worth(b)"]
    - [
        "return left === 0 && KIND[all.unit] === kind && all.count % 1 === 0;",
        "return left === 0 && KIND[all.unit] === kind && all.count % 1 == 0;",
      ]
    - ["sum.count % 1 === 0 &&", "sum.count % 1 == 0 &&"]
    - [
        "return left === 0 && KIND[all.unit] === kind && all.count % 1 === 0;",
        "return left == 0 && KIND[all.unit] === kind && all.count % 1 === 0;",
      ]
    - [
        "return left === 0 && KIND[all.unit] === kind && all.count % 1 === 0;",
        "return left === 0 && KIND[all.unit] == kind && all.count % 1 === 0;",
      ]
    - [
        "[a, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
        "[a, b].every(({ unit }) => KIND[unit] == KIND[sum.unit]) &&",
      ]
- why: >-
    Each side is a count, a unit or `undefined`, and is compared with its like, so loose and
    strict equality agree.
  mutants:
    - [
        "(a, count) => plus(a, { count, unit: a.unit })?.unit === a.unit,",
        "(a, count) => plus(a, { count, unit: a.unit })?.unit == a.unit,",
      ]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count == other?.count && one?.unit === other?.unit;",
      ]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count === other?.count && one?.unit == other?.unit;",
      ]
- why: The type `Library` allows no result to be `null`.
  mutants:
    - ["sum !== undefined &&", "sum != undefined &&"]
    - [": plus(a, b) === undefined,", ": plus(a, b) == undefined,"]
    - [
        'if (pile === undefined) return "nothing";',
        'if (pile == undefined) return "nothing";',
      ]
    - [
        "if (sum === undefined) return KIND[a.unit] !== KIND[b.unit];",
        "if (sum == undefined) return KIND[a.unit] !== KIND[b.unit];",
      ]
- why: The counts drawn are far too small for a right sum to be unsafe.
  mutants:
    - ["Number.isInteger(sum.count) &&", "Number.isSafeInteger(sum.count) &&"]
- why: Whole numbers add up to the same in any order.
  mutants:
    - [
        "worth(sum) === parts.reduce((soFar, part) => soFar + worth(part), 0)",
        "worth(sum) === parts.reduceRight((soFar, part) => soFar + worth(part), 0)",
      ]
    - [
        "worth(sum) === parts.reduce((soFar, part) => soFar + worth(part), 0)",
        "worth(sum) === parts.reduce((soFar, part) => worth(part) + soFar, 0)",
      ]
    - [
        "? isSumOf([a, b], KIND[a.unit], plus(a, b))",
        "? isSumOf([b, a], KIND[a.unit], plus(a, b))",
      ]
    - ["worth(sum) === worth(a) + worth(b)", "worth(sum) === worth(b) + worth(a)"]
- why: Another law says that swapping the two measures changes nothing.
  mutants:
    - [
        "? isSumOf([a, b], KIND[a.unit], plus(a, b))",
        "? isSumOf([a, b], KIND[a.unit], plus(b, a))",
      ]
    - [": plus(a, b) === undefined,", ": plus(b, a) === undefined,"]
    - [
        "(a, count) => plus(a, { count, unit: a.unit })?.unit === a.unit,",
        "(a, count) => plus({ count, unit: a.unit }, a)?.unit === a.unit,",
      ]
- why: The test is the same with its two sides swapped.
  mutants:
    - [
        "const [one, other] = [plus(a, b), plus(b, a)];",
        "const [other, one] = [plus(a, b), plus(b, a)];",
      ]
    - [
        "const [one, other] = [plus(a, b), plus(b, a)];",
        "const [one, other] = [plus(b, a), plus(a, b)];",
      ]
    - [
        "[a, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
        "[b, a].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
      ]
- why: The two measures are known to share this kind or unit here.
  mutants:
    - [
        "? isSumOf([a, b], KIND[a.unit], plus(a, b))",
        "? isSumOf([a, b], KIND[b.unit], plus(a, b))",
      ]
    - [
        "if (a.unit === b.unit && sum.unit !== a.unit) return false;",
        "if (a.unit === b.unit && sum.unit !== b.unit) return false;",
      ]
- why: Another law fixes the worth of both sums, so equal units mean equal counts.
  mutants:
    - ["one?.count === other?.count", "true"]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return other?.count === other?.count && one?.unit === other?.unit;",
      ]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count === one?.count && one?.unit === other?.unit;",
      ]
- why: >-
    Another law fixes the worth of both sums, so equal counts mean equal units unless both
    measures are 0. The statement does not ask for two counts of 0 at once, so no fault may hide
    there.
  mutants:
    - [
        "one?.count === other?.count && one?.unit === other?.unit",
        "one?.count === other?.count || one?.unit === other?.unit",
      ]
    - ["one?.unit === other?.unit", "true"]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count === other?.count || one?.unit === other?.unit;",
      ]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count === other?.count && other?.unit === other?.unit;",
      ]
    - [
        "return one?.count === other?.count && one?.unit === other?.unit;",
        "return one?.count === other?.count && one?.unit === one?.unit;",
      ]
- why: >-
    The first count can still be 0, and another law covers the swap. Only two counts of 0 at
    once are lost, which the statement does not ask for.
  mutants:
    - [
        "(a, count) => plus(a, { count, unit: a.unit })?.unit === a.unit,",
        "(a, count) => plus(a, { count: count + 1, unit: a.unit })?.unit === a.unit,",
      ]
- why: No pile is written as the empty string either.
  mutants:
    - ['"nothing"', '""']
- why: "`flatMap` leaves a string whole."
  mutants:
    - [
        "return isMeasure(pile) ? `${pile.count} ${pile.unit}` : `[${pile.map(text)}]`;",
        "return isMeasure(pile) ? `${pile.count} ${pile.unit}` : `[${pile.flatMap(text)}]`;",
      ]
- why: >-
    The sum is the same either way round, and mixed kinds are drawn both ways, so one of the two
    has the wrong kind.
  mutants:
    - [
        "[a, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
        "[b, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
      ]
    - [
        "[a, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
        "[a, a].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&",
      ]
