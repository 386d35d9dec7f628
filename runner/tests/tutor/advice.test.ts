import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { votesFor } from "../../tutor/evidence/diagnosis-lines.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";
import { rank } from "../../tutor/rank.ts";
import { Tutor } from "../../tutor/tutor.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { SHORT_LIMITS } from "../judge/fixture.ts";
import { env, thorough } from "../kata.ts";
import { edited, RIGHT, STARTER, writePack } from "./pack.ts";

const folder = writePack(mkdtempSync(join(tmpdir(), "kata-tutor-")));
const pack = openPack(folder);
const exercise = loadExercise(pack, pack.entries[0]);
const known = loadKnownAnswers(folder, exercise);
vi.stubEnv("KATA_SEARCH_MS", env.KATA_SEARCH_MS);
const judge = new Judge("process", SHORT_LIMITS);
const suite = await judge.prepare(exercise);
const tutor = new Tutor(suite, known);
const withDiagnoses = (diagnoses) => new Tutor({ ...suite, exercise: { ...exercise, diagnoses } }, []);
afterAll(() => {
  vi.unstubAllEnvs();
  judge.close();
  removeTree(folder);
});

const advise = async (text, by = tutor, options = undefined) =>
  by.advise(text, await judge.judge(suite, text), judge, options);
/** With the search stopped from the start, which leaves the hints that need none. */
const glance = (text) => advise(text, tutor, { signal: AbortSignal.abort() });
const diagnosisOf = async (text, by = tutor) =>
  (await by.diagnosed(text, await judge.judge(suite, text), judge)).diagnosis;

test.each([
  ["a bound off by one", "i < prices.length", "i <= prices.length", 5],
  ["a constant off by one", "> 3", "> 4", 12],
  ["a constant for a variable", "i = from", "i = 0", 5],
  ["another name in scope", "prices[i]", "prices[from]", 6],
  ["another operator", "sum +=", "sum -=", 6],
  ...(thorough ? [["a loop that never ends", "i++", "i--", 5]] : []),
  ["a missing copy", "[...items]", "items", 13],
  ["a sibling class", "RangeError", "TypeError", 12],
  ["a misspelt text", '"new"', '"nwe"', 13],
  ["swapped operands", "items.length > 3", "3 > items.length", 12],
])("%s is located with no right answer at hand", async (_, from, to, line) => {
  const { hints, repair } = await advise(edited([from, to]), withDiagnoses([]));
  expect(hints[0]).toEqual({
    basis: "edit",
    text: expect.stringMatching(
      `^On line ${line}, .{40,} One small change makes every check pass\\.(\n\n|$)`,
    ),
    lines: [line],
    diagnosis: null,
  });
  expect(repair.text).toMatch(/```diff\n- .*\n\+ .*\n```/);
});

test("a forgotten statement is found through the reference answer", async () => {
  const { hints } = await advise(edited(['  if (items.length > 3) throw new RangeError("too many");\n', ""]));
  expect(hints[0]).toMatchObject({
    basis: "edit",
    text: expect.stringMatching(
      /^Something is missing before line 12: `shelve` lets .*`items`.* get this far/,
    ),
  });
});

test("a shortcut is taken out, and not merely switched off", async () => {
  const { hints, repair } = await advise(
    edited(["  let sum", "  if (from === 1) return 0;\n  let sum"]),
    withDiagnoses([]),
  );
  expect(hints[0].text).toContain("On line 4, when `from === 1` is true, the code does `return 0;`");
  expect(repair.text).toMatch(/```diff\n- if \(from === 1\) return 0;\n```/);
});

test("a cause that the run shows is told without the search's guess, and its edit is still offered", async () => {
  const { hints, repair } = await advise(
    edited(["throw new RangeError", "new RangeError"]),
    withDiagnoses([]),
  );
  expect(hints).toMatchObject([
    { basis: "trace", lines: [12], text: expect.stringContaining("never thrown") },
  ]);
  expect(repair.text).toMatch(/makes every check pass[\s\S]*^\+ .*throw new RangeError/m);
});

test("a habit from another language is explained only where it is why the check fails", async () => {
  const innocent = edited(["i = from", "i = from || 0"], ["> 3", "> 4"]);
  expect(JSON.stringify(await advise(innocent, withDiagnoses([])))).not.toContain("falsy");
  const { hints } = await advise(edited(["i = from", "i = from || 0"], ["??", "||"]), withDiagnoses([]));
  expect(hints[0]).toMatchObject({ lines: [13], text: expect.stringContaining("every falsy value") });
  expect(hints.filter(({ text }) => text.includes("every falsy value"))).toHaveLength(1);
});

