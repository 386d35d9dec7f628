// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are code
import { expect, test } from "vitest";
import { Tree } from "../../syntax/tree.ts";
import { applyEdit } from "../../tutor/repair/edit.ts";
import { pitfallsIn } from "../../tutor/repair/pitfalls/find.ts";
import { reasonFor } from "../../tutor/repair/reasons/reason.ts";
import { fitsFailure } from "../../tutor/repair/search/fit.ts";
import { onlySilences } from "../../tutor/repair/search/silencing.ts";
import { drawsLess } from "../../tutor/repair/search/vetting.ts";

/** `«old→new»` marks the edit. */
function reasonIn(code) {
  const side = (which) => Tree.of(code.replace(/«(.*?)→(.*?)»/gs, which));
  return reasonFor(side("$1"), side("$2"));
}
const inFunction = (body) => `function f(xs, n, m) { use(xs, n, m); ${body} }`;

test.each([
  [
    "if (n «>=→>» m) throw new Error();",
    "true also when `n` is exactly `m`, so the `throw` on line 1 refuses",
  ],
  [
    "if (!(n «<→<=» m)) throw new Error();",
    "false when `n` is exactly `m`, so the `throw` on line 1 refuses",
  ],
  ["for (let i = n; i «>→>=» 0; i--) use(i);", "the loop stops too soon"],
  ["if (n < 0 «&&→||» m < 0) throw new Error();", "gets past the `throw`"],
  ["if (n < 0« → || !Number.isInteger(n)») throw new Error();", "can be false even when `n` is not a whole"],
  ["if (n < 0« || m > 9→») return 1;", "`m > 9` is enough by itself"],
  ["n «=→+=» m;", "replaces what `n` held"],
  ["return «n - m→m - n»;", "the wrong way round"],
  ["return «n + m * 2→(n + m) * 2»;", "not grouped as you mean"],
  ["return xs.«pop→shift»();", "takes the last item"],
  ["return xs.length > «4→3»;", "the limit `4` in `xs.length > 4` is one too high"],
  ["return new Box(«xs→[...xs]»);", "the very same object and not a copy"],
  ["return «[...xs]→xs»;", "only looks like `xs`"],
  ["return «xs→Object.freeze(xs)»;", "left open to change"],
  ["return g(«n, m→m, n»);", "passes `n` before `m`"],
  ["return { «...xs, n→n, ...xs» };", "the later one wins"],
  ["const end = 1; return xs.slice(n«→, end»);", "`end`, from line 1, is never used"],
  ["return xs[«n→m»];", "`xs[n]` uses `n`, from line 1, where a different"],
  ["const ys = g(this.a); return h(«ys→this.a»);", "the original itself is needed"],
  ["switch (true) { «case n === 0:→» case m > 1: return 1; }", "before the later cases"],
  ["const ys = g(xs); return h(«xs→ys»);", "still the value from before line 1"],
  ["«→throw »new Error();", "Nothing throws it"],
  ["«→if (xs.length === 0) return 0;» return n;", "the case in which `xs` is empty"],
  ["«xs.push(n); if (n < 0) throw 1;→if (n < 0) throw 1; xs.push(n);»", "runs before the test"],
  ["«if (n) g(); else if (m) h();→if (m) h(); else if (n) g();»", "`n` is tested before `m`"],
  ["«throw new Error(`want ${n}`)→throw new Error(`want ${n}: ${m}`)»;", "leaves out a value"],
  ["const to = n« || m→»; return to;", "in the place of every falsy value"],
  ["return fc.«nat→integer»();", "no negative number"],
  ["return «xs.get(n) ?? →»g(m);", "settles for `xs.get(n)`"],
  ["const a = xs[0] ?? []; return «a→m».length;", "from the first item of `xs`"],
  ["const a = g(n); return h(«a→m»);", "sets to `g(n)`"],
  ["return xs.length === «0→1»;", "singles out exactly `0`"],
  ["return n« * m→»;", "multiplies by `m`"],
  ["«if (n) g();→» return m;", "also does `g();`"],
  ["«if (n) g(); if (m) h();→if (m) h(); if (n) g();»", "runs before the test"],
  ["for (const x of xs) { g(x); «→return x;» }", "goes on after this block"],
  ["xs.splice(n«→, 1»);", "given no count"],
  ["return «new Set(xs)→xs»;", "occurs a second time"],
  ["return new «Int32Array→Int8Array»(n);", "not the class of array"],
  ["return n < «0.1→Number.EPSILON»;", "not the value that belongs"],
  ["const min = 1, max = 2; return g(«min→max», min, max);", "uses `min`, more than once"],
  ["return xs.slice(0, -«2→1»);", "`-2` in `xs.slice(0, -2)` is one too low"],
  ["if (n) «return →»g(n); h(m);", "what comes after it is skipped"],
  ["return [«n, ...xs→...xs, n»];", "the wrong order"],
  ["«→if (m < xs.length) return 0;» h(m < xs.length - 1);", "`m` is below `xs.length`"],
  ["«→if (n < 1) return 0;» return n;", "`n` is below 1"],
  ["const { «a→b»: c } = xs; return c;", "reads the key `a`"],
  ["for (const x of xs) if (x) «break→continue»;", "leaves the whole loop"],
])("an edit to a value has its reason: %s", (body, reason) => {
  expect(reasonIn(inFunction(body))).toContain(reason);
});

