import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { disclose } from "../../classroom/results/disclosure.ts";
import { Judge } from "../../judge/index.ts";
import { logText } from "../../verdict/log-text.ts";
import { formerWording, withoutFormerWording } from "../../verdict/problem-text.ts";
import { RIGHT, writePack } from "../tutor/pack.ts";

/** A check's body, and what its failure must say. */
const CASES = [
  [
    "expect(range(30).with(29, 777)).toEqual(range(30))",
    /Differs at: \[29\]\nExpected there: 29\nReceived there: 777/,
  ],
  ["expect(range(29)).toEqual(range(30))", /Received there: nothing\nNote: It has 29 items in place of 30/],
  [
    'expect(poem.replace("59 sheep", "59 goats")).toBe(poem)',
    /line 60, character 4\nExpected there: "59 sheep"\nReceived there: "59 goats"/,
  ],
  ['expect(poem + "\\n").toBe(poem)', /Received there: "199 sheep\\n"\nNote: .*where the text should end/],
  ['expect("a".repeat(3000) + "b").toBe("a".repeat(3000) + "c")', /character 3001\n.*…"a+c"\n.*…"a+b"/],
  ['expect("a\\n  b").toBe("a\\n b")', /Received: "a\\n {2}b"[\s\S]*2 spaces in place of 1/],
  ['expect("a\\u200b").toBe("a")', /Received: "a\\u200b"/],
  ['expect("a\\u00a0b").toBe("a b")', /U\+00A0.*U\+0020/],
  ['expect(["\\u0430"]).toEqual(["a"])', /\[0\], character 1[\s\S]*U\+0430.*U\+0061/],
  ['expect("e\\u0301").toBe("\\u00e9")', /a separate accent/],
  ["expect([-0]).toEqual([0])", /Received there: -0\nNote: 0 and -0/],
  ["expect([1, , 3]).toStrictEqual([1, undefined, 3])", /Differs at: \[1\][\s\S]*An empty slot/],
  ["expect({ a: undefined }).toStrictEqual({})", /\.a[\s\S]*is not the same as no key/],
  ["expect({ a: undefined, b: '1' }).toEqual({ b: 1 })", /Differs at: \.b[\s\S]*a string, where a number/],
  [
    "expect({ n: 1 }).toStrictEqual(new (class Cell { n = 1 })())",
    /a plain object, where an instance of Cell/,
  ],
  ["expect(chain(500, 1)).toEqual(chain(500, 2))", /Differs at: \.next \(500 times\)\nExpected there: 2/],
  ["expect(chain(9, 1)).toBe(chain(9, 1))", /^expected the very same object, but got another/],
  ["expect(new Map(range(30).entries())).toEqual(new Map(range(30).with(25, 0).entries()))", /\.get\(25\)/],
  ["expect(new Set(range(29))).toEqual(new Set(range(30)))", /\.has\(29\)/],
  ["expect({ x: 0, a: range(30), b: 1 }).toMatchObject({ a: expect.any(Array), b: 2 })", /Differs at: \.b\n/],
  ["expect(range(99)).toHaveLength(3)", /^expected an array of 99 items to have a length of 3/],
  ["const xs = [1]; try { expect(xs).toEqual([2]); } finally { xs.pop(); }", /\nxs\n.*Received: \[ 1 \]/s],
  ["const xs = [1]; onTestFinished(() => void xs.pop()); expect(xs).toEqual([2])", /Received: \[ 1 \]/],
  ["expect.soft(range(30).with(29, 777)).toEqual(range(30))", /Received there: 777/],
  [
    "for (const build of [() => total([4, 5])]) expect(build).toThrow()",
    /With: build = \(\) => total\(\[4, 5\]\)/,
  ],
  [
    "for (const sum of [total([]), 1]) expect(sum).toBe(1)",
    /Call: sum\nTaken from: \[total\(\[\]\), 1\]\nWith: sum = 0/,
  ],
  ["expect(7).toBe(8)", /^expected 7 to be 8\nCall: 7\nExpected: 8\nReceived: 7$/],
];

const folder = writePack(mkdtempSync(join(tmpdir(), "kata-differences-")), {
  "solutions/basics/shop/hidden.test.ts": `import { expect, onTestFinished, test } from "vitest";
import { total } from "./shop";
const range = (length: number) => Array.from({ length }, (_, index) => index);
const poem = range(200).map((n) => n + " sheep").join("\\n");
const chain = (length: number, end: unknown) => range(length).reduce<unknown>((next) => ({ next }), end);
${CASES.map(([body], index) => `test("case ${index}", () => { ${body}; });`).join("\n")}
`,
});
const pack = openPack(folder);
const judge = new Judge();
const suite = await judge.prepare(loadExercise(pack, pack.entries[0]));
const verdict = await judge.judge(
  suite,
  RIGHT.replace("sum += prices[i];", 'sum += prices[i]; console.log("turn"); console.log(prices.length);') +
    'console.log("top");',
);
const checkOf = (index) => verdict.checks.find(({ name }) => name === `case ${index}`);
afterAll(() => {
  judge.close();
  removeTree(folder);
});

test.each(CASES.map((row, index) => [...row, index]))("%s shows the difference", (_, shown, index) => {
  expect(checkOf(index).message).toMatch(shown);
  expect(checkOf(index).message.split("\n")[0]).not.toMatch(/…|Array\(\d/);
});

test("the former wording is kept for matching, and is not printed", () => {
  const [problem] = checkOf(0).problems;
  expect(formerWording(problem).text).toBe("expected [ Array(30) ] to deeply equal [ Array(30) ]");
  expect(formerWording(checkOf(6).problems[0]).received).toBe('"a\u200b"');
  expect(formerWording(checkOf(24).problems[0]).inputs).toBeUndefined();
  expect(JSON.stringify(problem, withoutFormerWording)).not.toContain("deeply equal");
});

test("logs are folded under their check's name, and a student sees none from a hidden check", () => {
  const visible = 'While it loaded:\n  top\nIn "prices add up":\n  turn\n  3\n  [those 2 lines 3 times]\n';
  expect(disclose(verdict).output).toBe(visible);
  expect(logText(verdict, true)).toBe(`${visible}In "case 24":\n  turn\n  2\n  turn\n  2\n`);
  expect(JSON.stringify(disclose(verdict))).not.toMatch(/777|goats/);
});
