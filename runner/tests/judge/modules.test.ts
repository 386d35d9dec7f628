// Answers, given.ts and test files are ES modules, and behave as they do in Node.
import { expect, test } from "vitest";
import { checkOf, failures, useJudge } from "./fixture.ts";
import { RIGHT } from "./sample.ts";
import { inPlainNode } from "./unguarded.ts";

const judge = useJudge();

const given = `export let count = 0;
export function bump() { count++; }
export function receiver(this: unknown) { return this; }
export const early = (() => { try { return late(); } catch (error) { return (error as Error).name; } })();
export const late: () => string = () => "read";
export default class Unit {}
export type Size = number;`;

const ERROR =
  "const errorOf = (work: () => unknown) => { try { work(); } catch (error) { return (error as Error).name; } };\n";
const NAMES =
  `exports require module __esModule __importDefault __importStar __createBinding given_1 _a __filename Se$ Ma$ $$d
  kata$reach Object Promise Symbol Map Set Function Reflect globalThis`.split(/\s+/);

test.each([
  ["an exported const before its line", "console.log(errorOf(() => a)); export const a = 1;"],
  [
    "an exported let before its line",
    "console.log(errorOf(() => typeof a), errorOf(() => { a = 2; })); export let a = 1;",
  ],
  ["an exported class before its line", "console.log(errorOf(() => new A())); export class A {}"],
  [
    "a destructured export before its line",
    "console.log(errorOf(() => b)); export const { a, b } = { a: 1, b: 2 };",
  ],
  ["a hoisted var and function", "console.log(a, f()); export var a = 1; export function f() { return 2; }"],
  [
    "assigning to an exported const",
    "export const a = 1; console.log(errorOf(() => { (a as number) = 2; }), a);",
  ],
  ["the names of exported functions", "export const f = () => 0, C = class {}; console.log(f.name, C.name);"],
  [
    "this in an exported function",
    "export const f = function (this: unknown) { return this; }; console.log(f());",
  ],
  ["the top level", "console.log(this, typeof arguments, typeof exports, typeof require, typeof module);"],
  ["strict mode", "console.log(errorOf(() => { undeclared = 1; }));"],
  ["a live binding", 'import { bump, count } from "./given"; bump(); console.log(count);'],
  ["an import below its use", 'console.log(count); import { count } from "./given";'],
  ["this in an imported function", 'import { receiver } from "./given"; console.log(receiver());'],
  ["a const of given.ts before its line", 'import { early } from "./given"; console.log(early);'],
  [
    "a default import",
    'import Unit, { default as Same } from "./given"; console.log(Unit.name, Unit === Same);',
  ],
  [
    "a namespace",
    `import * as all from "./given";
    console.log(Reflect.ownKeys(all).map(String).join(), Object.getPrototypeOf(all), Reflect.set(all, "count", 1));`,
  ],
  [
    "exporting again",
    'export * from "./given"; export * as all from "./given"; export const count = 7; console.log(count);',
  ],
  ["an export named then", "export function then() { console.log('called'); } console.log('loaded');"],
  ["an export named by a string", 'const a = 1; export { a as "a b", a as __esModule }; console.log(a);'],
  [
    "the order round an await",
    "void Promise.resolve().then(() => console.log(1)); console.log(0); await 0; console.log(2);",
  ],
  [
    "the source of a function",
    "export const n = 1; export const f = () => new Set([n]); console.log(/new.*/.exec(String(f))?.[0]);",
  ],
  [
    "a class that extends Function",
    `class Callable extends Function { constructor() { super(); return new Proxy(this, { apply: () => 1 }); } }
    const made = new Callable();
    console.log(made(), made instanceof Callable, typeof made, made.name, errorOf.constructor === Function, Function.name);`,
  ],
  ...NAMES.map((name) => [
    `its own ${name}`,
    `import Unit, * as all from "./given";
    export class ${name} { constructor(readonly ${name}: number) {} }
    const some: { a?: 1 } = { a: 1 };
    delete some.a;
    console.log(new ${name}(1).${name}, Unit.name, all.count, some.a);`,
  ]),
])("the judge and Node agree on %s", async (_, code) => {
  const answer = `${ERROR}${code}\nexport const double = (n: number) => n * 2;`;
  const [inNode, verdict] = await Promise.all([
    inPlainNode({ given, answer, main: 'import "./answer";' }),
    judge(answer, { given }),
  ]);
  expect([inNode.err, inNode.out === ""]).toEqual(["", false]);
  expect([verdict.output, checkOf(verdict, "doubles 2").status]).toEqual([inNode.out, "passed"]);
});

test("a const that is read before its line stops the answer, at the line that read it", async () => {
  const { checks, score } = await judge(
    `${RIGHT}const read = () => LIMIT;\nread();\nexport const LIMIT = 1;`,
  );
  expect([score, checks[0].problems]).toMatchObject([
    0,
    [{ line: 4, text: expect.stringContaining("before init") }],
  ]);
});

test("a check sees the answer's bindings live, and has a module's own rules", async () => {
  const examples = `import { expect, test } from "vitest";
import anonymous, { calls, double } from "./sample";
const read = (): unknown => late;
const early = (() => { try { return read(); } catch (error) { return error; } })();
export const late = 1;
test("live", () => { double(1); expect([calls, anonymous.name]).toEqual([1, "default"]); });
test("early", () => { expect(early).toBeInstanceOf(ReferenceError); });`;
  const answer =
    "export let calls = 0; export const double = (n: number) => n + calls++; export default () => 0;";
  expect(failures(await judge(answer, { examples, hidden: undefined }))).toEqual([]);
});

test("an import cannot be assigned to", async () => {
  const { output } = await judge(
    `import { count } from "./given";${ERROR}console.log(errorOf(() => count++));`,
    { given },
  );
  expect(output).toBe("TypeError\n");
});

test("a type may be imported and exported again without the word type", async () => {
  expect(failures(await judge(`import { Size } from "./given"; export { Size };\n${RIGHT}`))).toEqual([]);
});

test.each(['new Function("return 1");', 'new (class extends Function {})("return 1");'])(
  "code from a string is refused by name: %s",
  async (code) => {
    expect((await judge(RIGHT + code)).checks[0].message).toMatch(/code from a string.*extends Function/);
  },
);

test.each([
  ["throw null;", /Threw null/],
  ["await 0; throw undefined;", /Threw undefined/],
  ["await new Promise((_, reject) => setTimeout(() => reject(new Error('late')), 5));", /Error: late/],
  ["await new Promise(() => {});", /never settles/],
  ["await 0; for (;;);", /out of time/],
  ["const dive = (): number => dive() + 1; await 0; dive();", /Stack overflow/],
])("a top level that does not end well says why: %s", async (code, cause) => {
  const { checks, score } = await judge(RIGHT + code);
  expect([score, checks[0].message]).toEqual([0, expect.stringMatching(cause)]);
});

test("the checks still load after an answer has made the engine collect all its garbage", async () => {
  const churn = "for (let round = 0; round < 12; round++) new ArrayBuffer(3e7);";
  expect(failures(await judge(RIGHT + churn))).toEqual([]);
});
