import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { adaptSources } from "../../authoring/import/adapt-sources.ts";
import { scaffoldExercise } from "../../authoring/scaffold/scaffold.ts";
import { accountOf } from "../../classroom/results/account.ts";
import { findUnsupported } from "../../judge/suite/unsupported.ts";
import { Tree } from "../../syntax/tree.ts";
import { kata, read, scratch, thorough, write } from "../kata.ts";
import { SOLUTION, STARTER, TESTS } from "./ordinary-tests.ts";

/** Imports files with these texts, by option, into a new pack. */
async function imported(texts) {
  const [folder, pack] = [scratch(), scratch()];
  const files = Object.entries(texts).flatMap(([option, text]) => [
    `--${option}`,
    write(join(folder, `${option}.ts`), text),
  ]);
  const result = await kata(["author", "import", "t/mine", ...files, "--pack", pack]);
  const check = (answer, ...options) =>
    kata(["check", "mine", "--file", write(join(folder, "a.ts"), answer), "--pack", pack, ...options]);
  return { ...result, pack, check, file: (name) => read(pack, "exercises/t/mine", name) };
}

function adapted(texts) {
  const files = Object.entries(texts).map(([option, text]) => [option, { path: `${option}.ts`, text }]);
  return adaptSources("mine", Object.fromEntries(files));
}

/** One text for both files, with `«the starter's|the solution's»` where they differ. */
const lesson = (text) => ({
  starter: text.replace(/«(.*?)\|(.*?)»/g, "$1"),
  solution: text.replace(/«(.*?)\|(.*?)»/g, "$2"),
});

const verified = { code: 0, err: "", out: expect.stringContaining("1 of 1 exercises verified") };
const names = ({ checks }) => checks.slice(1).map(({ name }) => name);

test.runIf(thorough)(
  "ordinary Vitest tests agree with Vitest, and keep their checks in a student's folder",
  async () => {
    const mine = await imported({ starter: STARTER, solution: SOLUTION, tests: TESTS });
    expect(mine).toMatchObject(verified);
    expect(mine.file("exercise.yaml")).toContain("starterPasses: []");
    const right = (await mine.check(SOLUTION, "--json")).json();
    expect(names(right).slice(0, 12)).toEqual([
      ...[
        "Counter > inside > counts",
        "Counter > runs hooks in order",
        "a hook that fails > fails its checks",
      ],
      ...[
        "one > plus 1",
        "one > plus 2",
        "two > plus 1",
        "two > plus 2",
        "3 gives 6",
        "size s",
        "size m",
        "same",
        "same (2)",
      ],
    ]);
    expect(right).toMatchObject({ passed: true, maxScore: 22 });

    const out = scratch();
    await kata(["assign", "--exercises", "mine", "--title", "T", "--out", out, "--pack", mine.pack]);
    const [unloadable, evasive] = await Promise.all(
      ["throw 1;", SOLUTION.replace('["s", "m"]', '["s"]')].map(async (answer) => {
        const file = write(join(scratch(), "a.ts"), answer);
        return (
          await kata(["check", "mine", "--file", file, "--json", "--pack", join(out, "student")])
        ).json();
      }),
    );
    expect([names(unloadable), unloadable.score, unloadable.maxScore]).toEqual([names(right), 0, 22]);
    expect([evasive.score, evasive.maxScore]).toEqual([21, 22]);
    expect(JSON.parse(read(out, "teacher/assignment.json")).exercises[0]).not.toHaveProperty("reference");
  },
);

test("type assertions outside any test are checks of a script that exports nothing", async () => {
  const mine = await imported({
    starter: "type Only<T, K> = any",
    solution: "type Only<T, K extends keyof T> = { [P in K]: T[P] }",
    tests: `import type { Equal, Expect } from '@type-challenges/utils'
type cases = [
  Expect<Equal<{ a: 1 }, Only<Pair, 'a'>>>,
  Expect<Equal<Only<Pair, never>, {}>>,
  // @ts-expect-error
  Only<Pair, 'c'>,
]
interface Pair { a: 1; b: 2 }`,
  });
  expect(mine).toMatchObject(verified);
  const verdict = (await mine.check("export type Only<T, K extends keyof T> = T;", "--json")).json();
  expect(verdict).toMatchObject({ score: 1, maxScore: 3 });
  expect(names(verdict)[2]).toBe("does not compile: Only<Pair, 'c'>");
  expect(verdict.checks[1].problems).toMatchObject([
    { expected: "{ a: 1; }", received: "Pair", checkLine: 4 },
  ]);
});

test.runIf(thorough)("500 Jest tests come in, crossed out or not, and their verdict is short", async () => {
  const mine = await imported({
    starter: "export {};",
    solution: "export const half = (n: number) => n / 2;",
    tests: `import { describe, it, expect, xit, jest } from '@jest/globals'
import { half } from './solution.ts'
describe('half', () => { for (let n = 0; n < 500; n++) xit('of ' + n, () => { expect(jest.fn(half)(n)).toBe(n / 2) }) })`,
  });
  expect(mine).toMatchObject(verified);
  const { out } = await mine.check("export const half = (n: number) => n >> 1;");
  expect(out).toMatch(/and 235 more[\s\S]*score 250\/500/);
  expect(out.split("\n").length).toBeLessThan(40);
});

