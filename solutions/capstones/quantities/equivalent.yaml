- why: The words of an error are free.
  mutants:
    - ["`${unit} is not a unit`", "``"]
    - ["`${amount} is not a whole amount, or is out of range`", "``"]
    - ["`${value.unit} cannot become ${unit}`", "``"]
    - ['"only bundles of one shape can be added"', '""']
    - [
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);",
        "if (from.kind !== to?.kind) throw new TypeError(`${unit} cannot become ${unit}`);",
      ]
    - [
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);",
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${value}`);",
      ]
    - [
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);",
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${UNITS}`);",
      ]
    - [
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${unit} is not a unit`);",
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${amount} is not a unit`);",
      ]
    - [
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${unit} is not a unit`);",
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${UNITS} is not a unit`);",
      ]
    - [
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${unit} is not a unit`);",
        "if (!FINEST_FIRST.includes(unit)) throw new TypeError(`${this.unit} is not a unit`);",
      ]
    - [
        "throw new RangeError(`${amount} is not a whole amount, or is out of range`);",
        "throw new RangeError(`${unit} is not a whole amount, or is out of range`);",
      ]
    - [
        "throw new RangeError(`${amount} is not a whole amount, or is out of range`);",
        "throw new RangeError(`${amountIn} is not a whole amount, or is out of range`);",
      ]
    - [
        "throw new RangeError(`${amount} is not a whole amount, or is out of range`);",
        "throw new RangeError(`${this.amount} is not a whole amount, or is out of range`);",
      ]
    - ["`unknown unit ${unit}`", "``"]
    - ['"bad amount"', '""']
    - ["`not a ${kind}`", "``"]
    - ["`not a whole number of ${unit}`", "``"]
    - ['"the shapes differ"', '""']
    - [
        "if (!Object.hasOwn(UNITS, unit)) throw new TypeError(`unknown unit ${unit}`);",
        "if (!Object.hasOwn(UNITS, unit)) throw new TypeError(`unknown unit ${UNITS}`);",
      ]
    - [
        "if (total % size !== 0n) throw new RangeError(`not a whole number of ${unit}`);",
        "if (total % size !== 0n) throw new RangeError(`not a whole number of ${parts}`);",
      ]
    - [
        "if (total % size !== 0n) throw new RangeError(`not a whole number of ${unit}`);",
        "if (total % size !== 0n) throw new RangeError(`not a whole number of ${UNITS}`);",
      ]
    - [
        "if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${kind}`);",
        "if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${size}`);",
      ]
    - [
        "if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${kind}`);",
        "if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${total}`);",
      ]
- why: An unlisted unit is still a TypeError, which the engine throws.
  mutants:
    - ["to?.kind", "to.kind"]
    - ["!Object.hasOwn(UNITS, unit)", "false"]
- why: Sizes of one kind are equal or far apart, and for equal sizes both branches agree.
  mutants:
    - ["from.size > to.size", "from.size >= to.size"]
    - [
        "UNITS[a.unit].size < UNITS[b.unit].size",
        "UNITS[a.unit].size <= UNITS[b.unit].size",
      ]
    - ["return from.size > to.size", "return from.size + 1 > to.size"]
    - ["return from.size > to.size", "return from.size - 1 > to.size"]
    - ["return from.size > to.size", "return from.size > to.size + 1"]
    - ["return from.size > to.size", "return from.size > to.size - 1"]
    - [
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit;",
        "const unit = UNITS[a.unit].size + 1 < UNITS[b.unit].size ? a.unit : b.unit;",
      ]
    - [
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit;",
        "const unit = UNITS[a.unit].size - 1 < UNITS[b.unit].size ? a.unit : b.unit;",
      ]
    - [
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit;",
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size + 1 ? a.unit : b.unit;",
      ]
    - [
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size ? a.unit : b.unit;",
        "const unit = UNITS[a.unit].size < UNITS[b.unit].size - 1 ? a.unit : b.unit;",
      ]
    - [
        "rowOf(a.value.unit).size < rowOf(b.value.unit).size",
        "rowOf(a.value.unit).size <= rowOf(b.value.unit).size",
      ]
- why: Optional fields need not be handled.
  mutants:
    - [
        "[V in Unit]: KindOf<V> extends KindOf<U> ? V : never;",
        "[V in Unit]-?: KindOf<V> extends KindOf<U> ? V : never;",
      ]
    - [
        "? { readonly [Key in keyof Bundle]: Partner<Bundle[Key]> }",
        "? { readonly [Key in keyof Bundle]-?: Partner<Bundle[Key]> }",
      ]
    - [
        ": { [Key in keyof A & keyof B]: Sum<A[Key], B[Key]> };",
        ": { [Key in keyof A & keyof B]-?: Sum<A[Key], B[Key]> };",
      ]
    - [
        ": { readonly [Key in keyof A]: Sum<A[Key], B[Key & keyof B]> };",
        ": { readonly [Key in keyof A]-?: Sum<A[Key], B[Key & keyof B]> };",
      ]
