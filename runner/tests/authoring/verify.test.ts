import { appendFileSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scaffoldExercise } from "../../authoring/scaffold/scaffold.ts";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { kata, launch, read, root, scratch, thorough, write } from "../kata.ts";

const replace = (path, from, to) => write(path, read(path).replace(from, to));
const addCheck = (code) => (_, secret) => appendFileSync(join(secret, "hidden.test.ts"), code);
const inHints = (from, to) => (visible) => replace(join(visible, "hints.yaml"), from, to);
const inStarter = (from, to) => (visible) => replace(join(visible, "starter.ts"), from, to);

// Each is a scaffold broken in one way, and what verify must say about it.
const FAULTS = {
  "wrong-reference": [
    (_, secret) => replace(join(secret, "solution.ts"), "[...items]", "items"),
    "solution.ts must get full marks",
  ],
  "wrong-accepted": [
    (_, secret) => write(join(secret, "accepted/none.ts"), ""),
    "accepted/none.ts must get full marks",
  ],
  "right-starter": [
    (visible, secret) => write(join(visible, "starter.ts"), read(secret, "accepted/slice.ts")),
    "passes every visible check",
  ],
  "scoring-starter": [
    (visible) => replace(join(visible, "exercise.yaml"), /starterPasses[\s\S]*/, ""),
    '"starterPasses" must list',
  ],
  "right-mistake": [
    (_, secret) => write(join(secret, "mistakes/same-array.2.ts"), read(secret, "solution.ts")),
    "same-array.2.ts passes",
  ],
  "other-diagnosis": [
    (_, secret) => write(join(secret, "mistakes/loses-type.2.ts"), read(secret, "mistakes/same-array.ts")),
    'draws "same-array", not "loses-type"',
  ],
  "idle-diagnosis": [
    (_, secret) => removeTree(join(secret, "mistakes/same-array.ts")),
    'No mistake draws the diagnosis "same-array"',
  ],
  "right-hard-coding": [
    (_, secret) => write(join(secret, "hard-coded.ts"), read(secret, "solution.ts")),
    "hard-coded.ts passes",
  ],
  "misspelt-check": [
    (visible) => replace(join(visible, "hints.yaml"), "their order", "there order"),
    "Did you mean",
  ],
  "dead-check": [
    addCheck('test("idle", () => { expect(makeList).toBeDefined(); });'),
    'No known answer fails "idle"',
  ],
  "drifting-check": [
    addCheck('test("clock", () => { expect(new Date().getFullYear()).toBe(2024); });'),
    "fails under real Vitest",
  ],
  "loose-types": [
    addCheck('test("t", () => { expect(1).not.toBeTypeOf("digit"); });'),
    "tsc with Vitest's own types",
  ],
  "broken-example": [
    (visible) => replace(join(visible, "README.md"), "push(3)", 'push("3")'),
    "does not compile",
  ],
  "false-quote": [
    (visible) => appendFileSync(join(visible, "README.md"), "\n```ts starter\nlet nothing;\n```\n"),
    "starter.ts lacks",
  ],
  "leaking-hint": [
    (visible) =>
      replace(
        join(visible, "hints.yaml"),
        "How many arrays are there after one call?",
        '"return { items: [...items] };"',
      ),
    "hints.yaml holds much of solution.ts",
  ],
  "bad-level": [
    (visible) => replace(join(visible, "exercise.yaml"), "level: 1", "level: easy"),
    'exercise.yaml: field "level" is "easy"',
  ],
  "unknown-field": [
    (visible) => replace(join(visible, "exercise.yaml"), "title", "titel"),
    'field "titel" is unknown',
  ],
  "newer-manifest": [
    (visible) => replace(join(visible, "exercise.yaml"), "version: 1", "version: 2"),
    "newer constructor-kata",
  ],
  "bad-yaml": [
    (visible) => appendFileSync(join(visible, "hints.yaml"), "a: b: c"),
    "hints.yaml is not valid YAML",
  ],
  "no-hidden": [(_, secret) => removeTree(join(secret, "hidden.test.ts")), "hidden.test.ts is missing"],
  "with-snapshot": [
    addCheck('test("s", () => expect(1).toMatchSnapshot());'),
    "toMatchSnapshot is not supported",
  ],
  "many-at-once": [
    (visible, secret) => {
      replace(join(visible, "exercise.yaml"), "level: 1", "level: easy");
      appendFileSync(join(visible, "hints.yaml"), "a: b: c");
      appendFileSync(join(visible, "examples.test.ts"), 'test.only("o", () => {});');
      addCheck('vi.mock("x");\ntest("r", { retry: 2 }, () => {});')(visible, secret);
    },
    /"level".*hints.yaml is not valid.*examples.test.ts:\d+: test.only .*:19: vi.mock .*vi.fn.*:20: the option "retry"/s,
  ],
  "fails-to-load": [
    addCheck('JSON.parse("{");'),
    /hidden.test.ts:19: this fails beside solution.ts.*SyntaxError/,
  ],
  "with-node": [addCheck('import "node:fs";'), '"node:fs" cannot be imported'],
  unhandled: [
    addCheck('test("t", () => { Promise.resolve().then(() => expect("late").toBe("seen")); });'),
    /solution.ts: real Vitest reports an unhandled error.*\n.*expected 'late' to be 'seen'/,
  ],
  "loads-in-judge-only": [
    addCheck('if (new Date().getFullYear() !== 2024) throw new Error("wrong year");'),
    /^hidden.test.ts loads in the judge but not under real Vitest.*\n +Error: wrong year$/,
  ],
  "type-slip": [
    addCheck('test("t", () => { const n: string = 1; });'),
    /^solutions\/faults\/type-slip\/hidden.test.ts:19: TS2322: Type 'number' is not.*\n.*$/,
  ],
  "malformed-mistake": [
    (_, secret) => appendFileSync(join(secret, "mistakes/same-array.ts"), "const = ;"),
    /same-array.ts cannot be run.*\n +TS1134/,
  ],
  "empty-starter": [inStarter(/[\s\S]*/, ""), "starter.ts is empty"],
  "malformed-starter": [inStarter(/$/, "const = ;"), /starter.ts has a syntax error.*\n +TS1134/],
  "renamed-export": [inStarter("makeList", "list"), 'starter.ts does not export "makeList"'],
  "forbidden-starter": [
    (visible) => {
      appendFileSync(join(visible, "exercise.yaml"), "forbid: [any]\n");
      appendFileSync(join(visible, "starter.ts"), "let spare: any;");
    },
    /starter.ts breaks a rule.*\n.*forbids "any"/,
  ],
  "pasted-reference": [
    (visible, secret) =>
      appendFileSync(
        join(visible, "starter.ts"),
        read(secret, "solution.ts").replace("export function makeList", "function model"),
      ),
    'starter.ts holds much of solution.ts in "model"',
  ],
  "capital-fence": [
    (visible) => appendFileSync(join(visible, "README.md"), "\n```TypeScript\nconst n: string = 1;\n```\n"),
    "does not compile",
  ],
  "cut-hint": [inHints("the very array", "a #private array"), 'hints.yaml:8: YAML reads "#private array'],
  "colon-in-hint": [inHints("How many", "Think: how many"), /"ladder.0" is .* Put the whole text in quotes/],
  "repeated-key": [inHints(/$/, "ladder: []"), '"ladder" stands twice, on lines 1 and 15'],
};

