import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { proveDrills } from "../../authoring/verify/drills.ts";
import { markReply } from "../../drills/predict/reply.ts";
import { pictureOf } from "../../drills/predict/run.ts";
import { truthsOf } from "../../drills/predict/truth.ts";
import { Judge } from "../../judge/index.ts";
import { scratch, write } from "../kata.ts";

const judge = new Judge();
afterAll(() => judge.close());

const CASES = [
  {
    ask: "value",
    code: 'const pet = { name: "Rex", legs: [4, -0.5] };',
    subject: "pet",
    right: [
      `{legs:[4,-.5,],'name':'Rex'};`,
      "{ name: `Rex`, legs: [4.0, -1/2] }",
      "{name: “Rex”, legs: [4, -0.5]}",
    ],
    wrong: ['{ name: "Rex" }', '{ name: "Rex", legs: ["4", -0.5] }', "throws", "undefined"],
    unreadable: ["pet", "{ ...pet }", "", ")(", "1); (2", "process.exit()", "[".repeat(400), "1".repeat(600)],
  },
  {
    ask: "value",
    code: 'const name = "Rex";',
    subject: "name",
    right: ["Rex", "'Rex'"],
    wrong: ['"rex"'],
    unreadable: ["name"],
  },
  {
    ask: "value",
    code: "const n = 12;",
    subject: "String(n)",
    right: ['"12"', "`12`", '`"12"`'],
    wrong: ["12"],
    unreadable: ["String(12)"],
  },
  {
    ask: "value",
    code: "const n = 1;",
    subject: "n > 0",
    right: ["True", "yes", "`true`"],
    wrong: ["1", "no", "`false`"],
    unreadable: ["1 > 0"],
  },
  {
    ask: "value",
    code: "class Full extends RangeError {}\nfunction add() { throw new Full('no room'); }",
    subject: "add()",
    right: ["throws", "It throws a RangeError.", "Full", "throws Full", "error", "RangeError: no room"],
    wrong: ["TypeError", "throws a TypeError", "stack overflow", "undefined", '"throws"'],
    unreadable: ["add()"],
  },
  {
    ask: "typeOf",
    code: "declare const all: ({ a: 1 } & { b: string | null })[];",
    subject: "all",
    right: ["Array<{ b: null | string, a: 1 }>", "({ a: 1 } & { b: string | null })[]"],
    wrong: [
      "any",
      "never",
      "unknown",
      "any[]",
      "{ a: number; b: string | null }[]",
      "readonly { a: 1; b: string | null }[]",
    ],
    unreadable: ["typeof all", "all", "Asked$", "1; type X = 2", "1 // @ts-ignore", "{ a: "],
  },
  {
    ask: "type",
    code: "type Wide<T> = T extends 1 ? (n: number) => string : never;\ntype Result = Wide<1>;",
    subject: "Result",
    right: ["(count: number) => string", "`(n: number) => string`"],
    wrong: ["(n: any) => any", "() => string", "Function"],
    unreadable: ["Result", "Wide<1>", "(Result | never)"],
  },
  {
    ask: "compiles",
    code: "const a = 1;",
    subject: "a = 2;",
    right: ["n", "No", '"no"', "it doesn't compile"],
    wrong: ["Y", "yes"],
    unreadable: ["maybe"],
  },
];

test.each(CASES)("replies about $subject", async ({ right, wrong, unreadable, ...question }) => {
  const [truth] = await truthsOf([question], judge);
  for (const reply of right)
    expect(await markReply(question, truth, reply, judge), reply).toEqual({ right: true });
  for (const reply of wrong)
    expect(await markReply(question, truth, reply, judge), reply).toEqual({ right: false });
  for (const reply of unreadable)
    expect(await markReply(question, truth, reply, judge), reply).toHaveProperty("unreadable");
});

test("a picture shows what is shared, and there is none where nothing is", async () => {
  expect(await pictureOf({ code: "const rows = Array(3).fill([]);" }, judge)).toMatch(
    /rows\[0\] … \[2\].*one array/,
  );
  expect(await pictureOf({ code: "const rows = [[], []];" }, judge)).toBeUndefined();
});

async function problemsOf(template) {
  const root = scratch();
  const drills = {
    version: 1,
    drills: { one: { vary: { n: "1..2" }, code: "const a = $n;", why: "So.", ...template } },
  };
  write(join(root, "solutions/track/id/drills.yaml"), JSON.stringify(drills));
  return (await proveDrills(root, { track: "track", id: "id", diagnoses: [] }, judge)).problems.join();
}

test.each([
  [{ value: "a" }, /^$/],
  [{ value: "a > 0" }, /always true/],
  [{ value: "a.length" }, /does not compile/],
  [{ compiles: "b = $n;" }, /Cannot find name/],
  [{ value: "new Set([a])" }, /not plain data/],
  [{ value: "a + Math.random()" }, /chance/],
  [{ value: "$n + 1" }, /its own reply/],
  [{ value: "a", code: "const a = $n; JSON.parse('');" }, /does not reach the question/],
  [{ typeOf: "new (class { #b = a })()" }, /cannot be typed/],
  [{ value: "$m" }, /\$m has no value/],
  [{ value: "a", typeOf: "a" }, /exactly one of/],
  [{ value: "a", diagnoses: ["lost"] }, /no diagnosis "lost"/],
])("verify on the template %j", async (template, problem) => {
  expect(await problemsOf(template)).toMatch(problem);
});