test.each([
  ["class A { «→readonly »size = 1; }", "`size` is declared as an ordinary, writable"],
  ["interface A { size«?→»: number }", "makes `size` optional"],
  [
    "function f<T>(a: T, b: «T→NoInfer<T>») { use(a, b); }",
    "`T`, in the type of `b`, takes part in inference",
  ],
  ["function f<«→const »T>(a: T) { use(a); }", "widens literals"],
  ["function f(): string« | undefined→» {}", "the result of `f`, includes `undefined`"],
  ["const kinds«: string[]→» = [];", "all that the compiler remembers of `kinds`"],
  ["function f(a: «any→unknown») { use(a); }", "checks off"],
  ["type A<B, C> = «B extends C→C extends B» ? 1 : 2;", "whether every `B` fits `C`"],
  ["class A { «private→protected» n = 1; }", "hidden from code"],
  ["class A { «protected→private» n = 1; }", "every subclass"],
  ["let a: «number→Nat»;", "not the type that belongs"],
  ["type A = «Pick→Omit»<B, 'a'>;", "keeps only the keys"],
])("an edit to a type has its reason: %s", (code, reason) => {
  expect(reasonIn(code)).toContain(reason);
});

test.each([
  ["a chain of comparisons", "return 0 <= n «<→===» m;"],
  ["a test's value in a message", "throw new Error(`got ${«n→3»}`);"],
  ["a test's value as a word", 'throw new Error("got «many→8»");'],
  ["a return that strands code", "«→return »g(n); g(m);"],
  ["an overwrite afterwards", "if (n) this.a = 0; «→this.a = m;»"],
  ["a second guard beside the faulty one", "«→if (n > 3) throw 1;» if (n > 4) throw 1;"],
  ["a guard for a case that is tested", "«→if (n < 0) throw 1;» g(n >= 0);"],
  ["a message in other words", 'throw new Error("«no such thing→unknown key»");'],
  ["a generator that ignores its limit", "return fc.«integer→nat»({ min: 20 });"],
  ["a generator that draws less", "return fc.«float→nat»();"],
  ["a name that is listed twice", 'return ["a", "«b→a»"];'],
  ["a copy that is only printed", "return `${«xs→[...xs]»}`;"],
  ["a case that is listed twice", "switch (n) { case «1→2»: case 2: g(); }"],
  ["a length that cannot be", "if (xs.length === «0→(-1)») return 1;"],
  ["a value compared with itself", "return n === «m→n»;"],
  ["lists that are never the same", "return [n] «===→!==» [m];"],
  ["a filter that keeps everything", "return xs.«map→filter»((x) => [x]);"],
  ["a type that nothing has", "let a: number «|→&» boolean;"],
  ["a copy that is only read", "return «xs→[...xs]».map(g);"],
  ["a set as a copy", "return g(«xs→new Set(xs)»);"],
  ["a difference without its first term", "return «n - →»m;"],
  ["a list cut down to one item", "return «[n, m]→n»;"],
  ["a type argument as a value", "return xs.reduce«→<T>»(g, n);"],
  ["a text as a bigint", 'return g(«1→"1"»);'],
  ["an iterator as a shared object", "return g(«xs.keys()→[...xs.keys()]»);"],
  ["a running maximum as a limit", "return «n→Math.max(n, m)»;"],
  ["another key as a computed one", "return «xs.first→xs[n]»;"],
  ["an option as a function of `Math`", "return g({ «min→max»: n });"],
  ["a `break` of a `switch` as a loop's", "for (const x of xs) switch (x) { case 1: «break→continue»; }"],
  ["a printed message as an error", "«console.log(n)→throw new Error(m)»;"],
  ["a rewrite", "return «n + 1→g(m) ? 2 : 3»;"],
])("%s is not offered", (_, body) => {
  expect(reasonIn(inFunction(body))).toBeUndefined();
});