/** Most faults cost a judging and a run of Vitest. These are some that cost neither, and some of the rest. */
const FEW_FAULTS = [
  ...[
    "misspelt-check",
    "bad-level",
    "unknown-field",
    "newer-manifest",
    "bad-yaml",
    "no-hidden",
    "many-at-once",
  ],
  ...["wrong-reference", "other-diagnosis", "drifting-check", "loose-types", "leaking-hint"],
];

test.runIf(thorough)("verify names each kind of fault, and one fault hides no other", async () => {
  const pack = scratch();
  const faults = Object.entries(FAULTS).filter(([id]) => thorough || FEW_FAULTS.includes(id));
  for (const [id, [breakIt]] of faults) {
    const { visible, secret } = scaffoldExercise(pack, `faults/${id}`, "behaviour");
    breakIt(visible, secret);
  }
  const { code, json } = await kata(["author", "verify", "--json", "--pack", pack]);
  expect(code).toBe(1);
  expect(Object.fromEntries(json().exercises.map(({ id, problems }) => [id, problems.join("\n")]))).toEqual(
    Object.fromEntries(
      faults.map(([id, [, text]]) => [
        id,
        typeof text === "string" ? expect.stringContaining(text) : expect.stringMatching(text),
      ]),
    ),
  );
});