test.runIf(thorough)("a file that holds both an answer and its tests is taken apart", async () => {
  const mine = await imported(
    lesson(`import { expect, it, vitest } from "vitest";
import { doNotExecute, Equal, Expect } from "./helpers/type-utils";
const ids = new Set<«unknown|string»>();
const remember = (id: string) => ids.add(id).size;
function shout(word: unknown) {
  «|if (typeof word !== "string") throw new TypeError("Not a word");»
  type narrowed = Expect<Equal<typeof word, string>>;
}
it("remembers", () => { expect(vitest.fn(remember)("a")).toBe(1); });
type tests = [Expect<Equal<typeof ids, Set<string>>>];
doNotExecute(() => {
  // @ts-expect-error
  ids.add(1);
});`),
  );
  expect(mine).toMatchObject(verified);
  expect(mine.out).toContain("starter.ts:5: the type assertions in this code stay in the answer");
  expect(mine.file("starter.ts")).toMatch(
    /export const ids.*export const remember.*type narrowed[^\n]*\n}\n$/s,
  );
  expect(mine.file("examples.test.ts")).not.toContain("shout");
  expect(mine.file("exercise.yaml")).toContain("starterPasses:\n  - remembers\n");
  expect((await mine.check(mine.file("starter.ts"), "--json")).json().maxScore).toBe(2);
});

test("lines that must not compile are tests enough", async () => {
  const mine = await imported(
    lesson(`type Coin = «number|1»;
const pay = (coin: Coin) => coin;
// @ts-expect-error
pay(3);
pay(1);
const purse: Coin[] = [
  // @ts-expect-error
  7,
];`),
  );
  expect(mine).toMatchObject(verified);
  expect(mine.file("starter.ts")).not.toMatch(/@ts-|purse/);
  const refusesAll = await mine.check(
    "export type Coin = never; export const pay = (coin: Coin) => coin;",
    "--json",
  );
  expect(refusesAll.json().checks.filter(({ status }) => status !== "passed")).toMatchObject([
    { name: "pay(1)" },
  ]);
});

test.runIf(thorough)(
  "an exercise that must only compile holds an answer to the solution's types",
  async () => {
    const mine = await imported(
      lesson(`type Pet = { name: string«|; legs: number» };
const greet = (pet: Pet) => pet.name;
greet({ name: "Rex", legs: 4 });
let count = 0;
count = greet.length;`),
    );
    expect(mine).toMatchObject(verified);
    const passes = async (greet) => (await mine.check(`export let count = 1; export ${greet}`)).code === 0;
    expect(
      await passes("function greet(pet: { readonly legs: number } & { name: string }) { return pet.name; }"),
    ).toBe(true);
    for (const greet of [
      "0",
      "(pet: any) => String(pet)",
      'JSON.parse("0")',
      "(..._: unknown[]) => ''",
      "0 as never",
    ])
      expect(await passes(`const greet = ${greet};`), greet).toBe(false);
  },
);

test.each([
  [
    "type Keys<T« | extends object»> = Wrap<T>; type Wrap<T extends object> = keyof T;",
    "the generic type Keys",
  ],
  ['class Safe { #code = «"1"|1»; open(): number { return this.#code; } }', "private members"],
])("an exercise with no tests, whose types cannot be held, is refused: %s", async (code, reason) => {
  const { code: exit, err, pack } = await imported(lesson(code));
  expect([exit, err, existsSync(join(pack, "exercises/t/mine"))]).toEqual([
    2,
    expect.stringContaining(reason),
    false,
  ]);
});

test("a variable that only the tests read goes with them", () => {
  const { starter, examples } = adapted(
    lesson(`const limit = 2;
const wrap = «(item: unknown)|<Item>(item: Item)» => [item].slice(0, limit);
const word = "a";
const wrapped = wrap(word);
type test = Expect<Equal<typeof wrapped, string[]>>;`),
  );
  expect(starter).toMatch(/^const limit.*\nexport const wrap.*\n$/);
  expect(examples).toMatch(/import { wrap } from ".\/mine".*const word.*const wrapped/s);
});

test("a test that is left out is named, and gives nothing away", () => {
  const files = lesson(`export const n = «0|1»;\nit("is one", () => { expect(n«| as 1»).toBe(1); });`);
  const { examples, notes } = adapted(files);
  expect(examples).not.toContain("as 1");
  expect(notes).toEqual([expect.stringContaining("solution.ts:2: this test was left out")]);
  expect(adapted({ ...files, tests: 'it("other", () => {});' }).notes[0]).toContain(
    "since --tests names others",
  );
});

test("what has no place in an exercise is refused with its line", () => {
  const files = lesson(`import { Expect, pause } from "./tools";
function f(n: «any|number») {
  // @ts-expect-error
  n.length;
}`);
  expect(() => adapted(files)).toThrow(
    /starter.ts:3: an answer cannot hold @ts-.*starter.ts:1: .* pause .*--given/s,
  );
});