- why: The two sides can change places.
  mutants:
    - [
        "type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Sum<A, B> = [B, A] extends [Quantity<infer U>, Quantity<infer V>]",
      ]
    - [
        "type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Sum<A, B> = [A, B] extends [Quantity<infer V>, Quantity<infer U>]",
      ]
    - [
        "[V in Unit]: KindOf<V> extends KindOf<U> ? V : never;",
        "[V in Unit]: KindOf<U> extends KindOf<V> ? V : never;",
      ]
    - [
        ": [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]",
        ": [B, A] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]",
      ]
    - [
        "export function add<A, B>(a: A & Partner<B>, b: B & Partner<A>): Sum<A, B>;",
        "export function add<A, B>(a: A & Partner<B>, b: B & Partner<A>): Sum<B, A>;",
      ]
    - ["return addBundles(a, b);", "return addBundles(b, a);"]
    - [
        "return quantity(amountIn(a, unit) + amountIn(b, unit), unit);",
        "return quantity(amountIn(b, unit) + amountIn(a, unit), unit);",
      ]
    - [
        "if (a instanceof Quantity && b instanceof Quantity) return addQuantities(a, b);",
        "if (a instanceof Quantity && b instanceof Quantity) return addQuantities(b, a);",
      ]
    - ["? Sum<ItemA, ItemB>[]", "? Sum<ItemB, ItemA>[]"]
    - [
        ": { [Key in keyof A & keyof B]: Sum<A[Key], B[Key]> };",
        ": { [Key in keyof A & keyof B]: Sum<B[Key], A[Key]> };",
      ]
    - [
        "if (!Number.isSafeInteger(amount) || amount < 0) {",
        "if (amount < 0 || !Number.isSafeInteger(amount)) {",
      ]
    - [
        "return mapFields({ ...a, ...b }, (key) => addBundles(a[key], b[key]));",
        "return mapFields({ ...b, ...a }, (key) => addBundles(a[key], b[key]));",
      ]
    - [
        "return a.map((item, index) => addBundles(item, b[index]));",
        "return a.map((item, index) => addBundles(b[index], item));",
      ]
    - [
        "return mapFields({ ...a, ...b }, (key) => addBundles(a[key], b[key]));",
        "return mapFields({ ...a, ...b }, (key) => addBundles(b[key], a[key]));",
      ]
    - [
        "type Differs<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Differs<A, B> = [B, A] extends [Quantity<infer U>, Quantity<infer V>]",
      ]
    - [
        "type Differs<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Differs<A, B> = [A, B] extends [Quantity<infer V>, Quantity<infer U>]",
      ]
    - [
        "type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Sum<A, B> = [B, A] extends [Quantity<infer U>, Quantity<infer V>]",
      ]
    - [
        "type Sum<A, B> = [A, B] extends [Quantity<infer U>, Quantity<infer V>]",
        "type Sum<A, B> = [A, B] extends [Quantity<infer V>, Quantity<infer U>]",
      ]
    - ["? Clashes<U, V>", "? Clashes<V, U>"]
    - [
        ": [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]",
        ": [B, A] extends [readonly (infer X)[], readonly (infer Y)[]]",
      ]
    - ["? Differs<A[Key], B[Key]>", "? Differs<B[Key], A[Key]>"]
    - [
        'if (typeof value !== "object" || value === null) return { sort: "other" };',
        'if (value === null || typeof value !== "object") return { sort: "other" };',
      ]
    - [
        "type Clashes<U extends Unit, V extends Unit> = [Finer<U, V>] extends [never]",
        "type Clashes<U extends Unit, V extends Unit> = [Finer<V, U>] extends [never]",
      ]
    - ["? Differs<X, Y>", "? Differs<Y, X>"]
    - [": [A, B] extends [object, object]", ": [B, A] extends [object, object]"]
    - [
        "const [a, b] = [sorted(left), sorted(right)];",
        "const [b, a] = [sorted(left), sorted(right)];",
      ]
    - [
        "const [a, b] = [sorted(left), sorted(right)];",
        "const [a, b] = [sorted(right), sorted(left)];",
      ]
    - [
        "export function add<A, B>(a: A, b: B & Unless<Differs<A, B>>): Sum<A, B>;",
        "export function add<A, B>(a: A, b: B & Unless<Differs<A, B>>): Sum<B, A>;",
      ]
    - ["return sum(a, b);", "return sum(b, a);"]
    - ["? DiffersAt<A, B, keyof A | keyof B>", "? DiffersAt<B, A, keyof A | keyof B>"]
    - ["? Quantity<Finer<U, V>>", "? Quantity<Finer<V, U>>"]
    - [
        ": { readonly [Key in keyof A]: Sum<A[Key], B[Key & keyof B]> };",
        ": { readonly [Key in keyof A]: Sum<B[Key & keyof B], A[Key]> };",
      ]
    - [
        "return totalIn(finer.value.unit, a.value, b.value);",
        "return totalIn(finer.value.unit, b.value, a.value);",
      ]
    - [
        "? readonly Sum<X, B[number & keyof B]>[]",
        "? readonly Sum<B[number & keyof B], X>[]",
      ]
    - [
        "const length = Math.max(a.value.length, b.value.length);",
        "const length = Math.max(b.value.length, a.value.length);",
      ]
    - [
        "return Array.from({ length }, (_, at) => sum(a.value[at], b.value[at]));",
        "return Array.from({ length }, (_, at) => sum(b.value[at], a.value[at]));",
      ]
    - [
        "const keys = Object.keys({ ...a.value, ...b.value });",
        "const keys = Object.keys({ ...b.value, ...a.value });",
      ]
    - ["unit: V & Unless<Clashes<U, V>>,", "unit: V & Unless<Clashes<V, U>>,"]
    - [
        "export function add<A, B>(a: A, b: B & Unless<Differs<A, B>>): Sum<A, B>;",
        "export function add<A, B>(a: A, b: B & Unless<Differs<B, A>>): Sum<A, B>;",
      ]
    - [
        "return Object.fromEntries(keys.map((key) => [key, sum(a.value[key], b.value[key])]));",
        "return Object.fromEntries(keys.map((key) => [key, sum(b.value[key], a.value[key])]));",
      ]
