version: 1
mistakes:
  loose-amount:
    - replace: "!Number.isSafeInteger(amount) || amount < 0"
      with: "!Number.isSafeInteger(amount)"
  inherited-unit:
    - replace: "!FINEST_FIRST.includes(unit)"
      with: "!(unit in UNITS)"
  assignable:
    - replace: "get amount(): number {"
      with: "set amount(amount: number) { Object.defineProperty(this, 'amount', { value: amount }); } get amount(): number {"
  forgets-the-unit:
    - replace: "get unit(): U {"
      with: "get unit(): Unit {"
  rounds:
    - replace: quantity(amountIn(value, unit), unit)
      with: quantity(Math.round(amountIn(value, unit)), unit)
  first-unit-wins:
    - replace: "UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit"
      with: a.unit
  inexact-on-the-way:
    - replace: "value.amount / (to.size / from.size)"
      with: (value.amount * from.size) / to.size
  kinds-unchecked:
    - replace: from.kind !== to?.kind
      with: "!to"
  either-unit:
    - replace: Quantity<Finest<U | V>>
      with: Quantity<U | V>
  any-kind-compiles:
    - replace: To extends SameKind<From>
      with: To extends Unit
  scale-rounds:
    - replace: value.amount * factor
      with: Math.round(value.amount * factor)
  skips-remake:
    - replace: remake in value
      with: Object.hasOwn(value, remake)
  scales-in-place:
    - replace: return value.map(change);
      with: return Object.assign(value, value.map(change));
  copies-instances:
    - replace: hasMembers(value) && Object.getPrototypeOf(value) === Object.prototype
      with: hasMembers(value)
  scale-forgets-the-type:
    - replace: "(value: Value, factor: number): Value;"
      with: "(value: Value, factor: unknown): Value;"
  wrong-place:
    - replace: addBundles(a[key], b[key])
      with: addBundles(a[key], a[key])
  one-sided:
    - replace: "mapFields({ ...a, ...b },"
      with: mapFields(a,
  sum-keeps-first-type:
    - replace: "Sum<ItemA, ItemB>[]"
      with: "ItemA[]"
  one-sided-type:
    - replace: "a: A & Partner<B>,"
      with: "a: A,"
  loose-amount.2:
    - replace: "!Number.isSafeInteger(amount) || amount < 0"
      with: amount < 0
