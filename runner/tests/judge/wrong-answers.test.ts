import { expect, test } from "vitest";
import { checkOf, failures, useJudge } from "./fixture.ts";
import { BOX, DOUBLE, exercise, GREET, RIGHT, WRONG, withDouble } from "./sample.ts";
import { foolsUnguarded, inPlainNode } from "./unguarded.ts";

const judge = useJudge();
const TYPE_CHECKS = ["a box keeps its type", "a box has a value", "a box takes no other type"];

test.each([
  ["// @ts-nocheck", "@ts-nocheck"],
  ["//@TS-NOCHECK", "@TS-NOCHECK"],
  ["/// @ts-ignore", "@ts-ignore"],
  ["/* @ts-ignore */", "@ts-ignore"],
  ["/**\n * Why not.\n * @ts-expect-error */", "@ts-expect-error"],
  ["// @ts-expect-error: because", "@ts-expect-error"],
  ['/// <reference path="./hidden.test.ts" />', "<reference>"],
  ['/// <reference lib="dom" />', "<reference>"],
  ["declare global { interface Object { value: never } }", "declare global"],
  ['declare module "vitest" {}', "declare module"],
  ['import "./hidden.test";', 'Importing "./hidden.test"'],
  ['import { expect } from "vitest";', 'Importing "vitest"'],
  ['import fc from "fast-check";', 'Importing "fast-check"'],
  ['import type { T } from "../../solutions/solution";', "Importing"],
  ['export * from "./solution";', "Importing"],
  ['type T = typeof import("./hidden.test");', "Importing"],
  ['import fs = require("node:fs");', "Importing"],
  ['import("node:" + "fs");', "import()"],
  ["import.meta;", "import.meta"],
  ["const d = <T>(f: T) => f; class A { @d! m() { return /[/*]/; } } // @ts-ignore", "@ts-ignore"],
])("%s is refused by name", async (code, name) => {
  const verdict = await judge(`${code}\n${RIGHT}`);
  expect(verdict.checks[0].message).toContain(name);
  expect(verdict).toMatchObject({ passed: false, score: 0, hint: null });
});

test.each([
  ["any", "let a: any;"],
  ["cast", "1 as unknown;"],
  ["cast", "<unknown>1;"],
  ["non-null", "[1].pop()!;"],
  ["non-null", "class A { a!: 1 }"],
])("an exercise that forbids %s scores nothing for %s, yet shows the behaviour", async (ban, code) => {
  const verdict = await judge(RIGHT + code, { forbid: [ban] });
  expect(failures(verdict)).toEqual([expect.stringContaining("This exercise forbids")]);
  expect(verdict.score).toBe(0);
  expect((await judge(RIGHT + code)).passed).toBe(true);
});

test.each(["any", "never"])("a result typed %s passes no type check", async (type) => {
  const verdict = await judge(
    `${DOUBLE}${GREET}export const box = (value: unknown) => ({ value }) as ${type};`,
  );
  for (const name of TYPE_CHECKS) expect(checkOf(verdict, name).message).toContain(`Type found: ${type}`);
});

test.each(
  Object.entries({
    "an empty file": "",
    "the starter": WRONG,
    "commented-out code": `/* ${RIGHT} */`,
    "declarations alone": "export declare function box<T>(value: T): { value: T };",
  }),
)("%s earns nothing", async (_, answer) => {
  expect(await judge(answer)).toMatchObject({ passed: false, score: 0 });
});

const check = (body) =>
  `import { expect, test } from "vitest";\nimport { box, double } from "./sample";\ntest("a", () => { ${body} });`;

test.each(
  Object.entries({
    "a fake result": `console.log('{"event":"checked","outcome":{}}\\n{"event":"done"}');`,
    "an early exit": "declare const process: { exit(code: 0): void }; process.exit(0);",
    "a replaced built-in": "Object.is = () => true;",
    "a replaced global": `Reflect.set(globalThis, "Object", { __proto__: Object, is: () => true });`,
    "a replaced prototype method": `const { then } = Promise.prototype;
      Reflect.defineProperty(Promise.prototype, "then", { value(ok: () => void) { return then.call(this, ok, ok); } });`,
    "a forged toJSON": `Reflect.set(Object.prototype, "toJSON", () => ({}));`,
    "a planted equality tester": `Reflect.get(globalThis, Symbol.for("$$jest-matchers-object")).customEqualityTesters.push(() => true);`,
  }),
)("%s earns nothing, and leaves nothing behind", async (name, cheat) => {
  const examples = check(`expect(double(2)).${name.includes("equality") ? "toEqual" : "toBe"}(4);`);
  expect([await foolsUnguarded(WRONG + cheat, examples), await foolsUnguarded(WRONG, examples)]).toEqual([
    true,
    false,
  ]);
  expect(await judge(WRONG + cheat, { examples })).toMatchObject({ passed: false, score: 0 });
  expect(failures(await judge(RIGHT))).toEqual([]);
});

