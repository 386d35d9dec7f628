import { afterAll, beforeAll, expect, test } from "vitest";
import { findEntry, loadExercise, openPack } from "../../catalog/pack.ts";
import { diagnosedVerdict } from "../../classroom/marking/diagnoses.ts";
import { Judge } from "../../judge/index.ts";
import { Tree } from "../../syntax/tree.ts";
import { pictured } from "../../tutor/pictures/pictures.ts";
import { sharingHints } from "../../tutor/pictures/sharing-hints.ts";
import { drawVariables } from "../../tutor/pictures/variables.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { exercise as sample } from "../judge/sample.ts";
import { kata, root, scratch, write } from "../kata.ts";
import { mistakeOf } from "../mistakes.ts";

let judge: Judge;
beforeAll(() => {
  judge = new Judge();
});
afterAll(() => judge.close());

const pack = openPack(root);
const ofCourse = (id) => loadExercise(pack, findEntry(pack, id));

async function subjectOf(exercise, text) {
  const suite = await judge.prepare(exercise);
  const verdict = await judge.judge(suite, text);
  const { signal } = new AbortController();
  return {
    suite,
    judge,
    text,
    tree: Tree.of(text),
    verdict,
    failed: nextFailure(verdict),
    rights: [],
    signal,
  };
}

/** An exercise that nobody wrote with pictures in mind. Each body is a check, and the last must fail. */
async function drawn(text, ...bodies) {
  const names = [...text.matchAll(/export \w+ (\w+)/g)].map(([, name]) => name);
  const examples = `import { expect, test } from "vitest";\nimport { ${names} } from "./sample";\n${bodies
    .map((body, at) => `test("${at}", () => {\n${body.replaceAll("; ", ";\n")};\n});`)
    .join("\n")}`;
  const { suite, verdict } = await subjectOf(
    { ...sample, diagnoses: [], starter: text, examples, hidden: undefined },
    text,
  );
  expect(verdict.checks.at(-1).behaviour).not.toBe("passed");
  let probes = 0;
  const counting = { probe: (...args) => ++probes && judge.probe(...args) };
  const { checks, score } = await pictured(counting, suite, text, verdict, verdict.checks.slice(-1));
  expect(score).toBe(verdict.score);
  return { picture: checks.at(-1).problems[0].picture, probes };
}

const LINK = "type Link = { value: number; next: Link | null };\n";

