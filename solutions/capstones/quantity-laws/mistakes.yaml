version: 1
mistakes:
  demands-too-much:
    - replace: return isSumOf(parts, kind, total(pile, kind));
      with: |-
        const sum = total(pile, kind);
        return isSumOf(parts, kind, sum) && sum.count === worth(sum);
  false-law:
    - replace: "plus(a, b) === undefined"
      with: "plus(a, b) !== undefined"
  never-zero:
    - replace: fc.nat(9)
      with: "fc.integer({ min: 1, max: 9 })"
  worth-alone:
    - replace: Number.isInteger(sum.count) &&
      with: ""
  kind-unchecked:
    - replace: KIND[sum.unit] === kind &&
      with: ""
  shared-unit:
    - replace: "?.unit === a.unit"
      with: " !== undefined"
  order-by-worth:
    - replace: one?.count === other?.count && one?.unit === other?.unit
      with: (one && worth(one)) === (other && worth(other))
  mixed-kinds:
    - replace: "plus(a, b) === undefined"
      with: "true"
  shallow-piles:
    - replace: pilesUpTo(3)
      with: pilesUpTo(2)
  shape-unchecked:
    - replace: after.length === before.length &&
      with: ""
  snapshot-too-late:
    - replace: const before = JSON.stringify(args);
      with: const before = [...args];
    - replace: JSON.stringify(args) === before
      with: JSON.stringify(args) === JSON.stringify(before)
