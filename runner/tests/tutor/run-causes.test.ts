import { afterAll, expect, test } from "vitest";
import { Judge } from "../../judge/index.ts";
import { faultyPart } from "../../tutor/evidence/faulty-part.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";
import { withoutIdle } from "../../tutor/evidence/run/idle-lines.ts";
import { watch, watchOther } from "../../tutor/evidence/run/watch.ts";
import { mistakeHint } from "../../tutor/hints/mistake-hint.ts";
import { observe } from "../../tutor/hints/observation.ts";
import { runHints } from "../../tutor/hints/run/run-hints.ts";
import { tryTraps } from "../../tutor/hints/run/trap-trials.ts";
import { sharingHints } from "../../tutor/pictures/sharing-hints.ts";
import { rank } from "../../tutor/rank.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { exercise as sample } from "../judge/sample.ts";

const judge = new Judge();
afterAll(() => judge.close());

async function subjectOf(text, check, rights = []) {
  const names = [...text.matchAll(/export \w+ (\w+)/g)].map(([, name]) => name);
  const examples = `import { expect, test } from "vitest";\nimport { ${names} } from "./sample";\ntest("it works", () => {\n${check.replaceAll("; ", ";\n")};\n});`;
  const suite = await judge.prepare({ ...sample, diagnoses: [], starter: text, examples, hidden: undefined });
  const verdict = await judge.judge(suite, text);
  const [failed, { signal }] = [nextFailure(verdict), new AbortController()];
  expect(failed.name).toBe("it works");
  return { suite, judge, text, tree: treeOf(text), verdict, failed, rights, signal };
}

async function storyOf(...args) {
  return runHints(await watch(await subjectOf(...args)), undefined)[0] ?? { text: "" };
}

test.each([
  ["written out", "", "[x, y]"],
  ["from a helper", "const keyOf = (x: number, y: number) => ({ x, y });", "keyOf(x, y)"],
])("a key that is equal but new is not found: %s", async (_, helper, key) => {
  const text = `${helper} export class Board { #marks = new Set<object>();
mark(x: number, y: number) { this.#marks.add(${key}); }
isMarked(x: number, y: number) { return this.#marks.has(${key}); } }`;
  const hint = await storyOf(
    text,
    "const b = new Board(); b.mark(1, 2); expect(b.isMarked(1, 2)).toBe(true)",
  );
  expect(hint).toMatchObject({ tells: "cause", lines: [3, 2], text: expect.stringContaining("by identity") });
});

test("a key that is looked up by the very object is not blamed", async () => {
  const text = `export function f() { const key = [1, 2]; const all = new Map<object, number>();
all.set(key, 1);
return all.get(key); }`;
  expect((await storyOf(text, "expect(f()).toBe(2)")).text).not.toContain("identity");
});

test("an assignment to `__proto__` makes no field", async () => {
  const text =
    "export function f(key: string) { const all: Record<string, number> = {};\nall[key] = 1;\nreturn all; }";
  const hint = await storyOf(text, "expect(Object.keys(f('__proto__'))).toEqual(['__proto__'])");
  expect(hint).toMatchObject({ lines: [2], text: expect.stringContaining("inherited setter") });
});

test("a field that an update replaces is no lost entry", async () => {
  const head = "export function f(all: Record<string, object>, key: string) {";
  const { text } = await storyOf(
    `${head} const copy = { ...all };\ncopy[key] = { b: 3 };\nreturn copy; }`,
    "expect(Object.values(f({ in: { a: 'x', b: 2 } }, 'in').in)).toEqual(['x', 3])",
    [`${head} return { ...all, [key]: { ...all[key], b: 3 } }; }`],
  );
  expect(text).not.toContain("entry is lost");
});

test("a list that is flattened is traced to the call that does it", async () => {
  const text =
    "const loose = (all: unknown[]) => all.flat();\nexport function g(all: unknown[]) { return { all: loose(all) }; }";
  const hint = await storyOf(text, "expect(g([['a', 'b'], 'c']).all).toEqual([['a', 'b'], 'c'])");
  expect(hint).toMatchObject({ lines: [1, 2], text: expect.stringContaining("has to stay one item") });
});