- why: Loose and strict equality agree on the values that get here.
  mutants:
    - [
        "if (from.kind !== to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);",
        "if (from.kind != to?.kind) throw new TypeError(`${value.unit} cannot become ${unit}`);",
      ]
    - [
        "if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {",
        "if (Array.isArray(a) && Array.isArray(b) && a.length == b.length) {",
      ]
    - [
        'return typeof value === "object" && value !== null;',
        'return typeof value == "object" && value !== null;',
      ]
    - [
        'return typeof value === "object" && value !== null;',
        'return typeof value === "object" && value != null;',
      ]
    - [
        "return hasMembers(value) && Object.getPrototypeOf(value) === Object.prototype;",
        "return hasMembers(value) && Object.getPrototypeOf(value) == Object.prototype;",
      ]
    - [
        'if (Object.getPrototypeOf(value) !== Object.prototype) return { sort: "other" };',
        'if (Object.getPrototypeOf(value) != Object.prototype) return { sort: "other" };',
      ]
    - [
        "if (total % size !== 0n) throw new RangeError(`not a whole number of ${unit}`);",
        "if (total % size != 0n) throw new RangeError(`not a whole number of ${unit}`);",
      ]
    - [
        'if (typeof value !== "object" || value === null) return { sort: "other" };',
        'if (typeof value != "object" || value === null) return { sort: "other" };',
      ]
    - [
        'if (typeof value !== "object" || value === null) return { sort: "other" };',
        'if (typeof value !== "object" || value == null) return { sort: "other" };',
      ]
    - [
        'if (a.sort === "quantity" && b.sort === "quantity") {',
        'if (a.sort == "quantity" && b.sort === "quantity") {',
      ]
    - [
        'if (a.sort === "quantity" && b.sort === "quantity") {',
        'if (a.sort === "quantity" && b.sort == "quantity") {',
      ]
    - [
        'if (a.sort === "array" && b.sort === "array") {',
        'if (a.sort == "array" && b.sort === "array") {',
      ]
    - [
        'if (a.sort === "array" && b.sort === "array") {',
        'if (a.sort === "array" && b.sort == "array") {',
      ]
    - [
        'if (a.sort === "plain" && b.sort === "plain") {',
        'if (a.sort == "plain" && b.sort === "plain") {',
      ]
    - [
        'if (a.sort === "plain" && b.sort === "plain") {',
        'if (a.sort === "plain" && b.sort == "plain") {',
      ]
    - [
        "if (rowOf(part.unit).kind !== kind) throw new TypeError(`not a ${kind}`);",
        "if (rowOf(part.unit).kind != kind) throw new TypeError(`not a ${kind}`);",
      ]
- why: The field is still undefined.
  mutants:
    - ["this.#amount = amount;", "this.#amount ??= amount;"]
    - ["this.#amount = amount;", "this.#amount ||= amount;"]
    - ["this.#unit = unit;", "this.#unit ??= unit;"]
    - ["this.#unit = unit;", "this.#unit ||= unit;"]
- why: Only the memory kept differs, which the review remarks on.
  mutants:
    - ["const register = new WeakSet<object>();", "const register = new Set<object>();"]
- why: No caller depends on this type.
  mutants:
    - ["readonly [genuine]: true;", "readonly [genuine]: false;"]
    - [
        "export function scale(value: Partial<Remakeable> | undefined, factor: number): unknown {",
        "export function scale(value: Required<Remakeable> | undefined, factor: number): unknown {",
      ]
    - [
        "export function scale(value: Partial<Remakeable> | undefined, factor: number): unknown {",
        "export function scale(value: Readonly<Remakeable> | undefined, factor: number): unknown {",
      ]
- why: A number or a string on one side alone still differs in its keys.
  mutants:
    - [": [A, B] extends [object, object]", ": [B, B] extends [object, object]"]
    - [": [A, B] extends [object, object]", ": [A, A] extends [object, object]"]
- why: A spread has only listed keys.
  mutants:
    - [
        "const keys = Object.keys({ ...a.value, ...b.value });",
        "const keys = Object.getOwnPropertyNames({ ...a.value, ...b.value });",
      ]
