import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { unexpectedReviews } from "../../authoring/verify/reviews.ts";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import { findEntry, loadExercise, openPack } from "../../catalog/pack.ts";
import { withoutHidden } from "../../catalog/without-hidden.ts";
import { Judge } from "../../judge/index.ts";
import { Tree } from "../../syntax/tree.ts";
import { findingsInCode } from "../../tutor/review/general/in-code.ts";
import { guideFor, guideFrom } from "../../tutor/review/guide.ts";
import { review } from "../../tutor/review/review.ts";
import { SignReader } from "../../tutor/review/signs.ts";
import { kata, packOf, read, root, scratch, write } from "../kata.ts";

const pack = openPack(root);
const exercise = loadExercise(pack, findEntry(pack, "person-or-shoe"));
const judge = new Judge();
afterAll(() => judge.close());

const CHECK = "if (n < 0 || n > 10 || n % 1 !== 0) { throw new Error('not a score'); }";

test.each([
  ["any", "export const f = (x: any) => x;"],
  ["double-cast", "export const f = (x: number) => x as unknown as string;"],
  ["casts", "export const f = (x: unknown) => [x as 1, x as 2, x as 3];"],
  ["subclass", "export class A { f() { return this instanceof B; } } export class B extends A {}"],
  ["", "export const f = (x) => (x.kind === 1 ? 'a' : x.kind === 2 ? 'b' : x.kind === 3 ? 'c' : '');"],
  ["enumerated", "export const f = (n) => (n === 1 ? 'a' : n === 2 ? 'aa' : n === 3 ? 'aaa' : '');"],
  [
    "repeated",
    ["a", "b", "c"].map((v) => `export function ${v}f(${v}) { ${CHECK.replace(/\bn\b/g, v)} }`).join("\n"),
  ],
  ["swallowed", "export function f(g) { try { g(); } catch {} }"],
  ["json-copy", "export const f = (x) => JSON.parse(JSON.stringify(x));"],
  ["shared-state", "let last = 0; export function f(x) { last = x; }"],
  ["unused", "export function f() { const spare = 1; }"],
  ["logging", "console.log(1);"],
  ["var", "export var x = 1;"],
  ["commented-out", "// const x = f(1);"],
  ["todo", "// TODO: finish"],
  ["", "export const f = (x) => [Object.keys(x) as 1[], Object.entries(x) as 2[], x as 3];"],
  ["", "export type F<T extends (...args: any[]) => any> = T extends any[] ? 1 : 2;"],
  ["", "export function throws(g) { try { g(); return false; } catch { return true; } }"],
  ["", "export class A { static of() { return new B(); } } export class B extends A { #brand = 1; }"],
  [
    "",
    "// Otherwise we return early; see f(x) for why.\nexport const xs = [[1] as const, [2] as const, [3] as const];",
  ],
])("the general remark %j is all that this draws: %s", (kind, code) => {
  expect(
    findingsInCode(Tree.of(code), 0)
      .map((finding) => finding.kind)
      .join(),
  ).toBe(kind);
});

test.each([
  ["any", "export const rows: any[][] = [];"],
  ["any", "export const table = new Map<string, any>();"],
  ["any", "export class A { constructor(private rows: Record<string, any>) {} }"],
  ["any", "export const f = (x: any) => x;"],
  ["", "export const f = (x: unknown) => x as any;"],
  ["", "export const f = (x: unknown) => x as (y: any) => 1;"],
  ["", "export function f(x: unknown): any { return x; }"],
  ["", "export const f = (x: Box<any>) => x;"],
])("where the author needed a cast, one `any` draws %j: %s", (kind, code) => {
  const kinds = findingsInCode(Tree.of(code), 1).map((finding) => finding.kind);
  expect(kinds.join()).toBe(kind);
});

test("what a pack's own reference does is allowed, unless the pack has a review.yaml", () => {
  const rights = ["export const say = (x: any) => console.log(x);"];
  expect(guideFrom(undefined, rights).allow.sort()).toEqual(["any", "logging"]);
  expect(guideFrom({ allow: [], approaches: [], remarks: [] }, rights).allow).toEqual(["any"]);
});

test("a sign follows code into a private function, and looks inside types", () => {
  const tree = Tree.of(
    "const make = () => new Map();\nexport const f = (x: { a: any }) => make();\nexport const g = () => f();",
  );
  const lines = (sign) => new SignReader(tree).placesOf(sign).map(({ loc }) => loc.start.line);
  expect(lines({ in: "f", find: "NewExpression" })).toEqual([1]);
  expect(lines({ in: "g", find: "NewExpression" })).toEqual([]);
  expect(lines({ find: "VariableDeclarator:has(TSAnyKeyword)" })).toEqual([2]);
  expect(lines({ find: "CallExpression", matching: "^make" })).toEqual([2]);
  expect(lines({ find: "CallExpression", atLeast: 3 })).toEqual([]);
  expect(lines({ in: "g", without: "NewExpression" })).toEqual([3]);
  expect(lines({ in: "g", fails: "a check that it passes" })).toEqual([]);
});

const DEAD =
  "if (age === -0.5e9) { const twice = age * 2 + shoeSize; this.age = Math.abs(twice) + name.length; }";