test("a change to an input is put down to the line that calls its method", async () => {
  const box = "export class Box { size = 1;\ngrow() { this.size++; } }\nexport function grown(box: Box) {\n";
  const hint = await storyOf(
    `${box}box.grow();\nreturn box; }`,
    "const b = new Box(); grown(b); expect(b.size).toBe(1)",
    [`${box}return { size: box.size + 1 }; }`],
  );
  expect(hint.lines).toEqual([4]);
});

test("a value that is copied along is out of date", async () => {
  const text = `export class Page { #all: { name: string; title: string };
constructor(name: string) { this.#all = { name, title: name }; }
rename(name: string) { this.#all = { ...this.#all, name }; }
get title() { return this.#all.title; } }`;
  const hint = await storyOf(text, "const p = new Page('old'); p.rename('new'); expect(p.title).toBe('new')");
  expect(hint.text).toContain("still gives what was stored before");
});

test("a closure's variable is not said to be made only once", async () => {
  const text =
    "function counter() {\nlet n = 0;\nreturn () => { n += 1; }; }\nexport const tick = counter();";
  const hint = await storyOf(text, "tick(); expect(typeof tick()).toBe('object')");
  expect(hint.text).toContain("from line 2, lives on after the call that declared it");
});

test("a wrong field is not put down to the spread after it", async () => {
  const text = "export function f(more: object) { return { size: 1, ...Object.freeze(more) }; }";
  expect((await storyOf(text, "expect(f({})).toEqual({ size: 2 })")).text).not.toContain("overwrites");
});

test("a 0 in the other branch is no proof that the condition is wrong", async () => {
  const text = "export function f(n: number, least: number) { return n > least ? n : least; }";
  expect((await storyOf(text, "expect(f(3, 0)).toBe(0)")).tells).toBe("story");
});

test.each([
  ["a changed test", "if (n > 1)", true],
  ["an added test", "if (n === 2) return 'big'; if (n > 5)", false],
])("a case is sent the other way only where that was tried: %s", async (_, edit, isTold) => {
  const text = "export function f(n: number) {\nif (n > 5) return 'huge';\nreturn 'small'; }";
  const subject = await subjectOf(text, "expect(f(2)).not.toBe('small')");
  const run = await watch(subject);
  const log = await watchOther(subject, run.record, text.replace("if (n > 5)", edit));
  expect(runHints(run, { log, lines: [2] }).some((hint) => hint.text.includes("other way"))).toBe(isTold);
});

test("long values are shown where they differ", async () => {
  const text = "export function f() { return 'a'.repeat(170) + 'wrong'; }";
  const { verdict, failed } = await subjectOf(text, "expect(f()).toBe('a'.repeat(170) + 'right')");
  expect(observe(verdict, failed, { parts: [], untouched: [] }, []).text).toMatch(/It got .*awrong.*aright/);
});

test("the line that hands out a stored object is named", async () => {
  const text =
    "export class Bag {\n#items = [1];\nitems() {\nreturn this.#items; }\nsize() { return this.#items.join(); } }";
  const check = "const bag = new Bag(); bag.items().push(7); expect(bag.size()).toBe('1')";
  const [hint] = await sharingHints(await subjectOf(text, check));
  expect(hint.text).toContain("line 4 gives a reader that very object");
});

test("a copy is traced to the line that has it built again", async () => {
  const text =
    "export const spot = (x: number) => ({ x });\nexport const same = (old: { x: number }) => spot(old.x);";
  const [hint] = await sharingHints(await subjectOf(text, "const a = spot(1); expect(same(a)).toBe(a)"));
  expect(hint.lines).toEqual([2, 1]);
});

test("of two equal inputs, neither is called a copy", async () => {
  const text = "export function first(_: number[], b: number[]) { return b; }";
  const check = "const a = [1]; const b = [1]; expect(first(a, b)).toBe(a)";
  expect(await sharingHints(await subjectOf(text, check))).toEqual([]);
});