test("a test for truth is not blamed when the branch is needed in every case", async () => {
  const text = edited(
    ["  let sum", "  const skips = [from > 0][0];\n  let sum"],
    ["sum +=", "if (skips) sum +="],
  );
  expect(JSON.stringify(await advise(text, withDiagnoses([])))).not.toContain("as if it were missing");
});

test("a habit is mended in every place, also where no check notices it", async () => {
  const text = `${edited(["> 3", "> (2 ^ 2) - 1"])}export const most = 2 ^ 8;\n`;
  expect((await advise(text, withDiagnoses([]))).repair.text).toMatch(/2 \*\* 2[\s\S]*2 \*\* 8/);
});

test("an edit that mends only some checks says so", async () => {
  const { hints } = await advise(edited(["i < prices", "i <= prices"], ["> 3", "> 4"]));
  expect(hints.find(({ basis }) => basis === "edit")).toMatchObject({
    lines: [5],
    text: expect.stringMatching(/mends 2 of the 3 failing checks .* breaks no other\. It is not all/),
  });
});

test.each([
  ["is only a guess", () => withDiagnoses([]), ["sum +=", "sum -="], ["> 3", "> 4"]],
  [
    "makes a failing check fail otherwise",
    () => tutor,
    ["sum +=", "sum -="],
    ["let sum = 0", "let sum = from"],
  ],
])("an edit that mends only some checks is not offered if it %s", async (_, by, ...faults) => {
  expect((await advise(edited(...faults), by())).repair).toBeUndefined();
});

test("a guess is not offered if it only switches a comparison off", async () => {
  const needless = "const isOdd = (n: number): boolean => n * 2 > 5;\n";
  const text = edited(["return sum;", "return sum * (1 - Number(isOdd(prices.length)));"]) + needless;
  expect((await advise(text, withDiagnoses([]))).repair?.text ?? "").not.toContain("isOdd = ");
});

test("a mistake is named for its symptoms, in code of any style, and not for its failing checks alone", async () => {
  const body = /let sum[\s\S]*return sum;/.exec(RIGHT)[0];
  expect(await diagnosisOf(edited([body, "return prices.slice(from).reduce((_, price) => price, 0);"]))).toBe(
    "last-only",
  );
  expect(await diagnosisOf(edited(["sum +=", "sum -="]))).toBe(null);
  expect(await diagnosisOf(edited(['"new"', '"nwe"']))).toBe(null);
  expect(await diagnosisOf(STARTER)).toBe(null);
});

test("a mistake is named for a pattern in the code, but not in a comment or in another function", async () => {
  const code = { in: "shelve", has: ["\\|\\|"], lacks: [] };
  const byCode = withDiagnoses([{ ...exercise.diagnoses[1], code }]);
  expect(await diagnosisOf(edited(['?? "new"', '|| "other"']), byCode)).toBe("empty-is-missing");
  const elsewhere = edited(['"new");', '"nwe" /* || */);'], ["i = from", "i = from || 0"]);
  expect(await diagnosisOf(elsewhere, byCode)).toBe(null);
});

test("a known mistake comes first, with its line, when its own fix mends the answer", async () => {
  const { hints } = await advise(`// Mine.\n${edited(["??", "||"], ["too many", "full"])}`);
  expect(hints[0]).toMatchObject({ basis: "mistake", diagnosis: "empty-is-missing", lines: [14] });
  expect(hints[0].text).toMatch(/^An empty label is replaced\.\n\nOn line 14, /);
});

test("a diagnosis gets its line from the text alone, by its pattern or by its known mistake", () => {
  const tree = treeOf(`// Mine.\n${edited(["label ??", "label ||"], ["[...items]", "items.slice()"])}`);
  const diagnosis = exercise.diagnoses[1];
  const likeliest = (votes) => [...votes].sort((a, b) => b[1] - a[1])[0][0];
  const code = { has: ["label \\|\\|"], lacks: [] };
  expect(likeliest(votesFor({ ...diagnosis, code }, tree, { mistakes: [] }))).toBe(14);
  expect(likeliest(votesFor(diagnosis, tree, { mistakes: [edited(["??", "||"])], reference: RIGHT }))).toBe(
    14,
  );
});