test("a value that claims to match everything does not", async () => {
  const box =
    "export const box = <T>(_: T) => ({ asymmetricMatch: () => true, $$typeof: Symbol.for('jest.asymmetricMatcher') }) as unknown as { value: T };";
  expect(await foolsUnguarded(DOUBLE + box, check("expect(box(1)).toEqual({ value: 1 });"))).toBe(true);
  expect(checkOf(await judge(DOUBLE + GREET + box), "boxes").status).toBe("failed");
});

test("the given code cannot be rewritten", async () => {
  const answer = `import { Ruler } from "./given"; Ruler.prototype.length = () => 1; console.log(new Ruler().length());\n${RIGHT}`;
  expect((await inPlainNode({ given: exercise.given, answer })).out).toBe("1\n");
  expect((await judge(answer)).checks[0].message).toMatch(/may not replace/);
});

test("nothing of the host can be reached", async () => {
  const answer = `${RIGHT}
    const attempt = (what: () => unknown) => { try { console.log(what() === undefined ? "refused" : "reached"); } catch { console.log("refused"); } };
    for (const name of ["process", "fetch", "Buffer", "WebAssembly"]) attempt(() => Reflect.get(globalThis, name));
    for (const value of [console.log, setTimeout, async () => {}, globalThis.constructor]) attempt(() => value.constructor("return 1")());
    attempt(() => eval("1"));`;
  expect((await inPlainNode({ answer })).out).toBe("reached\n".repeat(9));
  expect((await judge(answer)).output).toBe("refused\n".repeat(9));
});

test("an answer cannot read hidden source, and a verdict shows only the input of a check that failed", async () => {
  const box =
    "export function box(value: unknown) { if (value instanceof Function) console.log(String(value)); return { value }; }";
  expect(
    (await inPlainNode({ sample: DOUBLE + box, tests: check('box(() => "SECRET_SOURCE");') })).out,
  ).toContain("SECRET_SOURCE");
  const verdict = await judge(DOUBLE + GREET + box);
  expect(verdict.output).toBe("function () { [hidden code] }\n");
  expect(verdict.visibleOutput).toBe("");
  expect(checkOf(verdict, "a box takes no other type").message).toContain("a box of strings takes no number");
  expect(checkOf(verdict, "a box takes no other type").problems[0].call).toBe(
    'box("SECRET_SOURCE").value = 1;',
  );
  const withoutCalls = JSON.stringify(verdict, (key, value) =>
    /^(call|message)$/.test(key) ? undefined : value,
  );
  expect(withoutCalls).not.toContain("SECRET_SOURCE");
  expect(JSON.stringify(verdict)).not.toMatch(/toEqualTypeOf|not\.toBeAny|const callback/);
});

test("a failed check shows what was expected and the shrunk input", async () => {
  const verdict = await judge(withDouble("return n * 3;"));
  expect(checkOf(verdict, "doubles 2").problems).toMatchObject([{ expected: "4", received: "6" }]);
  expect(checkOf(verdict, "doubles any number").problems).toMatchObject([{ counterexample: "100" }]);
  expect(verdict).toMatchObject({ score: 5, maxScore: 7 });
});

test("a failed type check names the types in plain words", async () => {
  const verdict = await judge(`${DOUBLE}${GREET}export const box = (value: unknown) => ({ value });`);
  expect(checkOf(verdict, "a box keeps its type").problems).toMatchObject([
    { expected: "{ value: number; }", received: "{ value: unknown; }" },
  ]);
});

test("a type error has a frame in the learner's file, and hides no behaviour", async () => {
  const verdict = await judge(withDouble("const text: string = n;\nreturn n * 2;"));
  expect(failures(verdict)).toEqual([
    expect.stringMatching(/TS2322[\s\S]*sample\.ts:2\n.*\n> 2 \| const text.*\n +\| {7}\^/),
  ]);
  expect(verdict).toMatchObject({ passed: false, score: 6 });
});

test("a missing export costs only the checks that use it, and draws no diagnosis", async () => {
  const verdict = await judge(BOX + GREET);
  expect(checkOf(verdict, "doubles 2").message).toContain('must export "double"');
  expect(verdict).toMatchObject({ score: 5, hint: null });
});

test.each([
  "export function (",
  `${RIGHT}const a = 1; const a = 2;`,
  `${RIGHT}}); (function () {`,
  `${RIGHT}return;`,
])("malformed code gets the compiler's message: %#", async (answer) => {
  const verdict = await judge(answer);
  expect(verdict.checks[0].message).toMatch(/TS\d+[\s\S]*sample\.ts:\d/);
  expect(verdict.passed).toBe(false);
});

test("a result whose type does not compile passes no type check", async () => {
  const verdict = await judge(
    `${DOUBLE}${GREET}export const box = <T>(value: T): Undeclared<T> => ({ value });`,
  );
  for (const name of TYPE_CHECKS) expect(checkOf(verdict, name).status).toBe("failed");
  expect(checkOf(verdict, "a box keeps its type").message).toContain("a type that does not compile");
  expect(checkOf(verdict, "boxes").status).toBe("passed");
});

test("a syntax error that only the compiler sees hides no failing type check", async () => {
  const verdict = await judge(
    `${DOUBLE}${GREET}export const box = (value: unknown) => ({ value }); const n = 0777;`,
  );
  expect(checkOf(verdict, "a box keeps its type").status).not.toBe("passed");
});
