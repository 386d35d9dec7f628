import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";
import { compilerLeads } from "../../tutor/types/compiler-leads.ts";
import { RIGHT, writePack } from "./pack.ts";

const folder = writePack(mkdtempSync(join(tmpdir(), "kata-messages-")));
const pack = openPack(folder);
const judge = new Judge();
const suite = await judge.prepare(loadExercise(pack, pack.entries[0]));
afterAll(() => {
  judge.close();
  removeTree(folder);
});

/** The code goes before a right answer, so that its lines count from 1. */
async function leadsFor(code, rest = RIGHT) {
  const text = `${code}\n${rest}`;
  const verdict = await judge.judge(suite, text);
  const { signal } = new AbortController();
  return compilerLeads({
    suite,
    judge,
    text,
    tree: treeOf(text),
    signal,
    verdict,
    failed: verdict.checks[0],
  });
}

test.each([
  ["const a = “one”;", "curly quotation mark", [1]],
  ["const a = 1 > 0 and 2 > 1;", "logical operator", [1]],
  ["class A {\n  private int age;\n}", "stands before the name `age`", [2]],
  ["const a = [n for n in [1]];", "comprehension", [1]],
  ["const a = len([1]);", "`length` property", [1]],
  ["const a = [1].size();", "`length` property", [1]],
  ['new Map<string, number>().put("a", 1);', "`set`", [1]],
  ['new Map<string, number>()["a"] = 1;', "Square brackets reach a dictionary", [1]],
  ["total([], start = 1);", "passes `start` by name", [1]],
  ["const n = 1;\nconst a = 0 <= n < 2;", "Comparisons do not chain", [2]],
  ["class A<T> {\n  make() { return new T(); }\n}", "erased", [1, 2]],
  ["class A<T> {\n  static last: T;\n}", "a type parameter of its own", [2]],
  ['const a = Shelf([], "");', "without `new`", [1]],
  ["class A {\n  a: number;\n  A(a: number) {\n    this.a = a;\n  }\n}", "named after its class", [3, 2]],
  ["class A {\n  a: number;\n  constructor(a: number) {\n    a = a;\n  }\n}", "without `this.`", [4, 2]],
])("a habit from another language is named: %s", async (code, words, lines) => {
  const [first, ...rest] = await leadsFor(code);
  expect(first).toMatchObject({ tells: "cause", lines, text: expect.stringContaining(words) });
  expect(rest).toEqual([]);
});

test.each([
  ['const a = "and" + ("or" + 1;', /logical/],
  ["const a = size + 1;", /Python/],
  ["class A {}\nnew A().append(1);", /another language/],
  ["const a = true < 2;", /bigint|chain/],
  ["const a: number = [1, 2;", /Python|Java/],
  ["const a: { b: 1; c: 2 } = { ...{ b: 1 as const } };", /methods/],
  ["class A {\n  a: number;\n  constructor() { Object.assign(this, { a: 1 }); }\n}", /undefined/],
  ["const a = { b: [1].at(0) };\nconst c: { b: number } = a;", /This value may be missing/],
  ["const [a, b] = [new Map<1, 1>(), new Set()];\nconst c: 1 = b.has(1) ? a.get(1) : 1;", /`has`/],
  ["class A {\n  #a = 1;\n  same(b: object) { return b.#a; }\n}", /has to be declared/],
  ["class A { a = 1; }\nclass B extends A { override a = true; }", /argument/],
  ["function a(b: number[]): number {\n  for (const c of b) return c;\n}", /its tests/],
  ["a = Math.max(1, 2);", /by name/],
  ["const a: Vector = [];", /another language/],
  ["{\n  const dict = 1;\n}\nconst a = dict;", /another language/],
  ["const a = 1 + [2];", /joins lists/],
  ["for (const fn of [1] {}", /another language/],
  ["type A = (b: unknown) => b is 1[;", /another language/],
  ["const MOST = 2;\nconst a = Math.max(1, MOST - 1;", /Types have no arithmetic/],
  ["const a = new Date().size;", /An array/],
  ["const a = { b: 1 }.items;", /dictionary/],
  ["function a(b: { c: 1 }[] | number) { return [...b]; }", /plain object/],
  ["const a: boolean = [1].forEach(() => {});", /`return`/],
  ["let a = 1;\na = true;", /declared/],
  ["interface B {}\nfunction a<T extends B>() { return new B(); }", /is a type parameter/],
  ["function a(b: 'c') {}\nfor (const key in { c: 1 }) a(key);", /items/],
  ["function a(b?: 1[]) {\n  return b === null;\n}\nconst c = (b?: 1[]) => b.length;", /compared/],
  ["function a(b: number[], c?: number) { return b[c]; }", /keyof/],
  ["type A<T extends string> = T;\ntype B = A<1>;", /type parameter/],
  ["class A { constructor(readonly b: 1) {} }\nA.b;", /only a parameter/],
  ["function a<T>(b: T, c: T) {}\na(1, 'c');", /together/],
  ["function a<T extends object>(b: T, c: T[]) {}\na({ d: 1 }, 2);", /constraint/],
  ["function a() { return 1; }\nconst b: string = a();", /`1`/],
  ["function a(b: 1) { return a<1>(b, b); }\nfunction a<T>(b: T, c: T) {}", /type arguments/],
])("nothing is claimed that the code does not bear out: %s", async (code, claim) => {
  const leads = await leadsFor(code);
  expect(leads).toHaveLength(1);
  expect(leads[0].text).not.toMatch(claim);
});