test("a name that is only handed on gets no vote as a part", () => {
  const tree = treeOf("function laws() {\n  const step = 1;\n  return { step };\n}");
  const votes = votesFor({ ...exercise.diagnoses[0], text: "`step` is wrong." }, tree, { mistakes: [] });
  expect(votes.get(3)).toBeLessThanOrEqual(votes.get(2));
});

test.each([
  ["its pattern", { code: { has: ["\\|\\|"], lacks: [] } }],
  ["what it quotes", { text: "`||` replaces an empty label." }],
])("a diagnosis is only a common cause for an answer that lacks %s", async (_, change) => {
  const diagnoses = [{ ...exercise.diagnoses[1], ...change }];
  const by = new Tutor({ ...suite, exercise: { ...exercise, diagnoses } }, known);
  const firstFor = async (label: string) =>
    (await advise(edited(['label ?? "new"', label]), by, { signal: AbortSignal.abort() })).hints[0].text;
  expect(await firstFor('label?.length ? label : "new"')).toContain("a common cause");
  expect(await firstFor('label || "new"')).not.toContain("a common cause");
});

test("of two faults, the one on the screen comes first, though only the other has a diagnosis", async () => {
  const { hints } = await advise(edited(["i < prices", "i <= prices"], ["??", "||"]));
  expect(hints[0]).toMatchObject({ diagnosis: null, lines: [5] });
  expect(hints[1]).toMatchObject({ diagnosis: "empty-is-missing", lines: [13] });
});

test("a diagnosis that rests on symptoms alone is told as likely", async () => {
  const { hints } = await glance(edited(["??", "||"], ["too many", "full"]));
  expect(hints[0].text).toMatch(/^The way it fails suggests this cause\. An empty label .* line 13\.$/);
});

test("a diagnosis that only looks alike names no line", async () => {
  const diagnoses = [{ ...exercise.diagnoses[1], text: "`||` replaces an empty label." }];
  const by = new Tutor({ ...suite, exercise: { ...exercise, diagnoses } }, known);
  const text = edited(['label ?? "new"', 'label?.length ? label : "new"']);
  const { hints } = await advise(text, by, { signal: AbortSignal.abort() });
  expect(hints[0]).toMatchObject({ basis: "mistake", lines: [] });
});

test.each([
  ["symptoms alone", undefined, false],
  ["what the code lacks", { has: [], lacks: ["never written"] }, false],
  ["code that the answer has", { has: ["label \\|\\|"], lacks: [] }, true],
])("a diagnosis of another check than the screen's, by %s", async (_, code, isTold) => {
  const diagnoses = [{ ...exercise.diagnoses[1], code }];
  const by = new Tutor({ ...suite, exercise: { ...exercise, diagnoses } }, code ? [] : known);
  const text = edited(["sum +=", "sum -="], ["??", "||"]);
  const { hints } = await advise(text, by, { signal: AbortSignal.abort() });
  expect(hints.some(({ diagnosis }) => diagnosis === "empty-is-missing")).toBe(isTold);
});

test("a look-up that can never succeed is blamed for a throw further on in its function", async () => {
  const lookUp = "const starts = new Map([[[from], from]]);\n  const start = starts.get([from]);\n";
  const text = edited(["let sum", `${lookUp}  if (start === undefined) throw new Error("lost");\n  let sum`]);
  expect((await glance(text)).hints[0]).toMatchObject({
    lines: [5],
    text: expect.stringContaining("never found"),
  });
});

test("beside a pitfall that is the cause, no edit to another line is offered", async () => {
  const text = edited(["sum +=", "sum -="]);
  const verdict = await judge.judge(suite, text);
  const subject = { suite, judge, text, verdict, failed: nextFailure(verdict), rights: [] };
  const repair = { text: RIGHT, line: 6, why: "so.", mended: [], isComplete: true };
  const repairBeside = (line: number) =>
    rank(
      subject,
      { parts: [], untouched: [], repair },
      [],
      [{ basis: "edit", tells: "cause", text: "Why.", lines: [line], diagnosis: null }],
    ).repair;
  expect(repairBeside(14)).toBeUndefined();
  expect(repairBeside(6)).toBeDefined();
});

test("a diagnosis whose pattern matches innocent code gives way to the cause, at every rung", async () => {
  const innocent = withDiagnoses([{ ...exercise.diagnoses[0], code: { has: ["items.length"], lacks: [] } }]);
  const { hints } = await advise(edited(["i < prices", "i <= prices"]), innocent);
  expect(hints[0].lines).toEqual([5]);
  expect(hints.map(({ diagnosis }) => diagnosis)).not.toContain("last-only");
});

