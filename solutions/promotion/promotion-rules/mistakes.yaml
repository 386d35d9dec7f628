version: 1
mistakes:
  accepts-any-pair:
    - replace: "type Promotable<Facts, A, B> = undefined extends Common<Facts, A, B> ? never : unknown;"
      with: ""
    - replace: |-
        promote<A extends Tagged, B extends Tagged>(
          a: A,
          b: B & Promotable<Facts, A, B>,
        ): Both<Common<Facts, A, B>>;
      with: "promote<A extends Tagged, B extends Tagged>(a: A, b: B): Both<Common<Facts, A, B>>;"
  forgets-rules:
    - replace: ...this.#rules,
      with: ""
  joined-keys:
    - replace: return this.#rules.find((rule) => rule.left === left && rule.right === right);
      with: |-
        return this.#rules.find(
          (rule) => `${rule.left}-${rule.right}` === `${left}-${right}`,
        );
  miss-vanishes:
    - replace: "type OrMiss<Found> = [Found] extends [never] ? undefined : Found;"
      with: ""
    - replace: ": OrMiss<Lookup<Facts, A, B>>"
      with: ": Lookup<Facts, A, B>"
    - replace: "type Promotable<Facts, A, B> = undefined extends Common<Facts, A, B> ? never : unknown;"
      with: "type Promotable<Facts, A, B> = [Common<Facts, A, B>] extends [never] ? never : unknown;"
  miss-vanishes.2:
    - replace: '? A["kind"] extends B["kind"] ? A | B : OrMiss<Lookup<Facts, A, B>>'
      with: '? A["kind"] extends B["kind"] ? A : OrMiss<Each<Facts, A, B>>'
    - replace: "? B extends Tagged"
      with: "? [B] extends [Tagged]"
    - replace: "type Promotable<"
      with: "type Each<Facts, A, B> = B extends Tagged ? OrMiss<Lookup<Facts, A, B>> : never;\ntype Promotable<"
  no-rule:
    - replace: if (!rule) throw new TypeError(`no rule for ${a.kind} and ${b.kind}`);
      with: if (!rule) return [a, b];
  one-order-in-types:
    - replace: "): Registry<Facts | Fact<A, B, C> | Fact<B, A, C>> {"
      with: "): Registry<Facts | Fact<A, B, C>> {"
  results-swapped:
    - replace: return [fromB, fromA];
      with: return [fromA, fromB];
  reverses-in-place:
    - replace: "const [fromA, fromB] = convert(a, b); return [fromB, fromA];"
      with: "return (convert(a, b) as [C, C]).reverse() as [C, C];"
  same-kind:
    - replace: if (a.kind === b.kind) return [a, b];
      with: ""
  same-kind-in-types:
    - replace: |-
        ? A["kind"] extends B["kind"]
          ? A | B
          : OrMiss<Lookup<Facts, A, B>>
      with: "? OrMiss<Lookup<Facts, A, B>>"
  second-rule:
    - replace: if (left === right || this.#find(left, right)) {
      with: if (left === right) {
  shared-rules:
    - replace: |-
        readonly #rules: readonly Rule[];

        constructor(rules: readonly Rule[]) {
      with: |-
        readonly #rules: Rule[];
        constructor(rules: Rule[]) {
    - replace: |-
        return new Registry([
          ...this.#rules,
      with: this.#rules.push(
    - replace: |-
        { left: right, right: left, convert: mirrored },
        ]);
      with: |-
        { left: right, right: left, convert: mirrored },
        );
        return new Registry(this.#rules);
  unchecked-rule:
    - replace: |-
        left: A["kind"],
        right: B["kind"],
      with: |-
        left: string,
        right: string,
  untyped-results:
    - replace: "): Both<Common<Facts, A, B>>;"
      with: "): Both<Tagged>;"