test.each([
  ["this.age = age as number;", ["needless-cast 18"]],
  ["this.age = age!;", ["needless-cast 18"]],
  ["this.age = [age][0]!;", []],
  ["this.age = JSON.parse(String(age)) as number;", []],
  ["const held: unknown = age; this.age = (() => held)() as number;", []],
  [`${DEAD} this.age = age;`, ["unreached 18"]],
  [
    "if (age > 1e300) { const why = name + String(age * 2) + name.trim(); throw new Error(why); } this.age = age;",
    [],
  ],
])("by compiling and running, %s draws %j", async (line, expected) => {
  const answer = exercise.reference.replace("this.age = age;", line);
  const suite = await judge.prepare(exercise);
  const { remarks } = await review(answer, { suite, judge, guide: guideFor(root, exercise) });
  expect(remarks.map(({ id, lines }) => `${id} ${lines}`)).toEqual(expected);
});

test.each([
  ["MemberExpression[object.type=TSAsExpression]", "(this as any).age = age;", ["own"]],
  ["TSAsExpression", "this.age = (age as unknown) as number;", ["own"]],
  ["UnaryExpression[operator='+']", "this.age = +age; console.log(1);", ["own", "logging"]],
  ["ClassMethod[kind=constructor]", "this.age = age; console.log(1);", ["own", "logging"]],
])("a general remark gives way only on the code that the exercise's blames: %s", async (find, line, ids) => {
  const answer = exercise.reference.replace("this.age = age;", line);
  const guide = { ...guideFrom(undefined, []), remarks: [{ id: "own", text: "Own.", signs: [{ find }] }] };
  const { remarks } = await review(answer, {
    suite: await judge.prepare(exercise),
    judge,
    guide,
    isQuick: true,
  });
  expect(remarks.map(({ id }) => id)).toEqual(ids);
});

test("with the visible checks alone, no code is called unreached", async () => {
  const answer = exercise.reference.replace("this.age = age;", `${DEAD} this.age = age;`);
  const suite = await judge.prepare(withoutHidden(exercise));
  expect((await review(answer, { suite, judge, guide: guideFor(root, exercise) })).remarks).toEqual([]);
});

test("verify finds each broken promise of review.yaml", async () => {
  const folder = packOf(scratch(), "constructors/person-or-shoe");
  const secret = join(folder, "solutions/constructors/person-or-shoe");
  write(join(secret, "poor/wide.ts"), exercise.starter);
  write(join(secret, "poor/narrow.ts"), exercise.reference);
  write(
    join(secret, "review.yaml"),
    `version: 1
approaches: [{ name: one, when: Always., answer: solution.ts, sign: { find: ClassPrivateProperty } }]
remarks:
  - { id: wide, text: Wide., signs: [{ find: ClassPrivateProperty }] }
  - { id: narrow, text: Narrow., signs: [{ fails: no such check }] }
  - { id: bare, text: Bare., signs: [{ find: WithStatement }] }`,
  );
  const known = loadKnownAnswers(folder, exercise);
  const problems = (await unexpectedReviews(folder, await judge.prepare(exercise), known, judge)).join("\n");
  for (const expected of [
    "default-parameters.ts has no approach",
    'no answer shows the remark "bare"',
    '"no such check" is no check',
    '"one" does not fit solution.ts',
    '"one" also fits accepted/',
    'is right, but draws the remark "wide"',
    'poor/narrow.ts draws no remark, not "narrow"',
    "poor/wide.ts must pass",
  ])
    expect(problems).toContain(expected);
});

test("kata review gives remarks and ways for a pass, and neither for a failure", async () => {
  const cwd = scratch();
  const poor = `\uFEFF${exercise.reference.replace("shoeSize);", "shoeSize);\n    return this;")}`;
  const file = write(join(cwd, "answer.ts"), poor.replaceAll("\n", "\r\n"));
  const run = (...args) => kata(["review", exercise.id, "--file", file, ...args], { cwd });
  expect((await run("--json")).json()).toEqual({
    exercise: exercise.id,
    remarks: [{ text: expect.stringContaining("still returns"), lines: [20] }],
    approaches: [
      { name: "a function for the default", closest: true },
      { name: "default parameters", closest: false },
    ],
  });
  expect((await run("--way", "2")).out).toMatch(/This way[\s\S]*#shoe[\s\S]*Your answer/);
  write(file, read(root, "exercises/constructors/person-or-shoe/starter.ts"));
  expect(await run("--way", "2")).toMatchObject({
    code: 1,
    out: "",
    err: expect.stringContaining("does not pass yet"),
  });
});

test("a pass that cannot be kept is reviewed all the same", async () => {
  const cwd = scratch();
  const pack = packOf(join(cwd, "pack"), "constructors/person-or-shoe");
  const run = (...args) => kata([...args, "--pack", pack, "--workspace", "mine"], { cwd });
  await run("list");
  write(join(cwd, "mine/constructors/person-or-shoe/person-or-shoe.ts"), exercise.reference);
  write(join(cwd, "mine/.kata/passed"), "in the way");
  expect(await run("review", exercise.id)).toMatchObject({
    out: expect.stringContaining("Your answer is good"),
    err: expect.stringContaining("Cannot write"),
  });
});
