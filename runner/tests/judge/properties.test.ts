import { expect, onTestFinished, test } from "vitest";
import { disclose } from "../../classroom/results/disclosure.ts";
import { Judge } from "../../judge/judge.ts";
import { declarationFiles, withVariances } from "../../sandbox/declarations/project.ts";
import { checkOf, useJudge } from "./fixture.ts";

const judge = useJudge();
const exercise = {
  kind: "properties",
  diagnoses: [],
  starterPasses: ["holds"],
  hidden: undefined,
  examples: `import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { properties } from "./sample";
const right = (n: number) => Math.abs(n);
const faulty = (n: number) => n;
const trial = propertyTrial({ properties, right: [right, (n: number) => Math.max(n, -n)] });
test("holds", () => trial.holds());
test("catches the sign", () => trial.catches(faulty, "Go below zero."));
test("catches zero", () => trial.catches(() => 0, "Too small."));`,
};
const claiming = (claim, before = "") =>
  judge(
    `import fc from "fast-check"; ${before}
     export const properties = (abs: (n: number) => number) => ({ claim: fc.property(fc.integer(), (n) => { ${claim} }) });`,
    exercise,
  );

test("each caught fault shows its shrunk counterexample, and each survivor its clue", async () => {
  const verdict = await claiming("return abs(n) >= 0;");
  expect(verdict).toMatchObject({ score: 1, maxScore: 2, faults: { caught: 1, total: 2 } });
  expect(checkOf(verdict, "catches the sign").message).toBe('Caught by "claim". Counterexample: -1');
  expect(checkOf(verdict, "catches zero").message).toContain("Clue: Too small.");
  for (const revealHidden of [false, true]) {
    const messages = disclose(verdict, revealHidden).checks.map(({ message }) => message);
    expect(messages).toEqual(["", "", "", expect.stringContaining("Clue: Too small.")]);
  }
});

test("properties that catch every fault pass", async () => {
  expect((await claiming("return abs(n) === (n < 0 ? -n : n);")).passed).toBe(true);
});

test("the properties' type may be an interface, but must hold properties", async () => {
  const returning = (member, value) =>
    judge(
      `import fc from "fast-check"; interface Laws { readonly claim: ${member} }
      export const properties = (abs: (n: number) => number): Laws => ({ claim: ${value} });`,
      exercise,
    );
  const claim = "fc.property(fc.integer(), (n) => abs(n) === Math.abs(n))";
  expect((await returning("fc.IProperty<[number]>", claim)).passed).toBe(true);
  expect(checkOf(await returning("number", "1"), "holds").message).toContain("Your types refuse");
});

test.each([
  ["is always true", "return true;", ""],
  ["is always false", "return false;", ""],
  ["has a premise that is almost never met", "fc.pre(n % 50 === -1); return abs(n) === -n;", ""],
  ["breaks after the right implementations have had their turn", "return ++calls <= 400;", "let calls = 0;"],
  ["reads the implementation's name", 'return abs.name !== "faulty";', ""],
  ["reads the implementation's source", 'return String(abs).includes("Math");', ""],
  ["sets the run count", "return abs(n) >= 0;", "fc.configureGlobal({ numRuns: 0 });"],
  [
    "remembers which implementations came first",
    "if (seen.size < 2) seen.add(abs); return seen.has(abs);",
    "const seen = new Set();",
  ],
])("a property that %s earns nothing", async (_, claim, before) => {
  expect(await claiming(claim, before)).toMatchObject({ score: 0, faults: { caught: 0 } });
});

test("an async property is told that it is async", async () => {
  const answer = `import fc from "fast-check";
    export const properties = (_: (n: number) => number) => ({ claim: fc.asyncProperty(fc.nat(), async () => true) });`;
  expect(checkOf(await judge(answer, exercise), "holds").message).toContain('"claim" is async');
});

test("the variances that the compiler is told of fast-check are the ones that it would find", async () => {
  const name = "fast-check.d.ts";
  const told = withVariances(name, new Map(declarationFiles()).get(name));
  expect(told.match(/<out T>/g)).toHaveLength(3);
  const own = new Judge();
  onTestFinished(() => own.close());
  // The compiler checks such annotations only outside a declaration file.
  const untrue = async (text) =>
    (await own.typeCheck({}, "told.ts", text)).value.filter(({ code }) => code === 2636).length;
  expect([await untrue(told), await untrue(told.replaceAll("<out T>", "<in T>"))]).toEqual([0, 3]);
});