test("the cause comes first, and what only follows from it is left out", async () => {
  const leads = await leadsFor(
    "class A {\n  a: number;\n  constructor() { this(1); }\n  constructor(a: number) { this.a = a; }\n}",
  );
  expect(leads).toMatchObject([{ lines: [3, 4], text: expect.stringContaining("one constructor body") }]);
});

test("two faults that have nothing to do with each other are both explained", async () => {
  const leads = await leadsFor("const a = 1;\na = 2;\nconst b = None;");
  expect(leads.map(({ lines }) => lines)).toEqual([[3], [1, 2]]);
});

test("a message on a right line points to the declaration behind it", async () => {
  const [first] = await leadsFor(
    "interface Box {\n  items?: number[];\n}\nconst count = (box: Box) => box.items.length;",
  );
  expect(first.lines).toEqual([4, 2]);
  expect(first.text).toContain("Line 2 declares `items?: number[]`. The `?` makes it optional");
});

test("a spread is blamed for a method that it leaves out", async () => {
  const [first] = await leadsFor("class A {\n  b() {}\n  c() {}\n}\nconst a: A = { ...new A() };");
  expect(first.text).toContain("neither the methods nor the getters");
});

test("a declaration that lacks its export is pointed to", async () => {
  const [first] = await leadsFor("", RIGHT.replace("export function total", "function total"));
  expect(first).toMatchObject({ lines: [4], text: expect.stringContaining("without `export`") });
});

test.each([
  [
    "const all = [1].map((n) => [n, n]);\nconst some = all.slice(1);\nconst pairs: [number, number][] = some;",
    "On line 1, `[n, n]` is inferred as an array",
    [1, 3],
  ],
  [
    "class A { a = 1; }\nclass B extends A { b = 1; }\nconst same = (x: A, y: A) => x instanceof B && x.b === y.b;",
    "narrows only `x`",
    [3],
  ],
  [
    "function a(b: { c?: string }): string {\n  let c = b.c;\n  if (c === null) c = '';\n  return String().concat(c);\n}",
    "compared with `null`",
    [1, 2, 3, 4],
  ],
  [
    "function a<I, K extends keyof I>(b: new () => I, c: K) {}\na(class { d = 1; }, 'e');",
    "constructor's parameters",
    [1, 2],
  ],
])("the cause behind a mismatch is told: %s", async (code, words, lines) => {
  const [first] = await leadsFor(code);
  expect(first).toMatchObject({ tells: "cause", text: expect.stringContaining(words) });
  expect(first.lines.toSorted()).toEqual(lines);
});

test("of two messages on a line, each is traced by itself", async () => {
  const leads = await leadsFor(
    "const a: number = 1;\nconst b: boolean[] = [];\nconst c: { a: null; b: null } = { a, b };",
  );
  expect(leads.filter(({ text }) => text.includes("`a: number`"))).toHaveLength(1);
});

const TAKES_SIDE = 'function turn(side: "left" | "right") {}';

test.each([
  [
    'const all = ["left"];\nconst some = all.slice(1);\nsome.forEach((one) => turn(one));',
    "`all` has no annotation",
    [1, 3],
  ],
  ['const all: string[] = ["left"];\nconst [one] = all;\nturn(one);', "says `all: string[]`", [1, 3]],
  ['let one = "left";\nturn(one);', "another string could be assigned", [1, 2]],
  ['const all = ["left"];\nfor (const one of all) turn(one);', "even if it is held in a `const`", [1, 2]],
  [
    "interface A { b: 1 }\nconst a: A = { b: 1 };\nconst read = (key: string) =>\n  a[key];",
    "says `key: string`",
    [3, 4],
  ],
])("a string that is too wide is followed back: %s", async (code, words, lines) => {
  const [first] = await leadsFor(`${code}\n${TAKES_SIDE}`);
  expect(first.text).toContain(words);
  expect(first.lines.toSorted()).toEqual(lines);
});