test("a wrong value that shows in right exports is told in the part that a right one mends", async () => {
  const textWith = (result) => `export function none() { return () => 0; }
export function read(get: () => number) { return get(); }
export function less(get: () => number, by: number) {
if (by === 0)
return ${result};
return () => get() - by; }`;
  const right = textWith("get");
  const subject = await subjectOf(textWith("none()"), "expect(read(less(() => 4, 0))).toBe(4)", [right]);
  const faulty = await faultyPart(subject.tree, subject.suite, subject.failed, [treeOf(right)], judge);
  expect(faulty).toMatchObject({ part: { name: "less" }, bypassed: [] });
  const [hint] = runHints({ ...(await watch(subject)), faulty }, undefined);
  expect(hint).toMatchObject({ lines: [4, 5], text: expect.stringContaining("a right `less`") });
});

test("a line that only hands on a filled map is not given as the fault", async () => {
  const textWith = (
    line,
  ) => `export function f(first: number, last: number) { const all = new Map<string, number>();
all.set("first", first);
const end = [last];
${line}
return all; }`;
  const check = "expect(f(3, 7)).toEqual(new Map([['first', 3], ['last', 7]]))";
  const hint = await storyOf(textWith(""), check, [textWith("all.set('last', last);")]);
  expect(hint.tells).toBe("place");
  expect(hint.text).toMatch(/only where the wrong value shows.*`7`.*last seen on line 3/);
});

test.each([
  ["needs", "a + b", true],
  ["leaves unread too", "a + 2", false],
])("a parameter that a right answer %s", async (_, result, isBlamed) => {
  const textWith = (sum) => `export function f(a: number, b: number) { return ${sum}; }`;
  const { text } = await storyOf(textWith("a + 1"), "expect(f(5, 2)).toBe(7)", [textWith(result)]);
  expect(text.includes("never reads it")).toBe(isBlamed);
});

test.each([
  ["matters", "expect(f(3, 3)).toBe(true)", true],
  ["is needed as it is", "expect([f(3, 3), f(4, 4)]).toEqual([true, false])", false],
])("a boundary in a returned comparison that %s", async (_, check, isNamed) => {
  const subject = await subjectOf("export function f(a: number, b: number) { return a < b; }", check);
  const run = await watch(subject);
  await tryTraps(subject, run);
  expect(runHints(run, undefined).some(({ text }) => text.includes("boundary"))).toBe(isNamed);
});

test("a message that is made from the first items of a list", async () => {
  const text = "export function f(all: string[]) {\nconst [a, b] = all;\nthrow new Error(a + b); }";
  const hint = await storyOf(text, "expect(() => f(['x', 'x', 'odd'])).toThrow(/odd/)");
  expect(hint).toMatchObject({ tells: "cause", text: expect.stringContaining("only at index 2") });
  expect(hint.lines[0]).toBe(2);
});

test("an unwanted error is told with the field that its guard reads", async () => {
  const textWith = (limit) => `export class Box { #items = [0];
grow(size: number) {
const most = ${limit};
if (size > most) throw new Error("big"); } }`;
  const subject = await subjectOf(textWith("this.#items.length"), "new Box().grow(5)");
  const run = await watch(subject);
  expect(runHints(run, undefined)[0].text).toContain("`most` is taken from `this.#items.length` on line 3");
  const repair = { text: textWith("9"), line: 3, why: "so.", mended: ["it works"], isComplete: true };
  const { hints } = rank(subject, { parts: [], untouched: [], run, repair }, [], runHints(run, undefined));
  expect(hints[0]).toMatchObject({
    basis: "edit",
    lines: [3],
    text: expect.stringContaining("line 4 throws"),
  });
});

test("a diagnosis with no lines is placed in the part that a right one mends", async () => {
  const textWith = (sum) => `export function f(a: number) { return ${sum}; }`;
  const subject = await subjectOf(textWith("a"), "expect(f(1)).toBe(2)");
  const faulty = await faultyPart(
    subject.tree,
    subject.suite,
    subject.failed,
    [treeOf(textWith("a + 1"))],
    judge,
  );
  const diagnosis = { id: "same", text: "Nothing is added.", failing: ["it works"] };
  const fit = { diagnosis, isOnScreen: true, matched: [], mistakes: [], votes: new Map() };
  const { hints } = rank(subject, { parts: [], untouched: [], run: await watch(subject), faulty }, [fit], []);
  expect(hints[0]).toMatchObject({ lines: [1], text: expect.stringContaining("With a right `f`") });
});

