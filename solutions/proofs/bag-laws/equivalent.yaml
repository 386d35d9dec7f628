- why: Both sides are numbers, or both are strings, so loose equality agrees with strict.
  mutants:
    - [
        "return ITEMS.every((item) => one(item) === other(item));",
        "return ITEMS.every((item) => one(item) == other(item));",
      ]
    - [
        '"empty holds nothing": fc.property(items, (item) => empty(item) === 0),',
        '"empty holds nothing": fc.property(items, (item) => empty(item) == 0),',
      ]
    - [
        "return alike(add(bag, added), (item) => bag(item) + (item === added ? 1 : 0));",
        "return alike(add(bag, added), (item) => bag(item) + (item == added ? 1 : 0));",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) != count) throw new Error(`expected ${count} of ${item}`);",
      ]
    - [
        "const count = list.filter((held) => held === item).length;",
        "const count = list.filter((held) => held == item).length;",
      ]
    - [
        "empty: fc.property(items, (item) => empty(item) === 0),",
        "empty: fc.property(items, (item) => empty(item) == 0),",
      ]
    - [
        "return add(bag, added)(other) === bag(other);",
        "return add(bag, added)(other) == bag(other);",
      ]
    - [
        "return add(bag, item)(item) === before + 1 && bag(item) === before;",
        "return add(bag, item)(item) == before + 1 && bag(item) === before;",
      ]
    - [
        "return add(bag, item)(item) === before + 1 && bag(item) === before;",
        "return add(bag, item)(item) === before + 1 && bag(item) == before;",
      ]
    - ["fc.pre(added !== other);", "fc.pre(added != other);"]
    - [
        "return union(a, b)(item) === x + y && a(item) === x && b(item) === y;",
        "return union(a, b)(item) === x + y && a(item) === x && b(item) == y;",
      ]
    - [
        "return union(a, b)(item) === x + y && a(item) === x && b(item) === y;",
        "return union(a, b)(item) == x + y && a(item) === x && b(item) === y;",
      ]
    - [
        "return union(a, b)(item) === x + y && a(item) === x && b(item) === y;",
        "return union(a, b)(item) === x + y && a(item) == x && b(item) === y;",
      ]
- why: A law breaks by throwing, whatever the error's class or message.
  mutants:
    - ["`expected ${count} of ${item}`", "``"]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new TypeError(`expected ${count} of ${item}`);",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new RangeError(`expected ${count} of ${item}`);",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new SyntaxError(`expected ${count} of ${item}`);",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new Error(`expected ${count + 1} of ${item}`);",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new Error(`expected ${count - 1} of ${item}`);",
      ]
    - [
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${item}`);",
        "if (bag(item) !== count) throw new Error(`expected ${count} of ${ITEMS}`);",
      ]
- why: Lists of this length reach every case too.
  mutants:
    - ["{ maxLength: 8 }", "{}"]
    - [
        "const lists = fc.array(fc.constantFrom(...ITEMS), { maxLength: 8 });",
        "const lists = fc.array(fc.constantFrom(...ITEMS), { maxLength: 9 });",
      ]
    - [
        "const lists = fc.array(fc.constantFrom(...ITEMS), { maxLength: 8 });",
        "const lists = fc.array(fc.constantFrom(...ITEMS), { maxLength: 7 });",
      ]
- why: The lists are drawn alike and in any order, so the same bags are tried.
  mutants:
    - [
        "list.reduce((bag, item) => add(bag, item), empty);",
        "list.reduceRight((bag, item) => add(bag, item), empty);",
      ]
    - [
        "const [left, right] = [bagOf(first), bagOf(second)];",
        "const [right, left] = [bagOf(first), bagOf(second)];",
      ]
    - [
        "const [left, right] = [bagOf(first), bagOf(second)];",
        "const [left, right] = [bagOf(second), bagOf(first)];",
      ]
    - [
        "return alike(union(left, right), (item) => left(item) + right(item));",
        "return alike(union(right, left), (item) => left(item) + right(item));",
      ]
    - [
        "demand(bags.union(left, right), [...first, ...second]);",
        "demand(bags.union(right, left), [...first, ...second]);",
      ]
    - [
        ".map((list) => list.reduce((bag, item) => add(bag, item), empty));",
        ".map((list) => list.reduceRight((bag, item) => add(bag, item), empty));",
      ]
    - [
        "return union(a, b)(item) === x + y && a(item) === x && b(item) === y;",
        "return union(b, a)(item) === x + y && a(item) === x && b(item) === y;",
      ]
- why: Equality, a sum and a tally are the same in either order.
  mutants:
    - [
        "return alike(add(bag, added), (item) => bag(item) + (item === added ? 1 : 0));",
        "return alike((item) => bag(item) + (item === added ? 1 : 0), add(bag, added));",
      ]
    - [
        "return alike(union(left, right), (item) => left(item) + right(item));",
        "return alike((item) => left(item) + right(item), union(left, right));",
      ]
    - [
        "return alike(union(left, right), (item) => left(item) + right(item));",
        "return alike(union(left, right), (item) => right(item) + left(item));",
      ]
    - [
        "demand(bags.union(left, right), [...first, ...second]);",
        "demand(bags.union(left, right), [...second, ...first]);",
      ]
    - [
        "return add(bag, item)(item) === before + 1 && bag(item) === before;",
        "return add(bag, item)(item) === 1 + before && bag(item) === before;",
      ]
    - [
        "return union(a, b)(item) === x + y && a(item) === x && b(item) === y;",
        "return union(a, b)(item) === y + x && a(item) === x && b(item) === y;",
      ]
- why: This call returns nothing, and is the last step of the law.
  mutants:
    - ["demand(right, second);", "return demand(right, second);"]