test.each([
  ["const all: string[] = [];\nall.map((one) => one.trim()).forEach((one) => turn(one));", [2, 3]],
  ["const all: string[] = [];\nturn(all.join());", [2, 3]],
  ["const all: number[] = [];\nconst a: boolean = all.length;", [2]],
  ["const n: number = 1;\nconst a: boolean = Math.abs(n);", [2]],
  ["const n: number = 1;\nconst a: boolean = { n, m: 2 };", [2]],
  ["const all: number[] = [];\nall.map((one): boolean => one > 0).push(1);", [2]],
  ["interface A { b: number }\nconst a: Readonly<A> = { b: 1 };\na.b = 2;", [2, 3]],
  ["class A { constructor(b: 1) {} }\nfunction take(a: A) {}\ntake(new A());", [1, 3]],
  ["const pair: number[] = [1, 2];\nfunction add(a: number, b: number) {}\nadd(...pair);", [1, 3]],
])("only a declaration that decides the type is named: %s", async (code, lines) => {
  const [first] = await leadsFor(`${code}\n${TAKES_SIDE}`);
  expect(first.lines.toSorted()).toEqual(lines);
});

test.each([
  ['new Error("a", { reason: 1 });', "It has only `cause`."],
  ['const a: Record<"b" | "c", 1> = { b: 1 };', "an entry for every one of its keys"],
  [
    "function fill(a: { b?: number }): { b: number } {\n  a.b ??= 1;\n  return a;\n}",
    "as line 2 does, narrows only",
  ],
  ['const a = { b: "c" };\nconst d: { b: "c" }[] = [];\nd.push(a);', "is widened to `string`"],
  ["const a = new Array(2);\nconst b: string = a;", "Nothing there says what it will hold"],
  ['const a = { b: "c" };\nconst d: { b: "c" } | { b: "e" } = a;', "is widened to `string`"],
])("a message is told with what lies behind it: %s", async (code, words) => {
  expect((await leadsFor(code))[0].text).toContain(words);
});

test.each([
  ['casts ("as const" and "satisfies" are fine)', "take your word for a type"],
  ['the "!" assertion', "take your word that a value is there"],
  ['"any"', "turns the compiler's checks off"],
])("a broken rule is given its reason: %s", async (what, words) => {
  const failed = { problems: [{ cause: "rule", text: `This exercise forbids ${what}.`, line: 3 }] };
  const leads = await compilerLeads({ suite, judge, text: RIGHT, verdict: { checks: [] }, failed });
  expect(leads).toMatchObject([{ lines: [3], text: expect.stringContaining(words) }]);
});

test.each([
  [
    "interface Pet { twin(): Pet }\nfunction copy<P extends Pet>(pet: P): P {\n  return pet.twin();\n}",
    "takes `twin` from the constraint (line 1)",
  ],
  [
    "function one<K extends string>(key: K): Record<K, number> {\n  return { [key]: 1 };\n}",
    "comes from the computed key `[key]`",
  ],
])("what a generic function cannot know is told: %s", async (code, words) => {
  expect((await leadsFor(code))[0].text).toContain(words);
});

test.each([
  "function one<K extends string>(key: K): Record<string, string> {\n  return { [key]: 1 };\n}",
  "function size<P extends { n: number }>(pet: P): string {\n  return pet.n;\n}",
])("a plain mismatch is not put down to a type parameter: %s", async (code) => {
  expect((await leadsFor(code))[0].text).not.toMatch(/computed key|from the constraint/);
});

test("a message that repeats leaves room for the line behind it", async () => {
  const [first] = await leadsFor(`const side: string = "left";\n${"turn(side);\n".repeat(6)}${TAKES_SIDE}`);
  expect(first.text).toMatch(/^On lines 2 to 5, among others, the compiler says.*line 1\b/is);
});

test("`+` is said not to join arrays when one goes by a type parameter, and not of a looked-up type", async () => {
  const [named] = await leadsFor("const join = <T extends unknown[]>(a: T, b: [1]) => a + b;");
  expect(named).toMatchObject({ lines: [1], text: expect.stringContaining("joins lists") });
  const [other] = await leadsFor("const add = <T, K extends keyof T>(a: T[K], b: T[K]) => a + b;");
  expect(other.text).not.toContain("joins lists");
});