test("of a pattern's long match, only the line that was seen at work is named", () => {
  const votes = new Map([
    [1, 1],
    [2, 1],
    [3, 0.4],
  ]);
  const fit = { diagnosis: { id: "twice", text: "Twice." }, matched: [1, 2, 3], votes };
  expect(mistakeHint(fit, { clues: [], isSure: true }, [3, 9])).toMatchObject({ text: "Twice.", lines: [3] });
});

test.each([
  ['n > 0 || RangeError("small");', "never thrown"],
  ['n <= 0 && new RangeError("small");', "never thrown"],
  ['if (n <= 0) Error("small");', "never thrown"],
  ['if (n <= 0) return RangeError("small");', "returned like any other value"],
  ['return n > 0 ? n : new RangeError("small");', "returned like any other value"],
])("an error that is built and not thrown is the cause: %s", async (guard, words) => {
  const hint = await storyOf(`export function f(n: number) {\n${guard}\n}`, "expect(() => f(0)).toThrow()");
  expect(hint).toMatchObject({ tells: "cause", lines: [2], text: expect.stringContaining(words) });
});

test("an error that was never built is not blamed", async () => {
  const text = 'export function f(n: number) {\nn >= 0 || RangeError("small");\nreturn n; }';
  expect((await storyOf(text, "expect(() => f(0)).toThrow()")).text).not.toContain("never thrown");
});

test("a branch that only the bad value takes is the place, and not the write after it", async () => {
  const text = `export class Box { size = 0;
grow(n: number) { if (n < 0)
n = 0;
this.size = n; } }`;
  const run = await watch(await subjectOf(text, "expect(() => new Box().grow(-1)).toThrow()"));
  const [hint] = runHints({ ...run, usual: new Set([-1]) }, undefined);
  expect(hint).toMatchObject({ lines: [2, 3], text: expect.stringContaining("a branch of its own") });
});

test("a case that falls through to one of the arguments is told as missed", async () => {
  const textWith = (more) => `export function mix(a: string, b: string) {${more}
if (a === "red" && b === "blue") return "purple";
return b; }`;
  const right = textWith('if (a === "red" && b === "white") return "pink";');
  const hint = await storyOf(textWith(""), "expect(mix('red', 'white')).toBe('pink')", [right]);
  expect(hint).toMatchObject({ lines: [3, 2], text: expect.stringContaining("This case is missed") });
});

test("a wrong entry of a table is placed where it is written", async () => {
  const text = `const LEGS = { hen: 2,
cat: 3 };
export function legs(animal: "hen" | "cat") { return LEGS[animal]; }`;
  expect((await storyOf(text, "expect(legs('cat')).toBe(4)")).lines).toEqual([2, 3]);
});

test.each([
  ["const next = counter.next;", "this.count", true],
  ["const { next } = counter;", "this.count", true],
  ["const next = counter.next;", "([] as any)[0].other", false],
])(
  "a method that has lost its object is told by the field it misses: %s %s",
  async (taking, read, isLost) => {
    const text = `export function f(counter: { next(): number }) {\n${taking}\nreturn next(); }`;
    const check = `const counter = { count: 1, next() { return ${read} } }; expect(f(counter)).toBe(1)`;
    expect((await storyOf(text, check)).text.includes("its `this` is `undefined`")).toBe(isLost);
  },
);

test("a story that nothing bears out does not blame its lines", async () => {
  const subject = await subjectOf("export function f(a: number) { return a * 3; }", "expect(f(2)).toBe(4)");
  const run = await watch(subject);
  const { hints } = rank(subject, { parts: [], untouched: [], run }, [], runHints(run, undefined));
  expect(hints[0].text).toContain("may be one of these, or another");
});