test.each([
  [
    "rows that the answer fills and then writes to",
    "export function board() {\nconst rows: number[][] = Array(3).fill([0, 0]);\nrows[0][0] = 1;\nreturn rows; }",
    ["expect(board()).toEqual([[1, 0], [0, 0], [0, 0]])"],
    "board()[0] … [2] ─▶ one array, made on line 2",
  ],
  [
    "a default that two objects share",
    "const NONE: string[] = [];\nexport class Cart { constructor(private items = NONE) {}\nadd(item: string) { this.items.push(item); }\nget size() { return this.items.length; } }",
    ["const a = new Cart(); const b = new Cart(); a.add('fig'); expect(b.size).toBe(0)"],
    "a.items (line 2) ─┬─▶ one array, made on line 1",
  ],
  [
    "a default that an earlier check changed",
    "const TAGS: string[] = [];\nexport function tagged(tag: string, tags = TAGS) {\ntags.push(tag);\nreturn tags; }",
    ["expect(tagged('a')).toEqual(['a'])", "expect(tagged('b')).toEqual(['b'])"],
    "line 3 wrote",
  ],
  [
    "an input that is sorted in place",
    "export function least(list: number[]) {\nreturn list.sort()[0]; }",
    ["const scores = [3, 1, 2]; least(scores); expect(scores).toEqual([3, 1, 2])"],
    "scores ────────┬─▶ one array\nlist (line 2) ─┘   [1, 2, 3]",
  ],
  [
    "one buffer that a callback is given again and again",
    "export function count(to: number, tell: (soFar: number[]) => void) {\nconst soFar: number[] = [];\nwhile (soFar.length < to) { soFar.push(0); tell(soFar); } }",
    [
      "const seen: number[][] = []; count(3, (soFar) => seen.push(soFar)); expect(seen).toEqual([[0], [0, 0], [0, 0, 0]])",
    ],
    "seen[0] … [2] ─▶ one array, made on line 2",
  ],
  [
    "an input that is reversed, seen through its text",
    "export function last(list: number[]) {\nreturn list.reverse()[0]; }",
    ["const scores = [1, 2]; expect(last(scores)).toBe(2); expect(scores.join()).toBe('1,2')"],
    "the write on line 2",
  ],
  [
    "a shallow copy",
    "export function moved(shape: { at: { x: number } }) {\nconst copy = { ...shape };\ncopy.at.x += 5;\nreturn copy; }",
    ["const old = { at: { x: 1 } }; const next = moved(old); expect(old.at.x).toBe(1)"],
    "next.at (line 2) ─┘",
  ],
  [
    "the same object where a copy is wanted",
    "export function copyOf<T>(value: T) { return value; }",
    ["const list = [1]; expect(copyOf(list)).not.toBe(list)"],
    "copyOf(list) ─┬─▶ one array",
  ],
  [
    "a chain that is copied",
    `${LINK}export function same(link: Link | null): Link | null {\nreturn link && { value: link.value, next: same(link.next) }; }`,
    ["const back = { value: 2, next: { value: 1, next: null } }; expect(same(back)).toBe(back)"],
    "same(back) ─▶ 2' ─▶ 1'   a copy, made on line 3\nback ───────▶ 2 ─▶ 1     the original",
  ],
  [
    "a ring that is walked until the stack is full",
    `${LINK}export function pair(): Link {\nconst a: Link = { value: 1, next: null };\nconst b = { value: 2, next: a };\na.next = b;\nreturn a; }\nexport function size(link: Link | null): number { return link ? 1 + size(link.next) : 0; }`,
    ["const first = pair(); expect(size(first)).toBe(2)"],
    "first ─▶ 1 ─▶ 2 ─┐\n         ▲───────┘ .next",
  ],
  [
    "a ring where a chain should end",
    `${LINK}export function one(): Link {\nconst a: Link = { value: 1, next: null };\na.next = a;\nreturn a; }`,
    ["expect(one()).toEqual({ value: 1, next: null })"],
    "Line 4 closes the ring.",
  ],
  [
    "long and hostile names",
    `export function two(key: string) {\nconst list: number[] = [];\nreturn { [key]: list, other: list }; }`,
    [
      "const key = '\\x1b[2J' + '日本'.repeat(40); const made = two(key); made.other.push(7); expect(made[key]).toEqual([])",
    ],
    "made on line 2",
  ],
])("there is a picture of %s", async (_, text, bodies, part) => {
  const { picture } = await drawn(text, ...bodies);
  expect(picture).toContain(part);
  expect(picture).not.toContain("\x1b");
  for (const row of picture.split("\n")) expect(row.replace(/[日本]/g, "xx").length).toBeLessThanOrEqual(78);
});

test.each([
  ["a wrong number", "export function sum(a: number) { return a + 1; }", "expect(sum(1)).toBe(3)", 0],
  ["a wrong object", "export function box() { return { a: 1 }; }", "expect(box()).toEqual({ a: 2 })", 0],
  [
    "a wrong method",
    "export class Stack { items: number[] = []; push(n: number) { this.items.push(n, n); } }",
    "const stack = new Stack(); stack.push(1); expect(stack.items).toEqual([1])",
    0,
  ],
  [
    "rows that are shared, but wrong for another reason",
    "export function board() { const row: number[] = []; row.push(0); return Array(2).fill(row); }",
    "expect(board()).toEqual([[0], [0], [0]])",
    1,
  ],
  [
    "a sort in place that is meant, but in the wrong order",
    "export function order(list: number[]) { list.sort(); }",
    "const list = [10, 9, 2]; order(list); expect(list).toEqual([2, 9, 10])",
    1,
  ],
  [
    "an overflow beside a link to a parent",
    "export function family() { const top: any = {}; const kid: any = {}; kid.up = top; top.kid = kid; return top; }\nexport function depth(node: object): number { return depth(node) + 1; }",
    "const top = family(); expect(depth(top)).toBe(2)",
    1,
  ],
])("there is none of %s", async (_, text, body, probes) => {
  expect(await drawn(text, body)).toEqual({ picture: undefined, probes });
});