test("a file that nothing reads is reported with its nearest right name", async () => {
  const pack = scratch();
  const { visible, secret } = scaffoldExercise(pack, "t/stray", "behaviour");
  removeTree(join(visible, "exercise.yaml"));
  for (const name of ["exercise.yml", "solution.ts", ".DS_Store"]) write(join(visible, name), "");
  for (const name of ["accepted/bob/x.ts", "hardcoded.ts", "mistake/x.ts", "more.test.ts"])
    write(join(secret, name), "");
  const { json } = await kata(["author", "verify", "--json", "--pack", pack]);
  const names = (problem) =>
    [...problem.matchAll(/(\w+)\/t\/stray\/(\S+\w)/g)].map(([, top, name]) => `${top} ${name}`);
  expect(json().exercises[0].problems.slice(0, -1).map(names)).toEqual([
    ["exercises exercise.yml", "exercises exercise.yaml"],
    ["exercises solution.ts", "solutions solution.ts"],
    ["solutions accepted/bob/x.ts", "solutions accepted/bob-x.ts"],
    ["solutions hardcoded.ts", "solutions hard-coded.ts"],
    ["solutions mistake/x.ts", "solutions mistakes/x.ts"],
    ["solutions more.test.ts", "solutions hidden.test.ts"],
  ]);
});

test.runIf(thorough)("verify works where the runner's path has # and % in it", async () => {
  const copy = join(scratch(), "C# 100% course");
  for (const name of ["runner", "package.json"]) {
    copyTree(join(root, name), join(copy, name));
  }
  mkdirSync(join(copy, "node_modules"));
  for (const name of readdirSync(join(root, "node_modules")).filter((one) => !one.startsWith("."))) {
    const [from, to] = [root, copy].map((folder) => join(folder, "node_modules", name));
    // A link would take these two, which test files import, back to a plain path.
    if (["vitest", "fast-check"].includes(name)) copyTree(from, to);
    else symlinkSync(from, to, "junction");
  }
  const pack = scratch();
  scaffoldExercise(pack, "basics/laws", "properties");
  const args = [join(copy, "runner/launch/kata.cjs"), "author", "verify", "--pack", pack];
  expect((await launch(process.execPath, args).done).out).toContain("1 of 1 exercises verified");
});

