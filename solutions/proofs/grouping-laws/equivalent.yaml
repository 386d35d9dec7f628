- why: Both sides have one type, or the field is undefined and never null, so loose
    equality agrees with strict.
  mutants:
    - [
        'if (field === undefined) return tree.type === "leaf";',
        'if (field == undefined) return tree.type === "leaf";',
      ]
    - [
        'if (tree.type === "leaf") return false;',
        'if (tree.type == "leaf") return false;',
      ]
    - ['return tree.type === "leaf"', 'return tree.type == "leaf"']
    - [
        'if (field === undefined) return tree.type === "leaf";',
        'if (field === undefined) return tree.type == "leaf";',
      ]
    - ["keys.size === tree.groups.length &&", "keys.size == tree.groups.length &&"]
    - [
        "(fruit, fields) => inventory(fruitIn(groupBy(fruit, fields))) === inventory(fruit),",
        "(fruit, fields) => inventory(fruitIn(groupBy(fruit, fields))) == inventory(fruit),",
      ]
    - [
        "fruitIn(group.tree).every((one) => one[field] === group.key) &&",
        "fruitIn(group.tree).every((one) => one[field] == group.key) &&",
      ]
    - ['if (tree.type === "leaf")', 'if (tree.type == "leaf")']
    - [
        "if (tree.groups.findIndex((group) => group.key === key) < at)",
        "if (tree.groups.findIndex((group) => group.key == key) < at)",
      ]
    - [
        "return shelves(groupBy(fruit, fields), []).sort().join() === wanted.sort().join();",
        "return shelves(groupBy(fruit, fields), []).sort().join() == wanted.sort().join();",
      ]
- why: A law breaks by throwing, whatever the error's class or message.
  mutants:
    - ["`${key} twice`", "``"]
    - ["throw new Error(`${key} twice`);", "throw new TypeError(`${key} twice`);"]
    - ["throw new Error(`${key} twice`);", "throw new RangeError(`${key} twice`);"]
    - ["throw new Error(`${key} twice`);", "throw new SyntaxError(`${key} twice`);"]
    - ["throw new Error(`${key} twice`);", "throw new Error(`${below} twice`);"]
    - ["throw new Error(`${key} twice`);", "throw new Error(`${at} twice`);"]
- why: These lists of fields reach every case too.
  mutants:
    - ["{ maxLength: 4 }", "{}"]
    - [
        "const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 4 });",
        "const fieldLists = fc.uniqueArray(fc.constantFrom(...FIELDS), { maxLength: 4 });",
      ]
    - [
        "const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 4 });",
        "const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 5 });",
      ]
    - [
        "const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 4 });",
        "const fieldLists = fc.array(fc.constantFrom(...FIELDS), { maxLength: 3 });",
      ]
- why: Each record is a new object, so equal fruit still count as unique.
  mutants:
    - ["const deliveries = fc.array(", "const deliveries = fc.uniqueArray("]
- why: The callback never gives an array, so there is nothing to flatten.
  mutants:
    - [
        "const keys = new Set(tree.groups.map((group) => group.key));",
        "const keys = new Set(tree.groups.flatMap((group) => group.key));",
      ]
    - [
        "FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),",
        "FARMS.flatMap((farm) => GRADES.flatMap((grade): Fruit => ({ kind, farm, grade }))),",
      ]
    - [
        ".map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)",
        ".flatMap(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)",
      ]
    - [
        'return tree.fruit.map((one) => [...path, label(one)].join("/"));',
        'return tree.fruit.flatMap((one) => [...path, label(one)].join("/"));',
      ]
    - ["const wanted = fruit.map((one) =>", "const wanted = fruit.flatMap((one) =>"]
    - [
        '[...fields.map((field) => one[field]), label(one)].join("/"),',
        '[...fields.flatMap((field) => one[field]), label(one)].join("/"),',
      ]
- why: Only the sorted list is used, not the one that it came from.
  mutants:
    - [".sort()", ".toSorted()"]
    - [
        "return shelves(groupBy(fruit, fields), []).sort().join() === wanted.sort().join();",
        "return shelves(groupBy(fruit, fields), []).toSorted().join() === wanted.sort().join();",
      ]
    - [
        "return shelves(groupBy(fruit, fields), []).sort().join() === wanted.sort().join();",
        "return shelves(groupBy(fruit, fields), []).sort().join() === wanted.toSorted().join();",
      ]
- why: Labels run together can still be told apart, since each ends in its grade.
  mutants:
    - [".join();", '.join("");']
- why: The first group with this key is never after this one.
  mutants:
    - [
        "if (tree.groups.findIndex((group) => group.key === key) < at)",
        "if (tree.groups.findIndex((group) => group.key === key) !== at)",
      ]