test("an overload is not made the same as another", () => {
  expect(reasonIn("function f(a: A): 1; function f(a: «B→A»): 2; function f(a) { g(a); }")).toBeUndefined();
});

test("an edit that only takes an overload out of the way is not offered", () => {
  expect(reasonIn("function f(a: «A→B»): C; function f(a) { return a; }")).toBeUndefined();
  expect(reasonIn("function f(a: A): «C→D»; function f(a) { return a; }")).toContain(
    "not the type that belongs",
  );
});

test("an edit that leaves a parameter unread is not offered", () => {
  expect(reasonIn("function f(a, b) { return g(a, «b→a»); }")).toBeUndefined();
});

// Each function is meant to give the value beside it, and does so only once its pitfall is undone.
test.each([
  ["let s = 0; for (const x in [5]) s += x; return s;", 5, "goes through the keys"],
  ["return [1].map((x) => { x * 2; });", [2], "does not return its last expression"],
  ["return [1].map((x) => { x: x });", [{ x: 1 }], "open a block"],
  ['const a = 1; return "is ${a}";', "is 1", "ordinary quotes"],
  ['const a = 1; return "is {a}";', "is 1", "ordinary quotes"],
  ["let a; return a == null;", false, "cannot tell `null` from `undefined`"],
  ["let a; return a === null;", true, "a second empty value"],
  ["const a = 0; return a || 9;", 0, "every falsy value"],
  ["const a = 0; return a ? 1 : 2;", 1, "as if it were missing"],
  ["const a = []; return !a;", true, "even when it is empty"],
  ["const a = [1]; return a === [1];", true, "one and the same array"],
  ["const a = NaN; return a === NaN;", true, "equal to nothing"],
  ["return 3 > 2 > 1;", true, "do not chain"],
  ["return [1, 2][-1];", 2, "negative index"],
  ["return [10, 9].sort();", [9, 10], "as text"],
  ["const a = [2, 1]; const b = a.sort(); return a;", [2, 1], "changes `a` itself"],
  ["return 7 / 2;", 3, "no integer division"],
  ["return -1 % 5;", 4, "takes the sign"],
  ["return 2 ^ 3;", 8, "not a power"],
  ['return "a" in ["a"];', true, "does not search the values"],
  ["const m = new Map([[1, 2]]); return m[1];", 2, "square brackets"],
  ["const m = new Map([[1, 2]]); return Object.keys(m);", [1], "always empty"],
  ["[1].forEach((x) => { if (x) return x; }); return 0;", 1, "leaves only the callback"],
  [
    "[1, 2].forEach((x) => { if (x > 1) return false; return true; }); return true;",
    false,
    "`return false;`",
  ],
  ["[1, 2].forEach((x) => { return x < 2; }); return true;", false, "leaves only the callback"],
  [
    'try { const console = { assert() {} }; console.assert(1 > 2, "no"); } catch { return 1; }',
    1,
    "never throws",
  ],
  ['try { const console = { warn() {} }; console.warn(""); } catch { return 1; }', 1, "only prints"],
  ["const a = [1], b = [1, 2]; return a.every((x, i) => x === b[i]);", false, "starts the same way"],
  ["const a = [1], b = []; try { a.map((x, i) => x + b[i]); } catch { return 1; }", 1, "by position"],
  ["const a = [1], b = []; try { Math.min(a.length, b.length); } catch { return 1; }", 1, "shorter list"],
  ["return Math.abs(1 - 1.01) < 0.1;", false, "merely close"],
  ['const key = (a, b) => a + "|" + b; return key("|", "") === key("", "|");', false, "share a key"],
  ["const a = Infinity; return Math.abs(a - a) < 0.1;", true, "the same infinity"],
  ["let n = 0; const or = (a, b) => a ?? b, g = () => n++; or(1, g()); return n;", 0, "before the call"],
  ["const a = [1]; for (let x of a) x = 2; return a;", [2], "only the local name"],
  ["const a = new Int8Array(1); return a.subarray(0).buffer === a.buffer;", false, "a view"],
  ["const a = new Map([[1, []]]); return new Map(a).get(1) === a.get(1);", false, "only the outer map"],
  ["const a = new Set([1]); return `${a}`;", "1", "[object Set]"],
  ["const a = []; return a?.length ? 1 : 2;", 1, "taken for a missing one"],
  ["let n = 0; const a = { get b() { return n; }, get c() {} }; n++; return a.b;", 0, "is a getter"],
  ["let a = [1]; a.concat([2]); return a;", [1, 2], "throws that away"],
  ["const a = []; return a.push(5);", [5], "new length"],
  ["return Array(1).map(() => 5);", [5], "empty slots"],
  ["const a = Array(2).fill([]); return a[0] === a[1];", false, "one object in every slot"],
  ['const a = null; return typeof a === "object";', false, "`typeof null`"],
  ["let a = 1; if (a = 2) return 1; return 0;", 0, "assigns, and does not compare"],
  ["const s = new Set([1]); return [1].every(s.has);", true, "does not remember its object"],
  ["let a; switch (1) { case 1: a = 1; case 2: a = 2; } return a;", 1, "runs on into the next"],
  ["const a = { r: [] }; const b = { ...a }; return a.r === b.r;", false, "only the top level"],
  ["const a = { n: undefined }; return { n: 1, ...a };", { n: 1 }, "overwrites the default"],
  ["const n = NaN; try { if (n < 0) throw 1; } catch { return 1; }", 1, "every comparison with `NaN`"],
  ['const n = "x"; try { if (n < 0 || n > 9) throw 1; } catch { return 1; }', 1, "no number at all"],
  ['return Number.isNaN(Number(" "));', true, "more than numerals"],
  ["const a = { k: undefined }; return a.k === undefined;", false, "a key that is missing"],
  ['return "a" instanceof String;', true, "a primitive"],
  ["return Array(...[2]);", [2], "takes it for a length"],
  [
    "class A { static of() { return new A(); } } class B extends A {} return B.of() instanceof B;",
    true,
    "subclass",
  ],
  ['return ["1", "1"].map(parseInt);', [1, 1], "the base"],
  ["const a = [1, 2]; delete a[0]; return a;", [2], "leaves an empty slot"],
  ["const a = [1, 2], i = 0; return a[i - 1];", 2, "falls below 0"],
  [String.raw`return /\A\d\z/.test("4");`, true, "anchors"],
  [String.raw`return /\d/.test("4x");`, false, "both ends"],
  ['const a = /x/g; a.test("x"); return a.test("x");', true, "where its last match ended"],
  ["function g(n) { return n + 1; } let n = 1; g(n); return n;", 2, "is thrown away"],
  ["class A { n = 1; } return new A().constructor().n;", 1, "only with `new`"],
  ["const a = new Array(1); for (const i in a) a[i] = 5; return a[0];", 5, "skips empty slots"],
  ["return Math.round(1.5);", 1.5, "fraction"],
  ["class A extends Array { constructor() { super(2); } } return new A().length;", 0, "reserve room"],
  ["const a = []; return a.slice(0) === a;", true, "makes a copy"],
  ["let n = 0; const a = { get b() { return n++; } }; return n;", 1, "is a getter"],
  ["return Object.assign({}, { n: 1 }, { n: undefined });", { n: 1 }, "copies a key of"],
  ["const a = Array(1); a.forEach((_, i) => { a[i] = 5; }); return a[0];", 5, "starts as `Array(1)`"],
  ["const a = { r: [] }; return Object.assign({}, a).r === a.r;", false, "only the top level"],
  ["const n = Infinity; return Math.floor(n) !== n;", true, "rounding leaves"],
  ["const n = Infinity; try { if (n < 0) throw 1; } catch { return 1; }", 1, "no limit that `Infinity`"],
  ['const k = "a"; return { k: 1 };', { a: 1 }, "spelt `k`"],
  ["const a = [0, 1], b = a.map((n) => n + 1); return [...a, ...b];", [0, 1, 2], "some items twice"],
  ["const a = [], b = {}; return typeof a === typeof b;", false, "one class from another"],
  ["const a = JSON.stringify([1, 2]); return JSON.stringify([2, 1]) === a;", true, "another order"],
  [
    "const a = [], b = [1]; try { a.map((x, i) => { if (i >= b.length) throw 1; return b[i]; }); } catch { return 1; }",
    1,
    "`b` is the longer one",
  ],
  ["return Number.isNaN(1 / 0);", true, "picks out only"],
  ["return Number.isFinite(0.5);", false, "true for a fraction"],
  ["return Object.isFrozen(Object.seal({ n: 1 }));", true, "can still be assigned"],
])("a pitfall is undone as it was meant: %s", (body, meant, why) => {
  const text = `function f() { ${body} }`;
  const run = (code) => {
    try {
      return new Function(`${code}; return f();`)();
    } catch (error) {
      return error;
    }
  };
  const undone = pitfallsIn(Tree.of(text)).filter((one) => one.meant && one.why.includes(why));
  expect(run(text)).not.toEqual(meant);
  expect(undone.map((one) => run(applyEdit(text, one.meant)))).toContainEqual(meant);
});

