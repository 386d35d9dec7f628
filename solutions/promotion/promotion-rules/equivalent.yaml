- why: Both sides are of one type, so loose and strict equality agree.
  mutants:
    - ["if (a.kind === b.kind) return [a, b];", "if (a.kind == b.kind) return [a, b];"]
    - [
        "if (left === right || this.#find(left, right)) {",
        "if (left == right || this.#find(left, right)) {",
      ]
    - [
        "return this.#rules.find((rule) => rule.left === left && rule.right === right);",
        "return this.#rules.find((rule) => rule.left == left && rule.right === right);",
      ]
    - [
        "return this.#rules.find((rule) => rule.left === left && rule.right === right);",
        "return this.#rules.find((rule) => rule.left === left && rule.right == right);",
      ]
    - [
        "if (left === right || find(left, right) || find(right, left)) {",
        "if (left == right || find(left, right) || find(right, left)) {",
      ]
    - [
        "return over((l, r) => (l === left && r === right ? convert : find(l, r)));",
        "return over((l, r) => (l == left && r === right ? convert : find(l, r)));",
      ]
    - [
        "return over((l, r) => (l === left && r === right ? convert : find(l, r)));",
        "return over((l, r) => (l === left && r == right ? convert : find(l, r)));",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (l == r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
      ]
    - [
        "return rule.l === a.kind ? rule.f(a, b) : rule.f(b, a).toReversed();",
        "return rule.l == a.kind ? rule.f(a, b) : rule.f(b, a).toReversed();",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.find(({ l, r }) => (l == x && r === y) || (l === y && r === x));",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.find(({ l, r }) => (l === x && r == y) || (l === y && r === x));",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.find(({ l, r }) => (l === x && r === y) || (l == y && r === x));",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r == x));",
      ]
- why: The statement asks only for an Error, and each of these is one.
  mutants:
    - [
        "throw new Error(`${left} and ${right} can already be promoted`);",
        "throw new TypeError(`${left} and ${right} can already be promoted`);",
      ]
    - [
        "throw new Error(`${left} and ${right} can already be promoted`);",
        "throw new RangeError(`${left} and ${right} can already be promoted`);",
      ]
    - [
        "throw new Error(`${left} and ${right} can already be promoted`);",
        "throw new SyntaxError(`${left} and ${right} can already be promoted`);",
      ]
    - [
        "throw new RangeError(`Clash: ${left}, ${right}`);",
        "throw new Error(`Clash: ${left}, ${right}`);",
      ]
    - [
        "throw new RangeError(`Clash: ${left}, ${right}`);",
        "throw new TypeError(`Clash: ${left}, ${right}`);",
      ]
    - [
        "throw new RangeError(`Clash: ${left}, ${right}`);",
        "throw new SyntaxError(`Clash: ${left}, ${right}`);",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (l === r || find(l, r)) throw new Error(`clash: ${l}, ${r}`);",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (l === r || find(l, r)) throw new TypeError(`clash: ${l}, ${r}`);",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (l === r || find(l, r)) throw new SyntaxError(`clash: ${l}, ${r}`);",
      ]
- why: The field is still unset when the constructor assigns it.
  mutants:
    - ["this.#rules = rules;", "this.#rules ??= rules;"]
    - ["this.#rules = rules;", "this.#rules ||= rules;"]
- why: Lookup infers from the type arguments of a Fact, and never reads its fields.
  mutants:
    - ["readonly left: Left;", "readonly left: Right;"]
    - ["readonly left: Left;", "readonly left: Result;"]
    - ["readonly right: Right;", "readonly right: Left;"]
    - ["readonly right: Right;", "readonly right: Result;"]
    - ["readonly result: Result;", "readonly result: Left;"]
    - ["readonly result: Result;", "readonly result: Right;"]
- why: A pair of kinds has at most one rule, so the order of the list and of the search makes no difference.
  mutants:
    - [
        "...this.#rules, { left, right, convert },",
        "{ left, right, convert }, ...this.#rules,",
      ]
    - [
        "{ left, right, convert }, { left: right, right: left, convert: mirrored },",
        "{ left: right, right: left, convert: mirrored }, { left, right, convert },",
      ]
    - [
        "return this.#rules.find((rule) => rule.left === left && rule.right === right);",
        "return this.#rules.findLast((rule) => rule.left === left && rule.right === right);",
      ]
    - [
        "find(a.kind, b.kind)?.(a, b) ?? find(b.kind, a.kind)?.(b, a).toReversed();",
        "find(a.kind, b.kind)?.(a, b) || find(b.kind, a.kind)?.(b, a).toReversed();",
      ]
    - [
        "find(a.kind, b.kind)?.(a, b) ?? find(b.kind, a.kind)?.(b, a).toReversed();",
        "find(b.kind, a.kind)?.(b, a).toReversed() ?? find(a.kind, b.kind)?.(a, b);",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.findLast(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
      ]
    - ["return make([...rules, { l, r, f }]);", "return make([{ l, r, f }, ...rules]);"]
- why: These tests have no effects, and a rule is found in either order.
  mutants:
    - [
        "if (left === right || this.#find(left, right)) {",
        "if (this.#find(left, right) || left === right) {",
      ]
    - [
        "if (left === right || this.#find(left, right)) {",
        "if (left === right || this.#find(right, left)) {",
      ]
    - [
        "if (left === right || find(left, right) || find(right, left)) {",
        "if (find(right, left) || left === right || find(left, right)) {",
      ]
    - [
        "if (left === right || find(left, right) || find(right, left)) {",
        "if (find(left, right) || left === right || find(right, left)) {",
      ]
    - [
        "rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));",
        "rules.find(({ l, r }) => (l === y && r === x) || (l === x && r === y));",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (find(l, r) || l === r) throw new RangeError(`clash: ${l}, ${r}`);",
      ]
    - [
        "if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);",
        "if (l === r || find(r, l)) throw new RangeError(`clash: ${l}, ${r}`);",
      ]
    - ["const rule = find(a.kind, b.kind);", "const rule = find(b.kind, a.kind);"]
- why: Each result is of one kind and no kind is a subtype of another, so either result may decide the common type.
  mutants:
    - [
        "convert: (a: A, b: B) => readonly [C, NoInfer<C>],",
        "convert: (a: A, b: B) => readonly [NoInfer<C>, C],",
      ]
    - [
        "convert: (a: A, b: B) => readonly [C, D],",
        "convert: (a: A, b: B) => readonly [D, C],",
      ]
    - [
        '): Registry<E | [[A["kind"], B["kind"]], C]>;',
        '): Registry<E | [[A["kind"], B["kind"]], D]>;',
      ]
    - [
        "convert: (a: A, b: B) => readonly [C, D],",
        "convert: (a: A, b: B) => readonly [C, C],",
      ]
    - [
        "f: (a: A, b: B) => readonly [C, NoInfer<C>],",
        "f: (a: A, b: B) => readonly [NoInfer<C>, C],",
      ]
- why: The pair may be read-only or not.
  mutants:
    - [
        "): Readonly<[Look<R, A, B>, Look<R, A, B>]>;",
        "): Required<[Look<R, A, B>, Look<R, A, B>]>;",
      ]
- why: Each kind has one type and none is a subtype of another, so one extends another just when they are the same.
  mutants:
    - ["? [A, B] extends [Left, Right]", "? [Left, Right] extends [A, B]"]
    - ['? A["kind"] extends B["kind"]', '? B["kind"] extends A["kind"]']
    - ["? A | B", "? A & B"]
    - ["? A | B", "? B | B"]
    - ["? A | B", "? A | A"]
    - [
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]",
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [B, A] extends [A, B]",
      ]
    - ["? A", "? B"]
    - [
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]",
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [B, B] extends [B, A]",
      ]
    - [
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]",
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, A] extends [B, A]",
      ]
    - [
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]",
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [A, A]",
      ]
    - [
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]",
        "type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, B]",
      ]
    - ['? [A["kind"]] extends [B["kind"]]', '? [B["kind"]] extends [A["kind"]]']