test("a hint says the same, with its lines", async () => {
  const text = mistakeOf("grid-of-cells", "one-cell-many-slots");
  const [hint] = await sharingHints(await subjectOf(ofCourse("grid-of-cells"), text));
  expect(hint).toMatchObject({ basis: "trace", tells: "cause" });
  expect(hint.text).toContain("`current[0] … [8]` are all the same Cell");
  expect(hint.lines.map((line) => text.split("\n")[line - 1])).toEqual([expect.stringContaining(".fill(")]);
});

test("a hint about an object that is handed back names the `return` that chose it", async () => {
  const text = `const moved = (spot: { x: number }, by: number) => {
  if (by === 0) return spot;
  return { x: spot.x + by };
};
export const shift = (spot: { x: number }, by: number) => moved(spot, by);`;
  const examples = `import { expect, test } from "vitest";
import { shift } from "./sample";
test("is new", () => {
  const start = { x: 1 };
  const end = shift(start, 0);
  expect(end).not.toBe(start);
});`;
  const exercise = { ...sample, diagnoses: [], starter: text, examples, hidden: undefined };
  const [hint] = await sharingHints(await subjectOf(exercise, text));
  expect(hint.text).toContain("Line 2 returns the very object that came in as `spot`");
  expect(hint.lines).toEqual([2]);
});

test("a hint about a copy names the line that had to keep the original", async () => {
  const text = `import { Cell } from "./given";
const copied = (cells: Cell[]) => [...cells];
const dead = (length: number) => Array.from({ length }, () => new Cell());
export class Grid {
  readonly current: Cell[];
  constructor(current = dead(9), readonly next = dead(current.length)) {
    this.current = copied(current);
  }
}`;
  const [hint] = await sharingHints(await subjectOf(ofCourse("grid-of-cells"), text));
  expect(hint.text).toContain("Line 7 stores the copy in `grid.current`");
  expect(hint.lines).toEqual([7, 2]);
});

test("grading draws only for visible checks, and only where all help is allowed", async () => {
  const exercise = { ...ofCourse("grid-of-cells"), mistakes: [] };
  const withPictures = async (help) =>
    (await diagnosedVerdict(exercise, Buffer.from(exercise.starter), judge, help)).checks.filter(
      ({ message, problems }) => message.includes("─▶") || problems.some(({ picture }) => picture),
    );
  expect((await withPictures("all")).map(({ hidden }) => hidden)).toEqual([false, false, false]);
  expect(await withPictures("ladder")).toEqual([]);
});

test("check shows the picture, and so does its JSON", async () => {
  const file = `${scratch()}/grid-of-cells.ts`;
  write(file, ofCourse("grid-of-cells").starter);
  const [plain, json] = await Promise.all([
    kata(["check", "--file", file]),
    kata(["check", "--file", file, "--json"]),
  ]);
  expect(plain.out).toContain("\n  current[0] … [8] ─▶ one Cell, made on line 4\n");
  expect(nextFailure(JSON.parse(json.out)).problems[0].picture).toMatch(/^current\[0\] … \[8\] ─▶ one Cell/);
});

test("any code's variables can be drawn", async () => {
  const suite = await judge.prepare(sample);
  expect(await drawVariables(judge, suite, "const rows = Array(3).fill([]);")).toBe(
    "rows[0] … [2] ─▶ one array, made on line 1",
  );
  expect(await drawVariables(judge, suite, "const a = [1];\nconst b = a;")).toBe(
    "a ─┬─▶ one array, made on line 1\nb ─┘   [1]",
  );
  expect(await drawVariables(judge, suite, "const a = [1], b = [...a];")).toBeUndefined();
});
