import { expect, test } from "vitest";
import { logText } from "../../verdict/log-text.ts";
import { useJudge } from "./fixture.ts";
import { RIGHT } from "./sample.ts";

const judge = useJudge();

test.each([
  ['"state:", { get a() { throw 1; } }', "state: { a: [Getter] }"],
  ["{ inspect() { throw 1; } }", "{ inspect: [Function: inspect] }"],
  ["new Array(3), 0, -0", "[ <3 empty items> ] 0 -0"],
  ["class Series extends Array {}.of(1), new Int8Array(1)", "Series(1) [ 1 ] Int8Array(1) [ 0 ]"],
  ["new (class Shoe { size = 9 })(), new Map([[1, 2]])", "Shoe { size: 9 } Map(1) { 1 => 2 }"],
  ['new RangeError("no"), Promise.resolve()', "RangeError: no Promise {}"],
  ['new Error("a", { cause: new Error("b") })', "Error: a {\n  [cause]: Error: b\n}"],
  [
    'new URLSearchParams("a=1"), new AbortController()',
    "URLSearchParams { 'a' => '1' } AbortController { signal: AbortSignal { aborted: false } }",
  ],
  ['"%d%% of %s", 5, "it"', "5% of it"],
])("console.log(%s) shows the value and runs none of its code", async (values, shown) => {
  expect(await judge(`${RIGHT}console.log(${values});`)).toMatchObject({
    passed: true,
    output: `${shown}\n`,
  });
});

test.each([
  ['setInterval(() => console.log("tick"), 5);', /^\[A timer was dropped.*\]\n$/],
  ['(async () => { throw new Error("lost"); })();', /^\[A promise was rejected.*\]\n$/],
])("%s is told to add await, and the next answer is not", async (code, note) => {
  expect(await judge(RIGHT + code)).toMatchObject({ passed: true, output: expect.stringMatching(note) });
  expect((await judge(RIGHT)).output).toBe("");
});

test("the note about a rejected promise stands apart from what was logged while loading", async () => {
  const verdict = await judge(`${RIGHT}console.log("top"); Promise.reject(new Error("lost"));`);
  expect(logText(verdict, true)).toMatch(
    /^While it loaded:\n {2}top\nBy the end of the run:\n {2}\[A promise/,
  );
});