- why: The types know each rule in both orders.
  mutants:
    - [
        "Facts extends Fact<infer Left, infer Right, infer Result>",
        "Facts extends Fact<infer Right, infer Left, infer Result>",
      ]
    - ["? [A, B] extends [Left, Right]", "? [B, A] extends [Left, Right]"]
    - ["? [A, B] extends [Left, Right]", "? [A, B] extends [Right, Left]"]
    - [
        "type Promotable<Facts, A, B> = undefined extends Common<Facts, A, B> ? never : unknown;",
        "type Promotable<Facts, A, B> = undefined extends Common<Facts, B, A> ? never : unknown;",
      ]
    - [": OrMiss<Lookup<Facts, A, B>>", ": OrMiss<Lookup<Facts, B, A>>"]
    - ["b: B & Promotable<Facts, A, B>,", "b: B & Promotable<Facts, B, A>,"]
    - ["): Both<Common<Facts, A, B>>;", "): Both<Common<Facts, B, A>>;"]
    - ["? { is: Answer<E, A, B> }", "? { is: Answer<E, B, A> }"]
    - ["): Pairs<Answers<E, A, B>>;", "): Pairs<Answers<E, B, A>>;"]
    - [
        '): Registry<E | [[A["kind"], B["kind"]], C]>;',
        '): Registry<E | [[B["kind"], A["kind"]], C]>;',
      ]
    - [
        "...noRule: [Misses<Answers<E, A, B>>] extends [never] ? [] : [never]",
        "...noRule: [Misses<Answers<E, B, A>>] extends [never] ? [] : [never]",
      ]
    - [
        '...noRule: "none" extends Look<R, A, B> ? [never] : []',
        '...noRule: "none" extends Look<R, B, A> ? [never] : []',
      ]
    - [
        "): Readonly<[Look<R, A, B>, Look<R, A, B>]>;",
        "): Readonly<[Look<R, B, A>, Look<R, A, B>]>;",
      ]
    - [
        "): Readonly<[Look<R, A, B>, Look<R, A, B>]>;",
        "): Readonly<[Look<R, A, B>, Look<R, B, A>]>;",
      ]