test.runIf(thorough)("a helper file is not taken for the answer, and Jest's types come in", async () => {
  const files = {
    starter: "export {};",
    solution: "export const twice = (n: number) => 2 * n;",
    tests: `import { SAMPLE } from "./samples";
import type { MatcherFunction } from "expect";
import { twice } from "../src";
const toBeNear: MatcherFunction<[goal: number]> = function (this: { utils: { printReceived(value: unknown): string } }, n, goal) {
  return { pass: Math.abs(Number(n) - goal) < 1, message: () => this.utils.printReceived(n) };
};
expect.extend({ toBeNear });
declare module "expect" { interface Matchers<R> { toBeNear(goal: number): R } }
it("doubles", () => {
  const spy: jest.Mock<number, [number]> = jest.fn(twice);
  expect(spy(SAMPLE)).toBeNear(6);
});`,
  };
  expect(() => adapted(files)).toThrow(
    /^tests.ts:1: .*SAMPLE of ".\/samples".*--given.\nNothing was written/,
  );
  const mine = await imported({ ...files, given: "export const SAMPLE = 3;" });
  expect(mine).toMatchObject(verified);
  const { checks } = (await mine.check(files.starter, "--json")).json();
  expect(checks[1].message).toContain('must export "twice". The checks import it');
});

test.each([
  ['it("a", (done) => { setTimeout(done); });', /"done" callback .* async/],
  ["beforeEach((finish) => { finish(); });", /"finish" callback/],
  ['it.each([1])("a", (n, done) => { done(); });', /"done" callback/],
  ['vitest.mock("./mine");', /vi.mock is not supported/],
  ['it("a", (context) => { context.expect(1); }); it.each([f])("b", (run) => { run(); });', undefined],
])("the judge's word on %s", (code, problem) => {
  const refusals = findUnsupported(Tree.of(`\n${code}`), ["vitest"], new Set());
  expect(refusals.map(({ at, problem }) => [at.loc.start.line, problem])).toEqual(
    problem ? [[2, expect.stringMatching(problem)]] : [],
  );
});

test.runIf(thorough)("where the starter only fails to compile, compiling earns the point", async () => {
  const mine = await imported({
    starter: "export const add = (a, b) => a + b;",
    solution: "export const add = (a: number, b: number) => a + b;",
    tests: `import { add } from "./solution";
declare global { namespace jest { interface Matchers<R> { toBeSix(): R } } }
expect.extend({ toBeSix: (n: number): jest.CustomMatcherResult => ({ pass: n === 6, message: () => "no" }) });
it("adds", () => { expect(add(2, 4)).toBeSix(); });`,
  });
  expect(mine).toMatchObject(verified);
  const verdict = (await mine.check(mine.file("starter.ts"), "--json")).json();
  expect(verdict).toMatchObject({ score: 0, maxScore: 1 });
  expect(accountOf(verdict, 5)).toEqual({
    effects: ["cost 5", ""],
    explanation: expect.stringMatching(
      /^All the points are for making the starter compile.*so it scores 0.$/,
    ),
  });
});

test("files that cannot be read are all named, and nothing is written", async () => {
  const { code, err, pack } = await imported({ starter: "const = ;", solution: "", tests: "test(" });
  expect([code, existsSync(join(pack, "exercises"))]).toEqual([2, false]);
  expect(err).toMatch(/starter\.ts: .*\n.*tests\.ts: .*\nNothing was written/);
});

test("a broken exercise stops no other, and its type error is not the answer's", async () => {
  const pack = scratch();
  const [, manifest, hints, typed] = ["sound", "manifest", "hints", "typed"].map((id) =>
    scaffoldExercise(pack, `t/${id}`, "behaviour"),
  );
  write(join(manifest.visible, "exercise.yaml"), "title: [");
  write(join(hints.visible, "hints.yaml"), "ladder: 1");
  appendFileSync(join(typed.secret, "hidden.test.ts"), 'test("t", () => { const n: string = 1; });');
  const options = ["--pack", pack, "--workspace", scratch()];
  const list = await kata(["list", "--json", ...options]);
  expect(list.json().exercises.map(({ id }) => id)).toEqual(["sound", "typed"]);
  expect(list.err).toMatch(/manifest is left out.*hints is left out/s);
  const all = await kata(["check", "--all", "--json", ...options]);
  expect([all.code, all.json().verdicts.map(({ exercise }) => exercise)]).toEqual([1, ["sound"]]);
  expect(all.err).toMatch(/typed cannot be judged. The exercise is at fault.*hidden.test.ts:19: TS2322/s);
  const assigned = await kata([
    "assign",
    "--exercises",
    "t",
    "--title",
    "T",
    "--out",
    scratch(),
    "--pack",
    pack,
  ]);
  expect(assigned).toMatchObject({ code: 1, err: expect.stringContaining("exercise.yaml") });
});