test.each([
  ["class A { private n = 1; m() { return this.n; } }", "class A { #n = 1; m() { return this.#n; } }"],
  [
    "class A { constructor(readonly n) { } }",
    "class A { constructor(readonly n) {\nObject.freeze(this); } }",
  ],
])("a modifier that binds only the compiler is tried as one that lasts: %s", (code, meant) => {
  expect(pitfallsIn(Tree.of(code)).map((one) => applyEdit(code, one.meant))).toEqual([meant]);
});

test("`readonly` is told of every such field, and not blamed if locking the others does as well", () => {
  const text = "class A { readonly a = 1; b = 2; constructor(readonly c) { } }";
  const [{ why, control }] = pitfallsIn(Tree.of(text));
  expect(why).toContain("`a` and `c` are ordinary properties");
  expect(control.text).toMatch(/^\s*Object\.defineProperty\(this, "b", [^;]*; Object\.seal\(this\);$/);
});

test("a default that a call makes once is a suspect, as a literal is", () => {
  const text = "const blank = zeros(3); function f(xs = blank) { return xs; }";
  expect(pitfallsIn(Tree.of(text)).map(({ why }) => why)).toEqual([
    expect.stringContaining("made once on line 1"),
  ]);
});

test("a list as a key is no pitfall for a `get` of the answer's own", () => {
  const isBlamed = (text) => pitfallsIn(Tree.of(text)).some(({ why }) => why.includes("never found"));
  expect(isBlamed("grid.get([1, 2]);")).toBe(true);
  expect(isBlamed("class Grid { get(at) { return at; } } grid.get([1, 2]);")).toBe(false);
});

test.each([
  ["{}", "{ minLength: 1 }", true],
  ["{ maxLength: 4 }", "{ maxLength: 3 }", true],
  ["{ minLength: 1 }", "{ minLength: 0 }", false],
  ["{ maxLength: 4 }", "{}", false],
])("whether a generator draws less, from %s to %s", (before, after, isLess) => {
  expect(drawsLess(Tree.of(`fc.string(${before});`), Tree.of(`fc.string(${after});`))).toBe(isLess);
});

test("collections at the top level are tried as if each call began with them empty", () => {
  const text =
    "const a = new Set(); const b = []; export function f(n) { b.push(n); return a.add(n).size + b.length; }";
  const { meant } = pitfallsIn(Tree.of(text)).find(({ why }) => why.includes("`a` and `b` are made once"));
  expect(new Function(`${applyEdit(text, meant).replace("export", "")} f(1); return f(2);`)()).toBe(2);
});

test("a comparison is tried by contents only for objects", () => {
  const text = "((a, b) => a === b)(NaN, Infinity)";
  const { meant } = pitfallsIn(Tree.of(text)).find(({ why }) => why.includes("one and the same"));
  expect(new Function(`return ${applyEdit(text, meant)}`)()).toBe(false);
});

test.each([
  "class B { a: A; constructor() { this.a = { n: 1 }; } }",
  "function f(): A { return { n: 1 }; }",
  "const a: A = { n: 1 };",
])("a literal in a class's place is tried as an instance: %s", (code) => {
  const meantAfter = (declared) => pitfallsIn(Tree.of(`${declared} ${code}`)).map(({ meant }) => meant.text);
  expect(meantAfter("class A { n = 0; }")).toEqual(["Object.setPrototypeOf({ n: 1 }, A.prototype)"]);
  expect(meantAfter("interface A { n: number }")).toEqual([]);
});

test.each([
  ["class A { b = this.a + 1; a = 1; }", "reads `this.a` before line 1"],
  ["class A { b = this.a; constructor(readonly a: number) {} }", "reads `this.a` before line 1"],
  ['typeof a === "array";', "never gives"],
  ["class A { constructor(a) { a = a; } }", "only the local name"],
  ["[].sort((a, b) => a > b);", "a boolean"],
])("a pitfall that needs no trial is sure: %s", (code, why) => {
  expect(pitfallsIn(Tree.of(code))[0]).toMatchObject({ isSure: true, why: expect.stringContaining(why) });
});

test.each([
  ["function f(a) { a = g(a); return [...a]; }", "never read again"],
  ["function f(a) { g(() => a); a = 2; }", "never read again"],
  ["class Stack { push(n) { return this; } } const b = a.push(1);", "new length"],
])("right code is no suspect: %s", (code, why) => {
  expect(pitfallsIn(Tree.of(code)).filter((one) => one.why.includes(why))).toEqual([]);
});

test("a pair that `map` makes is tried as a tuple", () => {
  const [{ meant }] = pitfallsIn(Tree.of("const ys = xs.map((x) => [x, 1]);"));
  expect(meant.text).toBe("[x, 1] satisfies [unknown, unknown]");
});

test.each([
  ["const a«: Pair→» = g();", 1, true],
  ["const a: «Pair→Pair | undefined» = g();", 1, true],
  ["function f()«: Pair→» {\nreturn g(); }", 2, true],
  ["const a«: string[]→» = g();\nh(a);", 2, false],
  ["const a: «string→number» = 1;", 1, false],
])("whether an edit only silences the compiler: %s", (code, line, silences) => {
  const side = (which) => Tree.of(code.replace(/«(.*?)→(.*?)»/gs, which));
  const problems = [{ text: "TS2322: Type 'A' is not assignable to type 'B'.", line }];
  expect(onlySilences(side("$1"), side("$2"), problems, false)).toBe(silences);
});

const MISSING = { cause: "thrown", text: "TypeError: Cannot read properties of undefined (reading 'a')" };
const UNEQUAL = { cause: "assertion", text: "expected 1 to be 2", expected: "2", received: "1" };

test.each([
  ["return g(«xs[0]→{ ...xs[0] }»);", UNEQUAL, MISSING],
  ["return «xs→Object.freeze(xs)»;", UNEQUAL, MISSING],
  ["return «xs.a→xs?.a»;", MISSING, UNEQUAL],
])("a reason is given only for a failure of its kind: %s", (body, fitting, other) => {
  const why = reasonIn(inFunction(body));
  expect([fitsFailure(why, [fitting]), fitsFailure(why, [other])]).toEqual([true, false]);
});

test("`substring` is told not to count from the end, and a chain is quoted without its line break", () => {
  const [{ why }] = pitfallsIn(Tree.of("const rest = word\n  .substring(0, -2);"));
  expect(why).toContain("`word.substring(0, -2)` is always the empty string");
});