test.each([
  [
    "class A {}\nexport function f() { const make: any = A;\nreturn make(); }",
    "expect(f()).toBeDefined()",
    "It is `new` that makes the object",
  ],
  [
    "export function f(all: object[]) { const seen: Record<string, true> = {};\nfor (const one of all) seen[String(one)] = true;\nreturn Object.keys(seen).length; }",
    "expect(f([{ a: 1 }, { a: 2 }])).toBe(2)",
    "they all count as one",
  ],
  [
    "const BASE = { tags: [] as string[] };\nexport function f(tags?: string[]) {\nreturn { tags: tags ?? BASE.tags }; }",
    'f().tags.push("old"); expect(f()).toEqual({ tags: [] })',
    "same array",
  ],
  [
    "export class A { size = 1;\ngrown(size: number) { return this.size * 2; } }",
    "expect(new A().grown(4)).toBe(8)",
    "never reads it",
  ],
])("the cause is told: %s", async (text, check, cause) => {
  expect(await storyOf(text, check)).toMatchObject({ tells: "cause", text: expect.stringContaining(cause) });
});

test("a story names the condition that chose the value, though another field holds it too", async () => {
  const text = `export class A { #s = { name: "a", label: "a" };
get label() { return this.#s.label; }
rename(name: string) {
const label = this.#s.label === "a" ? name : "kept";
this.#set({ name, label }); }
#set(s: { name: string; label: string }) { this.#s = s; } }`;
  const { lines } = await storyOf(text, 'const a = new A(); a.rename("b"); expect(a.label).toBe("kept")');
  expect(lines).toContain(4);
});

test("the line on which the engine throws comes before a blamed part, and a long part gets no line", async () => {
  const text = "export function f(a: any) { return a.b.c; }";
  const part = { name: "g", start: 50, end: 90, lines: [3, 4, 5, 6, 7, 8] };
  const location = { parts: [], untouched: [], faulty: { part, bypassed: [], cleared: [] } };
  const thrown = await subjectOf(text, "expect(f({})).toBe(1)");
  expect(observe(thrown.verdict, thrown.failed, location, [4]).lines).toEqual([1]);
  const wrong = await subjectOf(text, "expect(f({ b: {} })).toBe(1)");
  expect(observe(wrong.verdict, wrong.failed, location, [4]).lines).toEqual([]);
});

test("lines that only gather and return a value are idle", () => {
  const tree = treeOf("function f(a) {\nconst all = [];\nall.push(a);\nall.push(a + 1);\nreturn all;\n}");
  expect(withoutIdle([2, 3, 4, 5], tree)).toEqual([4]);
});

test("a field is followed in a result that is too long for the log", async () => {
  const text = `export function f(isBare: boolean) { return { words: "long ".repeat(9).split(" "), a: "a".repeat(40), b: "b".repeat(40),
tag: isBare ? null : "x" }; }`;
  const hint = await storyOf(text, 'expect(f(true)).toMatchObject({ tag: "x" })');
  expect(hint.text).toContain("On line 2, `null`");
});

test("a spread that overflows the stack is not put down to the calls around it", async () => {
  const text = `export function flat(depth: number, size: number): number[] {
  if (depth === 0) return new Array(size).fill(0);
  const all: number[] = [];
  all.push(...flat(depth - 1, size));
  return all;
}`;
  const check = "flat(25, 1); expect(flat(2, 300000).length).toBe(300000)";
  expect((await storyOf(text, check)).text).not.toContain("waits on the stack");
  const endless = text.replace("depth - 1", "depth + 1");
  expect((await storyOf(endless, "flat(1, 1)")).text).toContain("waits on the stack");
});

test("an object whose own methods run unwatched is not shown as it once was", async () => {
  const text = `export function second(tickets: { take(): number }): number {
  tickets.take();
  const next = tickets.take() + 1;
  return next;
}`;
  const check = `class Tickets { last = 0; take() { return ++this.last } }; expect(second(new Tickets())).toBe(2)`;
  const story = (await storyOf(text, check)).text;
  expect(story).toContain("line 3");
  expect(story).not.toContain("`tickets` is");
});
