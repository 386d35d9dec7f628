import { expect, test } from "vitest";
import { allowanceFor, cutOffFor, LIMITS, ownTimeFor } from "../../limits/limits.ts";
import { useJudge } from "./fixture.ts";
import { RIGHT, WRONG } from "./sample.ts";

const judge = useJudge();
const withTests = (tests, changes = {}) => ({
  examples: `import fc from "fast-check"; import { double, greet } from "./sample";\n${tests}`,
  hidden: undefined,
  ...changes,
});
const statuses = ({ checks }) => checks.slice(1).map(({ name, status }) => `${name}: ${status}`);

test("an assignment frozen without its checks has them still, even if its starter breaks the file", async () => {
  const exercise = withTests(
    `const [four] = [double(2)]; expect(four).toBe(4); fc.nat({ max: four });
    describe("a", () => { test.each([["x", -0]])("%s %d $5", () => { expect(four).toBe(4); }); });`,
    { hidden: "export const unchecked: number = 1;" },
  );
  expect(statuses(await judge(RIGHT, exercise))).toEqual(["a > x -0 $5: passed"]);
  expect(await judge("throw 1;", exercise)).toMatchObject({ score: 0, maxScore: 1 });
});

test("an assertion that nothing awaits still fails its check", async () => {
  const exercise =
    withTests(`const property = () => fc.asyncProperty(fc.nat(), async (n) => double(n) === n + n);
    test("property", () => { fc.assert(property()); });
    test("early", async () => { fc.assert(property()); await new Promise((done) => setTimeout(done, 9)); });
    test("callback", () => { ["A"].forEach(async (name) => { await expect(greet(name)).resolves.toBe("Hi A"); }); });
    test("caught", async () => { await fc.assert(property()).catch(() => {}); });`);
  expect((await judge(RIGHT, exercise)).passed).toBe(true);
  expect(statuses(await judge(WRONG, exercise))).toEqual([
    "property: failed",
    "early: failed",
    "callback: failed",
    "caught: passed",
  ]);
});

test("a type error costs the checks that it stands in, however they are made", async () => {
  const exercise = withTests(`function rows() { const all: number[] = []; all.push(1); return all; }
    test.each(rows())("table %i", (n) => { const d: number = double(n); });
    describe("arrow", () => test("body", () => { const d: number = double(1); }));
    for (const d of [double(1) satisfies number]) { test("loop", () => { void d; }); }
    test("apart", () => { double(1); });`);
  expect(
    statuses(
      await judge("export const double = (n: number): unknown => n; export const greet = 0;", exercise),
    ),
  ).toEqual(["table 1: failed", "arrow > body: failed", "loop: failed", "apart: passed"]);
});

test("hooks run again for the checks after one that had to be stopped", async () => {
  const exercise = withTests(`let base = 0; beforeAll(() => { base = 3; });
    test("loops", () => { double(1); }, 100);
    test("after", () => { expect(double(base)).toBe(6); });`);
  const answer = RIGHT.replace("return n * 2", "while (n === 1); return n * 2");
  expect(statuses(await judge(answer, exercise))).toEqual(["loops: timeout", "after: passed"]);
});

test("500 checks of 50 ms each use none of the shared time, and a time-out option sets a check's own", () => {
  expect([ownTimeFor(30), ownTimeFor(500), ownTimeFor(9, true), ownTimeFor(500, true)]).toEqual([
    0, 50, 500, 50,
  ]);
  expect([cutOffFor(Array(30).fill({})), cutOffFor(Array(500).fill({}))]).toEqual([8000, 31_500]);
  expect([allowanceFor(100, 0, 9000), allowanceFor(4500, 0, 1), allowanceFor(LIMITS.runMs)]).toEqual([
    9000, 150, 1500,
  ]);
});
