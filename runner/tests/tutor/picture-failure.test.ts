import { afterAll, expect, test } from "vitest";
import { Judge } from "../../judge/index.ts";
import { pictured } from "../../tutor/pictures/pictures.ts";
import { exercise as sample } from "../judge/sample.ts";

const judge = new Judge();
afterAll(() => judge.close());

const EXAMPLES = `import { expect, test } from "vitest";
import { make } from "./sample";
test("apart", () => {
  const made = make();
  expect(made[0]).not.toBe(made[1]);
});`;
const TEXT = 'export const make = () => Array(2).fill({ "\\x1b[2J": "\\x1b]0;\\x07\\u202e" });';

test("a picture holds no control code, and a failure to draw one leaves the plain verdict", async () => {
  const suite = await judge.prepare({ ...sample, diagnoses: [], examples: EXAMPLES, hidden: undefined });
  const verdict = await judge.judge(suite, TEXT);
  const [{ picture }] = (await pictured(judge, suite, TEXT, verdict, verdict.checks)).checks[1].problems;
  expect(picture).toMatch(/^[\P{Cc}\n]+$/u);
  expect(picture).not.toContain("\u202e");
  const broken = { probe: async () => ({ checks: [null] }) };
  expect(await pictured(broken, suite, TEXT, verdict, verdict.checks)).toBe(verdict);
});