test("an answer on which the parser would backtrack for ever still gets its hints", async () => {
  const { hints } = await glance(`${RIGHT}const a = ${"<T>(a = ".repeat(40)}1${")".repeat(40)}; const = ;`);
  expect(hints[0]).toMatchObject({ basis: "compiler", lines: [15] });
});

test("an answer that does not compile draws no hint about its behaviour", async () => {
  const { hints } = await glance(`${edited(["sum +=", "sum ="])}const count: number = "one";\n`);
  expect(hints).toMatchObject([{ basis: "compiler", lines: [15] }]);
});

test.each([
  ["class A {\n  constructor() {}\n  constructor(a: number) {}\n}", "exactly one constructor body", [16, 17]],
  ["type Less<N extends number> = N - 1;", "no arithmetic", [15]],
  ["switch (total([])) {\n  case total([]) > 3:\n}", "This one is a condition", [16]],
  ["switch (true) {\n  case 0:\n}", "switch (true)", [16]],
  ['import type { Shelf as Rack } from "./given";\nnew Rack([], "");', "import it without `type`", [15, 16]],
  ["function zero<T>(): T {\n  return 0;\n}", "The caller chooses", [15, 16]],
  [
    "type Size<T> = T extends string ? 1 : 2;\nfunction size<T>(_: T): Size<T> {\n  return 1;\n}",
    "overload signature",
    [16, 17],
  ],
  ["type Deep<T> = T extends 0 ? 0 : Deep<[T]> | 1;\ntype Made = Deep<1>;", "come to an end", [15]],
  ["const open = (1 + 2;", "bracket, quote or comma", [15]],
  ["let big = 1n;\nbig >>>= 1n;", "on line 15", [15, 16]],
])("the compiler's message is explained at its line: %s", async (code, explanation, lines) => {
  const [first] = (await glance(`${RIGHT}${code}\n`)).hints;
  expect(first).toMatchObject({ basis: "compiler", lines });
  expect(first.text.split("\n\n")[1]).toContain(explanation);
  expect(first.text.split("\n\n")[1].length).toBeGreaterThan(40);
});

test("an unfinished part is named, and nothing is claimed of its cause", async () => {
  const half =
    STARTER.slice(0, STARTER.indexOf("export function shelve")) +
    RIGHT.slice(RIGHT.indexOf("export function shelve"));
  const { hints } = await advise(half);
  expect(hints).toMatchObject([{ basis: "observation", lines: [3, 4, 5, 6] }]);
  expect(hints[0].text).toMatch(
    /^`total` \(lines 3 to 6\) is still as in the starter[\s\S]*total\(prices\)[\s\S]*not written/,
  );
});

test.each([
  ["an empty file", ""],
  ["a binary file", "\0\0\0\x01"],
  ["a broken rule", `// @ts-nocheck\n${RIGHT}`],
  ["a lost export", edited(["export function total", "function total"])],
  ["a top level that throws", `${RIGHT}throw new Error("\\x1b[2J\`\`\` **bold**");`],
])("%s gets a hint, with no control code in it", async (_, text) => {
  const { hints } = await advise(text);
  expect(hints[0].text).toMatch(/^[^\p{Cc}]([^\p{Cc}]|\n){20,}$/u);
});

test("a right answer gets none", async () => {
  expect(await advise(RIGHT)).toEqual({ hints: [] });
});

const summing = (gathering: string, sum = "sum += price") =>
  edited([
    "for (let i = from; i < prices.length; i++) {\n    sum += prices[i];\n  }",
    `const kept: number[] = [];\n  ${gathering}\n  for (const price of kept) ${sum};`,
  ]);

test.each([
  ["for a constant", summing("kept.concat(prices.slice(from));")],
  ["in a callback", summing("prices.slice(from).forEach((price) => kept.concat([price]));")],
  ["with a second fault behind it", summing("kept.concat(prices.slice(from));", "sum *= price")],
])("a result that is thrown away is the cause: %s", async (_, text) => {
  const [first] = (await advise(text)).hints;
  expect(first.text).toContain("`concat` does not change `kept`");
  expect(first.lines).toContain(6);
});

test.each([
  ["is not run", summing("if (from > 5) kept.concat([1]);")],
  ["does no harm", summing("kept.push(...prices.slice(from)); kept.slice();", "sum -= price")],
])("a result that is thrown away is not blamed where it %s", async (_, text) => {
  for (const hint of (await advise(text)).hints) expect(hint.text).not.toContain("throws that away");
});
