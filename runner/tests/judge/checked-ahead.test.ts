import { afterAll, expect, test } from "vitest";
import { findEntry, loadExercise, openPack } from "../../catalog/pack.ts";
import { checkAhead } from "../../judge/checked-ahead.ts";
import { Compiler } from "../../judge/compiler/compiler.ts";
import { Judge } from "../../judge/judge.ts";
import { root, thorough } from "../kata.ts";
import { ENDLESS_ANSWERS } from "./endless-answers.ts";
import { checkOf, verdictOf } from "./fixture.ts";
import { BOX, DOUBLE, exercise, GREET, RIGHT, WRONG } from "./sample.ts";

const compiler = new Compiler();
const [alone, together] = [new Judge(), new Judge()];
afterAll(() => {
  for (const one of [compiler, alone, together]) one.close();
});

/** Each answer is to its own copy of the exercise, with any changes that come after it. */
const answersOf = (...answers) =>
  new Map(answers.map((one) => [one].flat()).map(([text, changes]) => [{ ...exercise, ...changes }, text]));

async function checkedOf(answers) {
  const suites = await prepared(answers);
  const checked = await checkAhead(compiler, suites);
  return [...suites.keys()].map((one) => checked.has(one));
}

async function verdictsAsAlone(answers) {
  await together.expect(await prepared(answers));
  const verdicts = [];
  for (const [one, answer] of answers) {
    verdicts.push(await verdictOf(together, one, answer));
    expect(verdicts.at(-1), answer.slice(-80)).toEqual(await verdictOf(alone, one, answer));
  }
  return verdicts;
}

const USES_EXTRA = `${RIGHT}export const extra = (list: number[]) => list.extra;`;
const AUGMENTS = "declare global { interface Array<T> { extra: T } }";

async function prepared(answers) {
  const suites = new Map();
  for (const [one, answer] of answers) suites.set(await together.prepare(one), answer);
  return suites;
}

test.runIf(thorough)("answers that are checked together get the verdicts that they get alone", async () => {
  const pack = openPack(root);
  const promoteType = loadExercise(pack, findEntry(pack, "promote-type"));
  const misspelt = `${RIGHT}export const some = () => [${"doubel, ".repeat(12)}];`;
  const answers = answersOf(
    RIGHT,
    WRONG,
    misspelt,
    misspelt,
    DOUBLE + GREET,
    `${RIGHT}import * as given from "./given"; export const ruler: number = given;`,
    [promoteType.starter, promoteType],
    DOUBLE + GREET + BOX.replace("{ value: T }", "Missing"),
    "export function double(n: number { return (",
  );
  expect(await checkedOf(answers)).toEqual(Array(9).fill(true));
  const verdicts = await verdictsAsAlone(answers);
  expect(verdicts.map(({ passed }) => passed)).toEqual([true, ...Array(8).fill(false)]);
  expect(checkOf(verdicts[6], "Promote gives the right answer for all 36 pairs").message).toContain(
    'found: readonly ["bool", Promote<"bool", "int32">,',
  );
  expect(JSON.stringify(verdicts)).not.toContain("/kata/");
});

test.each([
  ["an answer that augments a global", [RIGHT + AUGMENTS]],
  ["an answer that imports its neighbour", [`${RIGHT}import "../answer01/sample";`]],
  ["an exercise that augments a global", [RIGHT, { given: `${exercise.given}\n${AUGMENTS}` }]],
])("%s is kept apart, and helps no other", async (_, first) => {
  const answers = answersOf(first, USES_EXTRA);
  expect(await checkedOf(answers)).toEqual([false, true]);
  expect((await verdictsAsAlone(answers))[1].passed).toBe(false);
});

test("none is taken as checked when one meets a limit of the compiler's own", async () => {
  const tooDeep = `${RIGHT}type Deep<T> = T extends 0 ? 0 : Deep<[T]> | 1;\nexport type Made = Deep<1>;`;
  expect(await checkedOf(answersOf(RIGHT, tooDeep))).toEqual([false, false]);
});

test.runIf(thorough).each(["a type that holds the compiler", "an enum that doubles a string"])(
  "%s costs its neighbour nothing",
  async (which) => {
    const { answer } = ENDLESS_ANSWERS.find(({ name }) => name === which);
    const answers = answersOf(RIGHT, answer);
    await together.expect(await prepared(answers));
    expect(await verdictOf(together, [...answers.keys()][0], RIGHT)).toMatchObject({ passed: true });
  },
);

test("an answer other than the one expected is checked for itself", async () => {
  const answers = answersOf(RIGHT, [undefined]);
  await together.expect(await prepared(answers));
  for (const one of answers.keys()) expect((await verdictOf(together, one, USES_EXTRA)).passed).toBe(false);
});