test.runIf(thorough)("groups, tables and async checks are judged as Vitest runs them", async () => {
  const pack = scratch();
  const { visible, secret } = scaffoldExercise(pack, "basics/tables", "behaviour");
  appendFileSync(
    join(secret, "hidden.test.ts"),
    `import { describe } from "vitest";
    describe("copies", () => {
      test.each([[1, "a"], [-2, "b"]])("row %i, %j", async (n) => { const a = [n]; expect(makeList(a).items).not.toBe(a); });
      test.each([{ size: 0 }])("of size $size", ({ size }) => { const a = Array(size); expect(makeList(a).items).not.toBe(a); });
      test.each([[[1], 2]] as const)("$0.0 and $1 for $20", (row) => { const a = [...row]; expect(makeList(a).items).not.toBe(a); });
      test.each([{ want: { size: 1 } }])("%$ of $want.size.", async () => {
        const a = [1];
        const it = makeList(a).items.values();
        expect(it.next().value).not.toBeNullable();
        expect(makeList(a)).toEqual<{ items: number[] }>({ items: [1] });
        expect(makeList(a)).toEqual(expect.objectContaining({ items: [expect.toBeOneOf([1, 2])] }));
        expect(makeList(a)).toSatisfy((list) => list.items.length === 1);
        const isCopy = (list: unknown) => expect(Promise.resolve(list)).resolves.not.toBe(a);
        await Promise.all([a].map((one) => isCopy(makeList(one).items)));
        return fc.assert(fc.asyncProperty(fc.nat(), async () => { await isCopy([]); }), { numRuns: 1 });
      });
    });`,
  );
  // The hidden checks meet the state that the visible ones left, under Vitest as in the judge.
  write(join(visible, "given.ts"), "export const visits: string[] = [];");
  const visit = 'import { visits } from "./given"; $&';
  replace(join(visible, "examples.test.ts"), /import/, visit);
  replace(join(visible, "examples.test.ts"), "const numbers", 'visits.push("examples"); $&');
  replace(join(secret, "hidden.test.ts"), /import/, visit);
  replace(join(secret, "hidden.test.ts"), "fc.assert", 'expect(visits).toEqual(["examples"]); $&');
  expect((await kata(["author", "verify", "--pack", pack])).out).toContain("1 of 1 exercises verified");
  const { json } = await kata([
    "check",
    "tables",
    "--file",
    join(secret, "solution.ts"),
    "--json",
    "--pack",
    pack,
  ]);
  expect(
    json()
      .checks.slice(-5)
      .map(({ name }) => name),
  ).toEqual([
    'copies > row 1, "a"',
    'copies > row -2, "b"',
    "copies > of size 0",
    "copies > 1 and 2 for $20",
    "copies > 1 of 1.",
  ]);
});

test.runIf(thorough)("--seeds finds a mistake that is caught only by luck", async () => {
  const pack = scratch();
  const { secret } = scaffoldExercise(pack, "basics/lucky", "behaviour");
  replace(join(secret, "hidden.test.ts"), "    }),\n", "    }),\n    { numRuns: 1 },\n");
  // Each right answer is judged under every seed.
  removeTree(join(secret, "accepted"));
  const { out } = await kata(["author", "verify", "--seeds", "--pack", pack]);
  expect(out).toMatch(/Under seed \d+, mistakes\/loses-order\.ts gets through/);
});

test.runIf(thorough)(
  "mutate reports the survivors of every right answer until they are recorded as equivalent",
  async () => {
    const pack = scratch();
    const { secret } = scaffoldExercise(pack, "basics/holes", "behaviour");
    appendFileSync(join(secret, "solution.ts"), 'export const unused = "word";\n');
    appendFileSync(
      join(secret, "accepted/slice.ts"),
      "export const drop = (list: unknown[]) => void list.pop();\n",
    );
    const mutate = () => kata(["author", "mutate", "--pack", pack]);
    const { code, out } = await mutate();
    expect(code).toBe(1);
    expect(out).toContain('- ["\\"word\\"", "\\"\\""] # solution.ts:4');
    expect(out).toMatch(/void list\.shift\(\);"\] # accepted\/slice\.ts:/);
    const ofAccepted = out.match(/^ +- .* # accepted.*/gm);
    write(
      join(secret, "equivalent.yaml"),
      `- { original: '"word"', replacement: '""', why: Nothing reads it. }
- why: Nothing calls it.
  mutants:\n${ofAccepted.join("\n")}`,
    );
    expect(await mutate()).toMatchObject({
      code: 0,
      out: expect.stringContaining(`${ofAccepted.length + 1} recorded as equivalent, 0 unexplained`),
    });
  },
);

test("author new says that Windows reserves a name", async () => {
  const { err } = await kata(["author", "new", "money/con", "--pack", scratch()]);
  expect(err).toContain('Windows reserves the name "con"');
});

test.each(["no-slash", "Bad/Name", "../up", "basics/taken", "other/taken"])(
  "author new refuses %s",
  async (name) => {
    const pack = scratch();
    const { visible } = scaffoldExercise(pack, "basics/taken", "behaviour");
    write(join(visible, "README.md"), "mine");
    expect((await kata(["author", "new", name, "--pack", pack])).code).toBe(2);
    expect(read(visible, "README.md")).toBe("mine");
  },
);
