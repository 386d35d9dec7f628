version: 1
mistakes:
  always-a-field:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: |-
        const deliveries = fc.array(fc.constantFrom(...everyFruit));
        const fieldLists = fc.shuffledSubarray([...FIELDS]);
      with: "const fieldLists = fc.shuffledSubarray([...FIELDS], { minLength: 1 });"
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])).sort());
  any-leaf-will-do:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: const deliveries = fc.array(fc.constantFrom(...everyFruit));
      with: ""
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])).sort());
    - replace: if (tree.type === "leaf") return false;
      with: if (tree.type === "leaf") return true;
  compares-sets:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: const deliveries = fc.array(fc.constantFrom(...everyFruit));
      with: ""
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: |-
        return JSON.stringify(
          [...new Set(fruit.map((one) => FIELDS.map((field) => one[field]).join()))].sort(),
        );
  only-counts:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: const deliveries = fc.array(fc.constantFrom(...everyFruit));
      with: ""
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return String(fruit.length);
  order-or-identity:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: const deliveries = fc.array(fc.constantFrom(...everyFruit));
      with: ""
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])));
  shallow:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: |-
        const deliveries = fc.array(fc.constantFrom(...everyFruit));
        const fieldLists = fc.shuffledSubarray([...FIELDS]);
      with: "const fieldLists = fc.shuffledSubarray([...FIELDS], { maxLength: 2 });"
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])).sort());
  shallow.2:
    - replace: |-
        const everyFruit = KINDS.flatMap((kind) =>
          FARMS.flatMap((farm) => GRADES.map((grade): Fruit => ({ kind, farm, grade }))),
      with: |-
        const deliveries = fc.array(
          fc.record({
            kind: fc.constantFrom(...KINDS),
            farm: fc.constantFrom(...FARMS),
            grade: fc.constantFrom(...GRADES),
          }),
    - replace: const deliveries = fc.array(fc.constantFrom(...everyFruit));
      with: ""
    - replace: |-
        return fruit
          .map(({ kind, farm, grade }) => `${kind} ${farm} ${grade}`)
          .sort()
          .join();
      with: return JSON.stringify(fruit.map((one) => FIELDS.map((field) => one[field])).sort());
    - replace: fruitIn(group.tree).every((one) => one[field] === group.key) &&
      with: fruitIn(group.tree).some((one) => one[field] === group.key) &&
