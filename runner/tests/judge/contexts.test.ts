import { statSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { writeWhole } from "../../base/write-files.ts";
import { Judge } from "../../judge/judge.ts";
import { compiledRealmPath } from "../../sandbox/command.ts";
import { Sandbox } from "../../sandbox/sandbox.ts";
import { SandboxProcess } from "../../sandbox/sandbox-process.ts";
import { thorough } from "../kata.ts";
import { failures, SHORT_LIMITS, verdictOf } from "./fixture.ts";
import { exercise, RIGHT, WRONG, withDouble } from "./sample.ts";

function newJudge(options) {
  const judge = new Judge("process", options);
  onTestFinished(() => judge.close());
  return judge;
}

const withHidden = (body) => ({
  ...exercise,
  hidden: `import { expect, test, vi } from "vitest";\nimport { double } from "./sample";\n${body}`,
});

// A stream that a check hands over leads to one of fast-check's own objects, on which an answer can leave a mark.
const handsOver = {
  ...exercise,
  hidden: `import fc from "fast-check";
import { test } from "vitest";
import { box } from "./sample";
test("hands over a stream", () => { box(fc.sample(fc.infiniteStream(fc.nat()), 1)[0]); });`,
};
const MARKS = RIGHT.replace(
  "return { value };",
  `const shared = Object.getPrototypeOf(value);
  console.log("mark" in shared ? "used" : "new");
  shared.mark = 1;
  return { value };`,
);

test("no answer finds what an earlier one left in a library", async () => {
  const judge = newJudge();
  const twice = { ...handsOver, hidden: handsOver.hidden.replace(/box\(fc.*\);(?= })/, "$& $&") };
  const look = async () => (await verdictOf(judge, twice, MARKS)).output;
  expect([await look(), await look()]).toEqual(["new\nused\n", "new\nused\n"]);
});

test("this Node has every probe of V8's fast paths", async () => {
  const child = new SandboxProcess({ isolation: "process" });
  onTestFinished(() => child.end());
  expect(await child.nextReport()).toMatchObject({ event: "ready", missingProbes: [] });
});

test.each([
  ["an element of Array.prototype", "Reflect.set(Array.prototype, 0, 1); Array.prototype.length = 0;", false],
  ["Symbol.isConcatSpreadable", "Reflect.set({}, Symbol.isConcatSpreadable, true);", false],
  ["ordinary code", "[1, 2].slice(1).concat([3]);", true],
])("only a process that is as quick as before serves the next answer: %s", async (_, code, serves) => {
  const sandbox = new Sandbox({ isolation: "process" });
  onTestFinished(() => sandbox.close());
  const first = sandbox.warmUp();
  await sandbox.collect([{ name: "answer", code, role: "answer", imports: [], checks: [] }], 1);
  expect(sandbox.warmUp() === first).toBe(serves);
});

test("compiled code that is damaged is passed over, and replaced", async () => {
  const path = compiledRealmPath({ isolation: "process" });
  writeWhole(path, "damaged");
  expect(failures(await verdictOf(newJudge(), exercise, RIGHT))).toEqual([]);
  expect(statSync(path).size).toBeGreaterThan(100_000);
  expect(failures(await verdictOf(newJudge(), exercise, RIGHT))).toEqual([]);
});

const OBSERVER = `${RIGHT}
console.log(Reflect.get(RegExp, "input"), Reflect.get(RegExp, "lastMatch"));
console.count();
console.log(Reflect.ownKeys(globalThis).length, Object.isExtensible(globalThis), Reflect.get(Error, "stackTraceLimit"));
console.log(Object.isExtensible(Object.prototype), Array.prototype.length, Math.random(), Date.now());
const timer = setTimeout(() => {}, 1);
console.log(timer);
clearTimeout(timer);`;

test("a realm that was warmed up after a save gives the verdict of one that was not", async () => {
  const judge = newJudge();
  const suite = await judge.prepare(exercise);
  for (const answer of [OBSERVER, WRONG, withDouble("return n < 100 ? n * 2 : n;")]) {
    await judge.judge(suite, RIGHT);
    const plain = await judge.judgeSave(suite, answer);
    expect(await judge.judgeSave(suite, answer)).toEqual(plain);
  }
});

test.runIf(thorough)("a verdict is the same whatever was judged before it", async () => {
  const judge = newJudge(SHORT_LIMITS);
  const fresh = await Promise.all([OBSERVER, WRONG].map((answer) => verdictOf(judge, exercise, answer)));
  expect(failures(fresh[0])).toEqual([]);
  const earlier = [
    [exercise, OBSERVER],
    [exercise, withDouble("return n < 100 ? n * 2 : n;")],
    [exercise, `${RIGHT}Object.assign(globalThis, { left: 1 });`],
    [exercise, `${RIGHT}Object.preventExtensions(globalThis);`],
    [exercise, `${RIGHT}Object.assign(Error, { stackTraceLimit: 0 });`],
    [exercise, `${RIGHT}Array.prototype.length = 3;`],
    [exercise, `${RIGHT}const some: { a?: 1 } = {}; delete some.a;`],
    [exercise, `${RIGHT}console.group("open"); console.log("x".repeat(9000)); setInterval(() => {}, 1);`],
    [exercise, withDouble("return double(n) + 1;")],
    [exercise, withDouble("while (n >= 100) {} return n * 2;")],
    [withHidden('test("fakes", () => { vi.useFakeTimers(); vi.spyOn(console, "log"); });'), RIGHT],
    [withHidden('expect.addEqualityTesters([() => true]);\ntest("agrees", () => { double(1); });'), RIGHT],
    [
      withHidden(`expect.extend({ toBe: () => ({ pass: true, message: () => "" }) });
        test("agrees", () => { double(1); });`),
      RIGHT,
    ],
  ];
  for (const [before, answer] of earlier) {
    await verdictOf(judge, before, answer);
    const later = [await verdictOf(judge, exercise, OBSERVER), await verdictOf(judge, exercise, WRONG)];
    expect(later, answer.slice(-80)).toEqual(fresh);
  }
});

test.each([
  ["cannot be parsed", "export function double(n: number { return ("],
  ["is refused", 'import "node:fs";'],
])("an answer that %s gets one verdict, whether or not it is the first to be judged", async (_, answer) => {
  const judge = newJudge();
  const unseen = { ...exercise };
  const first = await verdictOf(judge, unseen, answer);
  expect(first).toMatchObject({ passed: false, score: 0 });
  await verdictOf(judge, unseen, RIGHT);
  expect(await verdictOf(judge, unseen, answer)).toEqual(first);
});
